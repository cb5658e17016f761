/** `t°`, into continuation-passing style, and `τ°`, the ¬¬-translation that gives its type. */
import { type Name, equals, freshName, metafunction, name, subterms } from "../../kernel/index.js";
import {
  type Expr,
  S,
  abs,
  app,
  letIn,
  pred,
  rec,
  tuple,
  tuplePattern,
} from "../system-t/syntax.js";
import { cps, rule, sorts } from "./syntax.js";
import { type Type, components, exists, forall, not } from "./types.js";

/** Nothing, for a term with a continuation or with a `rec` of another shape. */
function translated(whole: Expr): Expr | undefined {
  const taken = subterms(whole).filter((it) => it.kind === "name");
  const fresh = (text: string): Name => freshName(name(sorts.x, text), taken);
  const [k, a, b, c, j] = ["k", "a", "b", "c", "j"].map(fresh);
  const outside: Expr[] = [];

  /** `t° (λx. rest)` */
  const naming = (t: Expr, x: Name, rest: Expr): Expr => app(image(t), abs(x, rest));

  function image(t: Expr): Expr {
    return abs(k, passedOn(t));
  }

  function passedOn(t: Expr): Expr {
    switch (t.tag) {
      case "name":
      case "int":
        return app(k, t);
      case "λ":
        return app(k, abs(t.args[0], image(t.args[1])));
      case "S":
        return naming(t.args[0], a, app(k, S(a)));
      case "pred":
        return naming(t.args[0], a, app(k, pred(a)));
      case "app":
        return naming(t.args[0], a, naming(t.args[1], b, app(app(a, b), k)));
      case "tuple": {
        const as = t.args.map((_, i) => fresh(`a${i + 1}`));
        return t.args.reduceRight<Expr>(
          (rest, it, i) => naming(it, as[i], rest),
          app(k, tuple(...as)),
        );
      }
      case "let":
        return naming(t.args[1], a, letIn(t.args[0], a, app(image(t.args[2]), k)));
      case "callcc":
        return app(k, abs(a, abs(b, app(app(a, abs(c, abs(j, app(b, c)))), b))));
      case "throw":
        return app(k, abs(tuplePattern(a, b), abs(c, app(app(a, b), abs(j, j)))));
      case "rec": {
        const [bound, base, step] = t.args;
        if (step.tag !== "λ" || step.args[0].kind !== "name" || step.args[1].tag !== "λ") break;
        const [x, [p, w]] = [step.args[0], step.args[1].args];
        const turn = abs(x, abs(c, abs(j, app(c, abs(p, app(image(w), j))))));
        return naming(bound, a, naming(base, b, app(rec(a, abs(j, app(j, b)), turn), k)));
      }
      case "cont":
      case "hinted":
        break;
    }
    outside.push(t);
    return t;
  }

  const result = image(whole);
  return outside.length === 0 ? result : undefined;
}

export const cpsImage = metafunction<[Expr], Expr>({
  tag: "cps image",
  apply: ([t]) => translated(t),
});

export const cpsRules = {
  Cps: rule(({ t, tʹ }) => ({
    premises: [],
    where: [equals(tʹ, cpsImage(t))],
    conclusion: cps(t, tʹ),
  })),
};

export const notNot = (τ: Type): Type => not(not(τ));

/** `τ°`, which changes only arrows. */
export function doublyNegated(τ: Type): Type {
  if (τ.tag === "exists") {
    return exists(τ.args[0], components(...τ.args[1].args.map(doublyNegated)));
  }
  if (τ.tag !== "implies") return τ;
  return forall(τ.args[0], doublyNegated(τ.args[1]), notNot(doublyNegated(τ.args[2])));
}
