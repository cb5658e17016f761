/** The proofs of Lemmas 7 to 11, on results typed by a store type. */
import { type Int, type Name, by, freeNames, invert } from "../../../src/kernel/index.js";
import {
  type Body,
  type Comp,
  type Context,
  type Eval,
  type Nds,
  type Of,
  type Res,
  type Store,
  type TypeB,
  type Wrap,
  comp,
  hasType,
  plus,
  res,
  typeB,
} from "../../../src/languages/imps-nds/index.js";
import {
  type Result,
  type StoreType,
  type Type,
  byLocation,
} from "../../../src/languages/imps/index.js";
import { at, pairsOf } from "../../../src/languages/shared/maps.js";
import { opened, renamed } from "../../../src/languages/shared/variables.js";
import { lemma } from "../../../src/testing/index.js";
import { withClone, withObject } from "../store-types.js";
import { type AnyTyping, methodTyping, typeIn } from "../transport.js";
import { ByLocation } from "../typed-stores.js";
import { type BodyTyping, bodyTypingIn, throughWrap, typeBody } from "./closure-typings.js";
import { wrapsOf } from "./scopes.js";

/** A typed result, in a typed store. */
export interface Typed {
  readonly result: Of<Res>;
  readonly store: Of<Comp>;
}

/** Lemma 7.iii. `t_res` makes no use of its context either. */
export function resultUnder(language: Nds, result: Of<Res>, Γ: Context, Σʹ: StoreType): Of<Res> {
  const [, , v, A] = result.conclusion.args;
  return by(language).t_res(res(Γ, Σʹ, v, A));
}

export function bodyUnder(
  language: Nds,
  Γ: Context,
  Σ: StoreType,
  c: Body,
  parts: BodyTyping,
): Of<TypeB> {
  const { t_ground, t_bind, t_res } = by(language);
  const B = typeIn(parts.typing);
  return typeBody<Of<TypeB>>(language, Γ, c, parts, {
    taken: [],
    ground: (Δ, body, typing) => t_ground(typeB(Δ, Σ, body, B), typing),
    bind: (Δ, body, A, rest) =>
      t_bind(typeB(Δ, Σ, body, B), t_res(res(Δ, Σ, body.args[0], A)), rest),
  });
}

export function bodyTypings({ conclusion, premises }: Of<Comp>): ByLocation<BodyTyping> {
  return new ByLocation(
    byLocation(conclusion.args[2]).map(([ι], i) => [ι.value, bodyTypingIn(premises[i])]),
  );
}

export function compatible(
  language: Nds,
  Γ: Context,
  Σ: StoreType,
  s: Store,
  bodies: ByLocation<BodyTyping>,
): Of<Comp> {
  const taken = [...freeNames(Γ), ...freeNames(s)];
  const premises = byLocation(s).map(([ι, closure]) => {
    const [x, c] = opened(...closure.args, taken);
    return bodyUnder(language, plus(Γ, hasType(x, at(Σ, ι).args[0])), Σ, c, bodies.at(ι));
  });
  return by(language).t_comp(comp(Γ, Σ, s), ...premises);
}

export const newObject = lemma(
  "Lemma 8",
  (
    language: Nds,
    run: Of<Eval>,
    typing: AnyTyping,
    store: Of<Comp>,
    typeOf: (y: Name) => Type,
  ): Typed => {
    const [[Γ, Σ], [, , , t, v]] = [store.conclusion.args, run.conclusion.args];
    const object = invert(typing, "t_obj");
    const Σʹ = withObject(Σ, v, typeIn(object));
    const bodies = bodyTypings(store);
    for (const [l, wrap] of wrapsOf(invert(run, "e_obj"))) {
      bodies.set(at(v, l).value, throughWrap(wrap, methodTyping(object, l), typeOf));
    }
    return {
      result: by(language).t_res(res(Γ, Σʹ, v, typeIn(object))),
      store: compatible(language, Γ, Σʹ, t, bodies),
    };
  },
);

/** `Γ, x : Σ₁(ι) ⊢ type_b(Σ, c, Σ₂(ι))`, for a fresh `x` and `s(ι) = λx. c`. */
export const selected = lemma(
  "Lemma 9",
  (language: Nds, store: Of<Comp>, ι: Int, x: Name): Of<TypeB> => {
    const [Γ, Σ, s] = store.conclusion.args;
    const [self, c] = at(s, ι).args;
    return bodyUnder(
      language,
      plus(Γ, hasType(x, at(Σ, ι).args[0])),
      Σ,
      renamed(c, self, x),
      bodyTypings(store).at(ι),
    );
  },
);

/** `t` is the store with the closure of `wrap` at `ι`. `body` types its term for a supertype of self. */
export const updated = lemma(
  "Lemma 10",
  (
    language: Nds,
    store: Of<Comp>,
    t: Store,
    ι: Int,
    wrap: Of<Wrap>,
    body: AnyTyping,
    typeOf: (y: Name) => Type,
  ): Of<Comp> => {
    const [Γ, Σ] = store.conclusion.args;
    return compatible(
      language,
      Γ,
      Σ,
      t,
      bodyTypings(store).set(ι.value, throughWrap(wrap, body, typeOf)),
    );
  },
);

/** `t` is the store with the clone `w` in it. */
export const cloned = lemma(
  "Lemma 11",
  (language: Nds, { result, store }: Typed, t: Store, w: Result): Typed => {
    const [Γ, Σ, v, A] = result.conclusion.args;
    const Σʹ = withClone(Σ, v, w);
    const bodies = bodyTypings(store);
    for (const [l, ι] of pairsOf(w)) bodies.set(ι.value, bodies.at(at(v, l)));
    return {
      result: by(language).t_res(res(Γ, Σʹ, w, A)),
      store: compatible(language, Γ, Σʹ, t, bodies),
    };
  },
);
