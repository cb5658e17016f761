/** Inputs for the theorems about constraints and unification. */
import fc from "fast-check";
import {
  type Derivation,
  type Name,
  type Term,
  hole,
  inhabits,
  mapArgs,
  name,
} from "../src/kernel/index.js";
import * as fun from "../src/languages/fun/index.js";
import type {
  Context,
  Equations,
  Expr,
  FirstOrder,
  Fun,
  Solution,
} from "../src/languages/fun/index.js";
import { chained } from "../src/languages/shared/closure.js";
import { pairsOf } from "../src/languages/shared/maps.js";
import { type Dice, diceFrom, pick, split } from "../src/search/index.js";
import {
  DerivedInputs,
  type Reader,
  Terms,
  termsOf,
  everyMember,
  listed,
  seeds,
  sizeless,
  tupleOf,
} from "../src/testing/index.js";
import { meeting } from "./fun.js";
import { type About, type Generator, about, firstSteps, found } from "./searching.js";

const {
  applied,
  arrow,
  constrains,
  equation,
  int,
  operands,
  pending,
  setOf,
  solutions,
  sorts,
  unknownsOf,
} = fun;
const { f, t, C, P, S, σ } = fun.firstOrderSorts;

export type Unification = Derivation<fun.FunRules, fun.UnifiesTo>;

const FUEL = 10_000;
const MOST_STEPS = 1000;
const root = name(sorts.T, "T0");
/** Each number stands for an order of picking equations. To shrink it is to try other orders. */
const orders = listed(fc.nat(), seeds.listing);

function runFrom(language: Fun, problem: Equations, order: number): Unification {
  const start = pending(problem, solutions.empty);
  const steps = firstSteps<fun.FunRules, fun.State, fun.Unifies>(
    language,
    fun.unifies,
    start,
    MOST_STEPS,
    diceFrom(order),
  );
  return chained(language, fun.unifiesTo, start, steps);
}

// Constraints

const typedWithoutUnknowns = meeting(({ Γ, e, τ }) => ({
  forAll: { Γ, e },
  sizes: { e: 36 },
  given: [fun.types(Γ, e, τ)],
  closed: [sorts.T],
}));

export const typedAndConstrained: Generator<Fun, { e: Expr }, [fun.Typing, fun.Generation]> = (
  language,
) =>
  new DerivedInputs(typedWithoutUnknowns(language), (typed) => {
    if (typed === undefined) return undefined;
    const { Γ, e } = typed.chosen;
    const generation = found(language, constrains(e, Γ, root, hole(C)), FUEL);
    return generation && about({ e }, typed.given[0], generation);
  });

/** `σ` is a constant solution, unless the run fails. */
type Solved = About<{ e: Expr; σ: Solution }, [fun.Generation, Unification]>;

function solved(generation: fun.Generation, run: Unification, constant: () => fun.Type): Solved {
  const [e, , , constraints] = generation.conclusion.args;
  const [, end] = run.conclusion.args;
  const mgu = end.tag === "pending" ? end.args[1] : solutions.empty;
  const leftOver = unknownsOf(constraints).filter((X) => fun.under(mgu, X) === X);
  const rest = solutions.of(leftOver.map((X) => [X, constant()]));
  const bound = pairsOf(mgu).map(([X, type]) => [X, fun.under(rest, type)] as const);
  const σ = solutions.of([...bound, ...pairsOf(rest)]);
  return { chosen: { e, σ }, programs: [e], given: [generation, run] };
}

/** Typed terms, and any small ones: the constraints, and not the typing rules, are to decide. */
export const constraintsSolved = (language: Fun): fc.Arbitrary<Solved | undefined> => {
  const programs = fc.oneof(
    { weight: 5, arbitrary: typedWithoutUnknowns(language).map((it) => it?.chosen) },
    {
      weight: 1,
      arbitrary: fc.record({
        Γ: fc.constant(fun.contexts.empty),
        e: termsOf(sorts.e, 12, [sorts.x]),
      }),
    },
  );
  return new DerivedInputs(fc.tuple(programs, orders), ([program, order]) => {
    const generation =
      program && found(language, constrains(program.e, program.Γ, root, hole(C)), FUEL);
    if (generation === undefined) return undefined;
    const [, , , constraints] = generation.conclusion.args;
    const dice = diceFrom(order);
    const constant = (): fun.Type => pick(dice, [int, int, arrow(int, int)]);
    const input = solved(generation, runFrom(language, constraints, order), constant);
    return fun.unifiesAll(input.chosen.σ, constraints) ? input : undefined;
  });
};

