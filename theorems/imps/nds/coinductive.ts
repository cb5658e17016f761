/**
 * The proofs of Lemmas 3 to 6, on results typed by `cores`. Each is one coinduction: it says how to
 * unfold every result that can come up, and a result that is assumed already closes the cycle.
 */
import { type Name, by, equal, freeNames, invert } from "../../../src/kernel/index.js";
import {
  type Body,
  type Context,
  type Cores,
  type CotypeB,
  type Eval,
  type Nds,
  type Of,
  type Store,
  contains,
  cores,
  cotypeB,
  hasCores,
  hasType,
  plus,
} from "../../../src/languages/imps-nds/index.js";
import type { Result, Type } from "../../../src/languages/imps/index.js";
import { at, keysOf, pairsOf } from "../../../src/languages/shared/maps.js";
import { opened, renamed } from "../../../src/languages/shared/variables.js";
import { lemma } from "../../../src/testing/index.js";
import { type AnyTyping, methodTyping, typeIn } from "../transport.js";
import { type BodyTyping, bodyTypingIn, throughWrap, typeBody } from "./closure-typings.js";
import { type Scope, wrapsOf } from "./scopes.js";

/** How method `l` of `v` is typed, when `v` has type `A`. */
export type Unfolding = (v: Result, A: Type, l: Name) => BodyTyping;

export function coinduction(
  language: Nds,
  Γ: Context,
  s: Store,
  v: Result,
  A: Type,
  unfold: Unfolding,
): Of<Cores> {
  const { hyp, t_cores } = by(language);
  const assumption = hasCores(s, v, A);
  if (contains(Γ, assumption)) return hyp(cores(Γ, s, v, A));
  const premises = pairsOf(v).map(([l, ι]) => {
    const [x, c] = opened(...at(s, ι).args, [...freeNames(Γ), ...freeNames(s)]);
    return bodyIn(language, plus(Γ, assumption, hasType(x, A)), s, c, unfold(v, A, l), unfold);
  });
  return t_cores(cores(Γ, s, v, A), ...premises);
}

export function bodyIn(
  language: Nds,
  Γ: Context,
  s: Store,
  c: Body,
  parts: BodyTyping,
  unfold: Unfolding,
): Of<CotypeB> {
  const { t_coground, t_cobind } = by(language);
  const B = typeIn(parts.typing);
  return typeBody<Of<CotypeB>>(language, Γ, c, parts, {
    taken: freeNames(s),
    ground: (Δ, body, typing) => t_coground(cotypeB(Δ, s, body, B), typing),
    bind: (Δ, body, A, rest) =>
      t_cobind(cotypeB(Δ, s, body, B), coinduction(language, Δ, s, body.args[0], A, unfold), rest),
  });
}

/** As the t_cores steps of `derivations` do. By the guard, every `hyp` in them leads to one. */
export function unfoldingIn(derivations: Iterable<Of<Cores>>): Unfolding {
  const steps: Extract<Of<Cores>, { rule: "t_cores" }>[] = [];
  const waiting: (Of<Cores> | Of<CotypeB>)[] = [...derivations];
  for (const next of waiting) {
    if (next.rule === "t_cores") steps.push(next);
    if (next.rule === "t_cores" || next.rule === "t_cobind") waiting.push(...next.premises);
  }
  return (v, A, l) => {
    const step = steps.find(({ conclusion: { args } }) => equal(args[2], v) && equal(args[3], A));
    if (step === undefined) throw new RangeError("no t_cores step types this result");
    return bodyTypingIn(step.premises[keysOf(step.conclusion.args[2]).indexOf(l)]);
  };
}

/** Lemmas 3.i and 6.i: without update, a later store `t` keeps every closure of an earlier one. */
export const inLaterStore = lemma(
  "Lemma 3.i",
  (language: Nds, result: Of<Cores>, Γ: Context, t: Store): Of<Cores> => {
    const [Δ, s, v, A] = result.conclusion.args;
    return Δ === Γ && s === t ? result : coinduction(language, Γ, t, v, A, unfoldingIn([result]));
  },
);

export const newObject = lemma(
  "Lemma 4",
  (
    language: Nds,
    run: Of<Eval>,
    typing: AnyTyping,
    Γ: Context,
    scope: Scope<Of<Cores>>,
  ): Of<Cores> => {
    const [, , , t, v] = run.conclusion.args;
    const object = invert(typing, "t_obj");
    const wraps = new Map(wrapsOf(invert(run, "e_obj")));
    const older = unfoldingIn(scope.coherence.values());
    return coinduction(language, Γ, t, v, typeIn(object), (w, C, l) => {
      const wrap = equal(w, v) ? wraps.get(l) : undefined;
      return wrap ? throughWrap(wrap, methodTyping(object, l), scope.typeOf) : older(w, C, l);
    });
  },
);

/** `Γ, x : A ⊢ cotype_b(s, c, A.l)`, for a fresh `x` and `s(v.l) = λx. c`. Cycles are unrolled once. */
export const selected = lemma(
  "Lemma 5",
  (language: Nds, result: Of<Cores>, l: Name, x: Name): Of<CotypeB> => {
    const [Γ, s, v, A] = result.conclusion.args;
    const [self, c] = at(s, at(v, l)).args;
    const unfold = unfoldingIn([result]);
    return bodyIn(
      language,
      plus(Γ, hasType(x, A)),
      s,
      renamed(c, self, x),
      unfold(v, A, l),
      unfold,
    );
  },
);

/** `t` is the store with the clone `w` in it. */
export const cloned = lemma(
  "Lemma 6.ii",
  (language: Nds, result: Of<Cores>, t: Store, w: Result): Of<Cores> => {
    const [Γ, , v, A] = result.conclusion.args;
    const unfold = unfoldingIn([result]);
    return coinduction(language, Γ, t, w, A, (u, C, l) => unfold(equal(u, w) ? v : u, C, l));
  },
);
