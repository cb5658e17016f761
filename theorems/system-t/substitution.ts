/** The substitution lemma of FS, with weakening and renaming. */
import { type Name, argsUnder, by, equal, impossible, inhabits } from "../../src/kernel/index.js";
import { valueAt } from "../../src/languages/shared/maps.js";
import {
  type Context,
  type Expr,
  type Pattern,
  type SystemT,
  type Type,
  type Typing,
  contexts,
  namesOf,
  nat,
  sorts,
  successor,
  types,
} from "../../src/languages/system-t/index.js";
import { lemma } from "../../src/testing/index.js";

export const termOf = (typing: Typing): Expr => typing.conclusion.args[1];
export const typeOf = (typing: Typing): Type => typing.conclusion.args[2];

/** `Γ, p : σ` */
export function declared(Γ: Context, p: Pattern, σ: Type): Context {
  const σs: readonly Type[] = p.kind === "name" ? [σ] : σ.args;
  return namesOf(p).reduce((Δ, x: Name, i) => contexts.with(Δ, x, σs[i]), Γ);
}

/**
 * By induction on `typing`, whose term becomes `t` when its variables are renamed, or replaced by
 * the terms that `replacements` type. `Γ` types the free variables of `t`.
 */
function retyped(
  language: SystemT,
  typing: Typing,
  Γ: Context,
  t: Expr,
  replacements: readonly Typing[] = [],
): Typing {
  const rules = by(language);
  const τ = typeOf(typing);
  const goal = types(Γ, t, τ);
  const induction = (premise: Typing, part: Expr, Δ = Γ): Typing =>
    retyped(language, premise, Δ, part, replacements);

  switch (typing.rule) {
    case "T-Id": {
      const own = valueAt(Γ, t);
      if (own !== undefined && equal(own, τ)) return rules["T-Id"](goal);
      const replacement = replacements.find((it) => equal(termOf(it), t) && equal(typeOf(it), τ));
      if (replacement === undefined) break;
      return retyped(language, replacement, Γ, t);
    }
    case "T-Num":
      return rules["T-Num"](goal);
    case "T-Succ": {
      const operand = argsUnder(successor, t)?.[0];
      if (operand === undefined || !inhabits(operand, sorts.t)) break;
      return rules["T-Succ"](goal, induction(typing.premises[0], operand));
    }
    case "T-Pred":
      if (t.tag !== "pred") break;
      return rules["T-Pred"](goal, induction(typing.premises[0], t.args[0]));
    case "T-Tuple":
      if (t.tag !== "tuple") break;
      return rules["T-Tuple"](
        goal,
        ...t.args.map((item, i) => induction(typing.premises[i], item)),
      );
    case "T-Abs":
      if (t.tag !== "λ" || τ.tag !== "arrow") break;
      return rules["T-Abs"](
        goal,
        induction(typing.premises[0], t.args[1], declared(Γ, t.args[0], τ.args[0])),
      );
    case "T-App":
      if (t.tag !== "app") break;
      return rules["T-App"](
        goal,
        induction(typing.premises[0], t.args[0]),
        induction(typing.premises[1], t.args[1]),
      );
    case "T-Let": {
      if (t.tag !== "let") break;
      const [[p, u, scope], [body, bound]] = [t.args, typing.premises];
      return rules["T-Let"](
        goal,
        induction(body, scope, declared(Γ, p, typeOf(bound))),
        induction(bound, u),
      );
    }
    case "T-Rec": {
      if (t.tag !== "rec") break;
      const [[t1, t2, f], [bound, base, body]] = [t.args, typing.premises];
      if (f.tag !== "λ" || f.args[1].tag !== "λ") break;
      const [p, t3] = f.args[1].args;
      const inner = declared(declared(Γ, f.args[0], nat), p, τ);
      return rules["T-Rec"](
        goal,
        induction(bound, t1),
        induction(base, t2),
        induction(body, t3, inner),
      );
    }
  }
  return impossible(typing);
}

/** `retyped`, where a proof appeals to it. */
export const substitution = lemma("substitution", retyped);