export const constraintsSolvedOf: Reader<Solved> = {
  takes: "a term, or `Γ ⊢ e : ?` with no unknown in `Γ`",
  read(subject, { find }) {
    const isTyping = subject.kind === "node" && subject.operator === fun.types;
    const [Γ, e]: readonly Term[] = isTyping ? subject.args : [fun.contexts.empty, subject];
    if (!inhabits(e, sorts.e) || !inhabits<Context>(Γ, sorts.Γ) || unknownsOf(Γ).length > 0) {
      return undefined;
    }
    const generation = find(fun.fun, constrains(e, Γ, root, hole(C)));
    const start = pending(generation.conclusion.args[3], solutions.empty);
    return solved(generation, find(fun.fun, fun.unifiesTo(start, hole(S))), () => int);
  },
};

// Unification

const UNKNOWNS = ["X", "Y", "Z", "U", "V"].map((text) => name(sorts.T, text));
const [a, b, f2, g1] = f.samples.map((text) => name(f, text));

function termOver(dice: Dice, unknowns: readonly Name[], size: number): FirstOrder {
  if (size <= 1) return pick(dice, [a, b, int, ...unknowns]);
  if (size === 2) return applied(g1, operands(termOver(dice, unknowns, 1)));
  const [left, right] = split(dice, size - 1, 2).map((it) => termOver(dice, unknowns, it));
  return pick(dice, [applied(f2, operands(left, right)), fun.arrowOf(left, right)]);
}

/** Random equations seldom have a solution, so most are two ways to write one term. */
function problem(dice: Dice): Equations {
  const hidden = UNKNOWNS.slice(0, 3).map((X, i) => {
    return [X, termOver(dice, UNKNOWNS.slice(i + 1), dice.nextInt(1, 4))] as const;
  });
  const disguised = (term: Term): Term => {
    const meaning = hidden.find(([X]) => X === term)?.[1];
    if (meaning !== undefined && dice.nextInt(0, 2) > 0) return disguised(meaning);
    return term.kind === "node" ? mapArgs(term, disguised) : term;
  };
  const equations = Array.from({ length: dice.nextInt(1, 4) }, () => {
    const [one, other] = [0, 1].map(() => termOver(dice, UNKNOWNS, dice.nextInt(1, 6)));
    const sides = [disguised(one), disguised(dice.nextInt(0, 5) === 0 ? other : one)];
    return sides.flatMap((it) => (inhabits(it, t) ? [it] : []));
  });
  return setOf(equations.map(([left, right]) => equation(left, right)));
}

export const finishedRun: Generator<Fun, { P: Equations }, [Unification]> = (language) =>
  new DerivedInputs(
    tupleOf(new Terms(P, problem, everyMember(P, [], true)), orders),
    ([P, order]) => about({ P }, runFrom(language, P, order)),
  );

function substitution(dice: Dice): Solution {
  const keys = UNKNOWNS.filter(() => dice.nextInt(0, 1) === 0);
  const others = dice.nextInt(0, 2) === 0 ? UNKNOWNS : UNKNOWNS.filter((X) => !keys.includes(X));
  return solutions.of(keys.map((X) => [X, termOver(dice, others, dice.nextInt(1, 12))]));
}

export function substitutions(
  meets: (σ: Solution) => boolean,
): Generator<Fun, { σ: Solution }, []> {
  return () =>
    new DerivedInputs(new Terms(σ, substitution, everyMember(σ, [], true)), (σ) =>
      meets(σ) ? about({ σ }) : undefined,
    );
}

type Binds = Readonly<{ X: Name; t: FirstOrder; σ: Solution }>;
type Binding = Derivation<fun.FunRules, fun.Unifies>;

/** A step by U3 from any substitution that lacks `X`, in solved form or not. */
export const bindingStep: Generator<Fun, Binds, [Binding]> = (language) => {
  const terms = new Terms(t, (dice) => termOver(dice, UNKNOWNS, dice.nextInt(2, 8)));
  const values = tupleOf(
    listed(fc.constantFrom(...UNKNOWNS), sizeless(UNKNOWNS)),
    terms,
    new Terms(σ, substitution),
  );
  return new DerivedInputs(values, ([X, t, whole]) => {
    const σ = solutions.without(whole, X);
    const step = found(language, fun.unifies(pending(setOf([equation(X, t)]), σ), hole(S)), FUEL);
    const bindsX = step?.rule === "U3" && !inhabits(t, sorts.T);
    return bindsX ? about<Binds, [Binding]>({ X, t, σ }, step) : undefined;
  });
};
