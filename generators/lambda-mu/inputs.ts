/** The hypotheses of the theorems. Each input is a closed term `t`, with what the rules derive of it. */
import fc from "fast-check";
import {
  type AnyDerivation,
  type Derivation,
  type Judgment,
  freeNames,
  hole,
  inhabits,
  name,
  subterms,
  typedAs,
} from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { Fuel, first, solutions } from "../../src/search/index.js";
import {
  DerivedInputs,
  type Finder,
  type Reader,
  Terms,
  drawSize,
} from "../../src/testing/index.js";
import { type About, type Generator, about } from "../searching.js";
import { type Manner, program, proof } from "./terms.js";

type Given = readonly AnyDerivation[];
export type AboutTerm<G extends Given = []> = About<{ t: M.Expr }, G>;

const LARGEST = { program: 40, proof: 24 };
const FUEL = 1000;

/** Where safety is a hypothesis, some terms are careless all the same: a mutant may let them in. */
const MANNERS = {
  any: { careless: 90, thrifty: 60 },
  safe: { careless: 25, thrifty: 60 },
  typed: { careless: 80, thrifty: 90 },
  proof: { careless: 70, thrifty: 90 },
} satisfies Record<string, Manner>;

/** The search leaves a type as general as it can be. */
function derived<J extends Judgment>(
  language: M.LambdaMu,
  goal: J,
): Derivation<M.MuRules, J> | undefined {
  const found = first(solutions(language, goal, new Fuel(FUEL)));
  return found && typedAs(language, goal, found);
}

const safetyOf = (t: M.Expr): M.Safe => M.safe(M.emptyView, t);
const typingOf = (t: M.Expr): M.Types => M.types(M.emptySides, t, hole(M.sorts.A));

/** What the theorems range over. A term that is drawn is one, but a shrunk one may not be. */
function isProgram(t: M.Expr): boolean {
  const isOfCoroutines = subterms(t).some(
    (it) => it.kind === "node" && [M.getContext, M.setContext].some((op) => op === it.operator),
  );
  return freeNames(t).length === 0 && !isOfCoroutines;
}

function inputs<G extends Given>(
  terms: fc.Arbitrary<M.Expr>,
  hypotheses: (language: M.LambdaMu, t: M.Expr) => G | undefined,
): Generator<M.LambdaMu, { t: M.Expr }, G> {
  return (language) =>
    new DerivedInputs(terms, (t) => {
      const given = isProgram(t) ? hypotheses(language, t) : undefined;
      return given && about({ t }, ...given);
    });
}

const programs = (manner: Manner): Terms<M.Expr> =>
  new Terms(M.sorts.t, (dice) => program(dice, drawSize(dice, LARGEST.program), manner));

const proofs = new Terms(M.sorts.t, (dice) =>
  proof(dice, drawSize(dice, LARGEST.proof), MANNERS.proof),
);

export const anyTerms = inputs<[]>(programs(MANNERS.any), () => []);

export const safeTerms = inputs<[M.Safety]>(programs(MANNERS.safe), (language, t) => {
  const safety = derived(language, safetyOf(t));
  return safety && [safety];
});

export const typedTerms = inputs<[M.Typing]>(programs(MANNERS.typed), (language, t) => {
  const typing = derived(language, typingOf(t));
  return typing && [typing];
});

export const safeProofs = inputs<[M.Safety, M.Typing]>(proofs, (language, t) => {
  const safety = derived(language, safetyOf(t));
  const typing = safety && derived(language, typingOf(t));
  return typing && [safety, typing];
});

const [f, x, a] = [name(M.sorts.x, "f"), name(M.sorts.x, "x"), name(M.sorts.a, "a")];

/** `λf. catch a f (λx. throw a x)` */
export const callcc = (): fc.Arbitrary<AboutTerm> =>
  fc.constant(about({ t: M.abs(f, M.catchAt(a, M.app(f, M.abs(x, M.throwTo(a, x))))) }));

function readerOf<G extends Given>(
  hypotheses: (t: M.Expr, finder: Finder) => G,
): Reader<AboutTerm<G>> {
  return {
    takes: "a closed term with no `get-context` or `set-context`",
    read: (t, finder) =>
      inhabits(t, M.sorts.t) && isProgram(t) ? about({ t }, ...hypotheses(t, finder)) : undefined,
  };
}

export const anyTermOf = readerOf<[]>(() => []);
export const safeTermOf = readerOf<[M.Safety]>((t, { find }) => [find(M.lambdaMu, safetyOf(t))]);
export const typedTermOf = readerOf<[M.Typing]>((t, { find }) => [find(M.lambdaMu, typingOf(t))]);
