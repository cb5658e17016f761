/** The substitution lemma of FD, for terms and indices at once, with weakening and replacement. */
import { type Name, impossible } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { valuesIn } from "../../src/languages/shared/rule-instances.js";
import * as T from "../../src/languages/system-t/syntax.js";
import { lemma } from "../../src/testing/index.js";
import { type Built, type Parameters, type Site, termOf, typeOf } from "./site.js";

export interface Binders {
  readonly is: readonly Name[];
  /** For `rec`, the counter comes first. */
  readonly parameters: Parameters;
}

/** What a premise of T-Abs, T-Let or T-Rec has more than the conclusion, as that premise calls it. */
export function bindersOf(typing: F.Typing): Binders {
  const { one, family } = valuesIn(typing);
  const σs = family("σ", F.sorts.τ);
  const parameters = family("x", F.sorts.x).map((x, k) => [x, σs[k]] as const);
  if (typing.rule !== "T-Rec") return { is: one("I", F.sorts.I).args, parameters };
  const i = one("i", F.sorts.i);
  return { is: [i], parameters: [[one("x", F.sorts.x), F.nat(i)], ...parameters] };
}

/** `bindersOf`, with new indices, and the site that knows them. `image` is applied to each type. */
export function opened(
  typing: F.Typing,
  site: Site,
  image = (τ: F.Type): F.Type => τ,
): [Binders, Site] {
  const own = bindersOf(typing);
  const [is, inner] = site.opening(typing, own.is);
  const parameters = own.parameters.map(([x, σ]) => [x, image(inner.meaningOf(σ))] as const);
  return [{ is, parameters }, inner];
}

/** For a term that is no value: which premise types the part that is evaluated next, unless it is a redex. */
export function focusOf(typing: F.Typing): number | undefined {
  if (typing.rule === "T-Subst") return 0;
  const premises: readonly F.Typing[] = typing.premises;
  const operands =
    typing.rule === "T-Let" ? [1] : typing.rule === "T-Rec" ? [0, 1] : [...premises.keys()];
  return operands.find((k) => !F.isValue(termOf(premises[k])));
}

/** `typing` at `site`, by induction. With `filler`, that takes the place of its next redex. */
export function moved(typing: F.Typing, site: Site, filler?: Built): F.Typing {
  const focus = filler && focusOf(typing);
  if (filler && focus === undefined) return filler(site);
  if (!filler && site.keeps(typing)) return typing;

  const premises: readonly F.Typing[] = typing.premises;
  const part = (k: number, at = site): F.Typing =>
    moved(premises[k], at, k === focus ? filler : undefined);
  const [t, τ] = [termOf(typing), site.meaningOf(typeOf(typing))];
  switch (typing.rule) {
    case "T-Id":
      return t.kind === "name" ? site.variable(t) : impossible(typing);
    case "T-Num":
    case "T-Eq":
    case "T-Callcc":
    case "T-Throw":
      return site.by(typing.rule, t, τ);
    case "T-Succ":
    case "T-Pred": {
      const operand = part(0);
      const build = typing.rule === "T-Succ" ? T.S : T.pred;
      return site.by(typing.rule, build(termOf(operand)), τ, operand);
    }
    case "T-Tuple":
      return site.tuple(
        premises.map((_, k) => part(k)),
        τ,
      );
    case "T-Subst":
      return site.cast(part(0), τ, () => part(1));
    case "T-App":
      return site.app(part(0), part(1), τ);
    case "T-Abs": {
      const [{ is, parameters }, inner] = opened(typing, site);
      return inner.abs(parameters, (at) => part(0, at), is);
    }
    case "T-Let": {
      const [{ parameters }, inner] = opened(typing, site);
      return inner.letIn(parameters, part(1), (at) => part(0, at));
    }
    case "T-Rec": {
      const [{ parameters }, inner] = opened(typing, site);
      return inner.rec(part(0), part(1), parameters, (at) => part(2, at), τ);
    }
    case "T-Cont":
      if (τ.tag !== "implies") return impossible(typing);
      return site.cont(valuesIn(typing).one("x", F.sorts.x), τ.args[1], (at) => part(0, at));
  }
}

/** `moved`, where a proof appeals to it. */
export const substitution = lemma("substitution", (typing: F.Typing, site: Site) =>
  moved(typing, site),
);
export const replacement = lemma("replacement", moved);
