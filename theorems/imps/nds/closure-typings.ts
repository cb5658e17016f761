/** What typing a closure body comes to, whether its results are typed by `res` or by `cores`. */
import { type Name, equal, freeIn, freeNames, impossible } from "../../../src/kernel/index.js";
import {
  type Bind,
  type Body,
  type Context,
  type CotypeB,
  type Ground,
  type Nds,
  type Of,
  type TypeB,
  type TypeOf,
  type Wrap,
  ndsTyper,
} from "../../../src/languages/imps-nds/index.js";
import { type Type, sorts } from "../../../src/languages/imps/index.js";
import { opened } from "../../../src/languages/shared/variables.js";
import { type AnyTyping, transport } from "../transport.js";

/** The type of each `bind`, outermost first, and a typing of the term inside. */
export interface BodyTyping {
  readonly bound: readonly Type[];
  readonly typing: AnyTyping;
}

export function bodyTypingIn(derivation: Of<TypeB> | Of<CotypeB>): BodyTyping {
  switch (derivation.rule) {
    case "t_ground":
    case "t_coground":
      return { bound: [], typing: derivation.premises[0] };
    case "t_bind":
    case "t_cobind": {
      const [result, rest] = derivation.premises;
      const { bound, typing } = bodyTypingIn(rest);
      return { bound: [result.conclusion.args[3], ...bound], typing };
    }
  }
}

/** Lemmas 3.ii and 7.iv, by induction on `wrap`: each bound result has the type of its variable. */
export function throughWrap(
  wrap: Of<Wrap>,
  typing: AnyTyping,
  typeOf: (y: Name) => Type,
): BodyTyping {
  if (wrap.rule === "w_ground") return { bound: [], typing };
  const [rest] = wrap.premises;
  const left = freeNames(rest.conclusion.args[1]);
  const y =
    freeIn(sorts.x, wrap.conclusion.args[1]).find((it) => !left.includes(it)) ?? impossible(wrap);
  return { bound: [typeOf(y), ...throughWrap(rest, typing, typeOf).bound], typing };
}

/** The two rules for a kind of closure typing `D`. */
export interface BodyRules<D> {
  /** Names that a bound variable must avoid, besides those of the context. */
  readonly taken: readonly Name[];
  readonly ground: (Γ: Context, c: Ground, typing: Of<TypeOf>) => D;
  readonly bind: (Γ: Context, c: Bind, A: Type, rest: D) => D;
}

/** The typing of `c` in `Γ`, which may call the variables otherwise and give self a subtype. */
export function typeBody<D>(
  language: Nds,
  Γ: Context,
  c: Body,
  { bound, typing }: BodyTyping,
  rules: BodyRules<D>,
): D {
  const typer = ndsTyper(language);
  if (c.tag === "ground") {
    const [b] = c.args;
    const isReady = (it: AnyTyping): it is Of<TypeOf> =>
      it.system === language && equal(it.conclusion.args[0], Γ) && equal(it.conclusion.args[1], b);
    return rules.ground(Γ, c, isReady(typing) ? typing : transport(typer, typing, Γ, b));
  }
  const [A, ...others] = bound;
  const [y, inner] = opened(c.args[1], c.args[2], [...freeNames(Γ), ...rules.taken]);
  return rules.bind(
    Γ,
    c,
    A,
    typeBody(language, typer.assume(Γ, y, A), inner, { bound: others, typing }, rules),
  );
}
