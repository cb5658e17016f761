/** Inputs for the theorems of ID. */
import type fc from "fast-check";
import {
  type AnyDerivation,
  type Name,
  type Term,
  by,
  equal,
  freeNames,
  hole,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { readExample } from "../../src/languages/fd/reading.js";
import * as examples from "../../src/languages/id/examples.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import { at, pairsOf, sameKeys, valueAt } from "../../src/languages/shared/maps.js";
import { type AnyInput, BuiltInputs, type Choices, type Reader } from "../../src/testing/index.js";
import { guided, inTurn, typingOf } from "../fd/guided.js";
import { EQUATIONS, indexNamed, normal } from "../fd/indices.js";
import { type Call, callsOf } from "../fd/inputs.js";
import { NAMES, numeral } from "../loop/programs.js";
import { consequence, isNumber, procedure } from "./expressions.js";
import { commands, followedBy, sequence } from "./programs.js";
import {
  type Scope,
  contextOf,
  declaring,
  mutablesIn,
  namesWith,
  openedIn,
  typeIn,
} from "./scope.js";

/** ID, under the equations that random programs use. */
export const language = F.under(EQUATIONS, I.id);

export type ExprTyping = I.Of<I.TypesExpr>;
export type SequenceTyping = I.Of<I.TypesSequence>;
export type CommandTyping = I.Of<I.TypesCommand>;
export type Typing = ExprTyping | SequenceTyping;

export const isOfExpression = (typing: Typing): typing is ExprTyping =>
  typing.conclusion.tag === "expression";

/** Procedures within procedures now and then make a program huge. It is then drawn again. */
const LARGEST = 110;
/** The share of programs in which some hints or arguments may be wrong. */
const CARELESS = 40;

const [x, y, z, f, g] = NAMES;
const [n, m] = ["n", "m"].map(indexNamed);

function emptyScope(c: Choices, hasControl: boolean): Scope {
  return {
    variables: new Map(),
    taken: [],
    depth: 0,
    hasControl,
    isCareless: c.chance("careless", CARELESS),
  };
}

/** A number that is constant, two that are not, and maybe the assumption that two are equal. */
function openScope(c: Choices, hasControl: boolean): Scope {
  const constants = c.chance("assumption", 40) ? [z, f] : [z];
  const scope = declaring(
    emptyScope(c, hasControl),
    constants,
    [F.nat(n), F.equation(n, m)],
    false,
  );
  return declaring({ ...scope, taken: [n, m] }, [x, y], [F.nat(m), F.nat(numeral(c))], true);
}

function contextsOf(scope: Scope): I.Contexts {
  const constants = namesWith(scope, (_, isMutable) => !isMutable);
  return I.both(
    contextOf(scope, constants),
    contextOf(
      scope,
      mutablesIn(scope).filter((it) => it !== I.assertion),
    ),
  );
}

const someSequence = (c: Choices, scope: Scope): [L.Sequence, Scope] =>
  sequence(c.at("program", "sequence"), scope, c.hint(2, 4));

/** The typing of `s` that the rules compute, with the first number at its end then rewritten. */
function computed(system: I.Id, scope: Scope, s: L.Sequence): SequenceTyping | undefined {
  if (F.withoutHints(s).size > LARGEST) return undefined;
  const typing = guided(system, I.typesSequence(contextsOf(scope), s, hole(I.sorts.Θ)));
  if (typing === undefined) return undefined;
  const [
    Δ,
    plain,
    {
      args: [js, Ω],
    },
  ] = typing.conclusion.args;
  const [first, τ] = pairsOf(Ω)[0];
  if (!isNumber(τ) || freeNames(τ).some((j) => js.args.includes(j))) return typing;
  const [from, to, rules] = [τ.args[0], normal(τ.args[0]), by(system)];
  const goal = I.typesSequence(Δ, plain, I.post(js, I.contexts.with(Ω, first, F.nat(to))));
  return rules["T-Subst-Post"](
    goal,
    typing,
    rules["T-Eq"](I.typesExpr(Δ, L.star, F.equation(from, to))),
  );
}

export interface TypedPhrase<D extends AnyDerivation = Typing> extends AnyInput {
  readonly given: readonly [D];
}

function about<D extends AnyDerivation>(typing: D): TypedPhrase<D> {
  return { chosen: {}, programs: [typing.conclusion.args[1]], given: [typing] };
}

function phrases(hasControl: boolean): (system: I.Id) => BuiltInputs<TypedPhrase> {
  return (system) =>
    new BuiltInputs<TypedPhrase>((c) => {
      const scope = openScope(c, hasControl);
      if (c.chance("an expression", 10)) {
        const [e, τ] = procedure(c.at("procedure"), scope, 1, 3);
        const typing = guided(system, I.typesExpr(contextsOf(scope), e, τ));
        return typing && about(typing);
      }
      const typing = computed(system, scope, someSequence(c, scope)[0]);
      return typing && about(typing);
    });
}

export const typedPhrases = phrases(true);
export const phrasesWithoutControl = phrases(false);

export interface Program extends TypedPhrase<SequenceTyping> {
  readonly store: L.Store;
  /** The variables whose last types have closed indices, with the numerals that those rewrite to. */
  readonly promised: readonly (readonly [Name, F.Index])[];
}

/** A closed program that starts and ends with numbers in its variables. */
export function closedPrograms(system: I.Id): BuiltInputs<Program> {
  return new BuiltInputs((c) => {
    const ys = c.chance("two variables", 70) ? [x, y] : [x];
    const qs = ys.map((it) => numeral(c.at(it.text)));
    const scope = declaring(
      emptyScope(c, true),
      ys,
      qs.map((q) => F.nat(q)),
      true,
    );
    const s = followedBy(c, scope, someSequence(c, scope), (end) =>
      ys.flatMap((it) => (isNumber(typeIn(end, it)) ? [] : [L.assign(L.names(it), F.zero)])),
    );
    const typing = computed(system, scope, s);
    const promised = pairsOf(typing?.conclusion.args[2].args[1] ?? I.contexts.empty).flatMap(
      ([it, τ]) => {
        const value = isNumber(τ) ? normal(τ.args[0]) : undefined;
        return value?.kind === "int" ? [[it, value] as const] : [];
      },
    );
    if (typing === undefined || promised.length === 0) return undefined;
    return { ...about(typing), promised, store: I.stores.of(ys.map((it, k) => [it, qs[k]])) };
  });
}

export interface Consequence extends AnyInput {
  readonly given: readonly [triple: I.Of<I.Triple>, f: ExprTyping, g: ExprTyping];
}

/** The `φ` and `ψ` of `proc (in φ; out ψ)`. */
export function sidesOf(τ: F.Type): [φ: F.Type, ψ: F.Type] | undefined {
  if (τ.tag !== "dependent proc") return undefined;
  const [φ, ψ] = [τ.args[1], τ.args[2].args[1]].map(({ args }) => args.at(0));
  return φ && ψ && equal(τ, implies(φ, ψ)) ? [φ, ψ] : undefined;
}

const implies = (φ: F.Type, ψ: F.Type): F.Type =>
  I.procedureType(F.noVariables, [φ], F.noVariables, [ψ]);

/** `proc (in φ; out ψ)`, for some `ψ` that follows from `φ`. */
function implication(c: Choices, φ: F.Type): [L.Expr, ψ: F.Type] {
  const [premise, conclusion] = [f, g];
  const [proof, ψ] = consequence(c, premise, φ);
  const τ = implies(φ, ψ);
  return [
    F.hinted(
      F.outcome(τ),
      L.procedure([premise], [conclusion], commands(L.assign(L.names(conclusion), proof))),
    ),
    ψ,
  ];
}

export function consequences(system: I.Id): BuiltInputs<Consequence> {
  return new BuiltInputs<Consequence>((c) => {
    const outer = openScope(c, true);
    const [before, φ] = implication(c.at("before"), F.equation(F.next(n), F.next(m)));
    const scope = declaring(outer, [I.assertion], [φ], true);
    const [s, end] = someSequence(c, scope);
    const [ψ, Ωʹ] = [typeIn(end, I.assertion), contextOf(end, mutablesIn(outer))];
    if (F.withoutHints(s).size > LARGEST) return undefined;
    const Δ = contextsOf(scope);
    const triple = guided(
      system,
      I.triple(Δ, φ, s, I.ensures(F.variables(...openedIn(Ωʹ, scope, end)), ψ, Ωʹ)),
    );
    const [first, last] = [before, implication(c.at("after"), ψ)[0]].map((e) =>
      guided(system, I.typesExpr(I.both(Δ.args[0], I.contexts.empty), e, hole(I.sorts.τ))),
    );
    if (!triple || !first || !last) return undefined;
    return { chosen: {}, programs: [triple.conclusion.args[2]], given: [triple, first, last] };
  });
}

// The slides' examples, with the typings that the unchanged rules give them

export const ackermannCalls = (): fc.Arbitrary<Call | undefined> =>
  callsOf(typingOf(I.id, examples.ackermann));

export const CONTROL_OPERATORS = [examples.reset, examples.shift];

export function controlOperators(): fc.Arbitrary<TypedPhrase<AnyDerivation> | undefined> {
  return inTurn(CONTROL_OPERATORS, (text) => {
    const typing = typingOf(I.id, text);
    return typing && about(typing);
  });
}

export interface Wadler extends TypedPhrase<AnyDerivation> {
  /** The program as the slides have it, with one `reset` and no types. */
  readonly untyped: Term;
  /** What the same hints give at `nat(6)`, under the rules that are tested. */
  readonly atSix: AnyDerivation | undefined;
}

export function wadlerExample(system: I.Id): fc.Arbitrary<Wadler | undefined> {
  return inTurn([examples.wadlerAt], (at) => {
    const typing = typingOf(I.id, at(5));
    const [untyped] = readExample(I.id, examples.wadlerRun)[1].args;
    return typing && { ...about(typing), untyped, atSix: typingOf(system, at(6)) };
  });
}

// For `vdash explain`

const isAbout = <J extends Term>(subject: Term, relation: (...args: never) => J): subject is J =>
  subject.kind === "node" && Object.is(subject.operator, relation);

export const typedPhraseOf: Reader<TypedPhrase> = {
  takes: "`Γ; Ω ⊢ e : τ`, `Γ; Ω ⊢ s ▷ Θ` or a Hoare triple, with the hints that it needs",
  read(subject, { find }) {
    if (isAbout(subject, I.typesExpr)) return about(find(I.id, subject));
    if (isAbout(subject, I.typesSequence)) return about(find(I.id, subject));
    if (isAbout(subject, I.triple)) return about(find(I.id, subject).premises[0]);
    if (!isAbout(subject, I.typesCommand)) return undefined;
    const [Δ, c, Θ] = subject.args;
    return about(find(I.id, I.typesSequence(Δ, commands(c), Θ)));
  },
};

export const consequenceOf: Reader<Consequence> = {
  takes:
    "`Γ; Ω ⊢ {φ} s {ψ}`, which says how each variable ends, with `f : proc (in φ'; out φ)` and `g : proc (in ψ; out ψ')` in `Γ`",
  read(subject, { find }) {
    if (!isAbout(subject, I.triple)) return undefined;
    const [
      Δ,
      φ,
      ,
      {
        args: [J, ψ, Ωʹ],
      },
    ] = subject.args;
    const [Γ, Ω] = Δ.args;
    const [before, after] = [f, g].map((p) => sidesOf(valueAt(Γ, p) ?? F.top));
    const fits = before && after && equal(before[1], φ) && equal(after[0], ψ);
    if (!fits || !sameKeys(Ω, Ωʹ) || J.args.some((j) => freeNames(Δ).includes(j))) return undefined;
    const triple = find(I.id, subject);
    const constant = (p: Name): ExprTyping =>
      find(I.id, I.typesExpr(I.both(Γ, I.contexts.empty), p, at(Γ, p)));
    return {
      chosen: {},
      programs: [triple.conclusion.args[2]],
      given: [triple, constant(f), constant(g)],
    };
  },
};
