/** `t ⇝ t'`. A step is one node, named after its redex. */
import { type Rule, equals, integer, predicate, rulesOver, subst } from "../../kernel/index.js";
import {
  type Expr,
  type Pattern,
  type Steps,
  type TermGrammar,
  S,
  abs,
  app,
  letIn,
  pred,
  rec,
  sorts,
} from "./syntax.js";

export const zero = integer(0n);

export const fits = predicate<[v: Expr, p: Pattern]>({
  tag: "fits",
  holds: ([v, p]) => p.kind === "name" || (v.tag === "tuple" && v.args.length === p.args.length),
});

type Axioms = Readonly<
  Record<"Beta" | "Let" | "Pred-Zero" | "Pred-Succ" | "Rec-Zero" | "Rec-Succ", Rule<Steps, []>>
>;

export function reductionIn(
  { t, v, C, plug }: TermGrammar,
  steps: (from: Expr, to: Expr) => Steps,
): Axioms {
  const { rule } = rulesOver({ x: sorts.x, p: sorts.p, t, v, C });
  return {
    Beta: rule(({ C, p, t, v }) => ({
      premises: [],
      where: [fits(v, p)],
      conclusion: steps(plug(C, app(abs(p, t), v)), plug(C, subst(t, p, v))),
    })),
    Let: rule(({ C, p, t, v }) => ({
      premises: [],
      where: [fits(v, p)],
      conclusion: steps(plug(C, letIn(p, v, t)), plug(C, subst(t, p, v))),
    })),
    "Pred-Zero": rule(({ C }) => ({
      premises: [],
      conclusion: steps(plug(C, pred(zero)), plug(C, zero)),
    })),
    "Pred-Succ": rule(({ C, v }) => ({
      premises: [],
      conclusion: steps(plug(C, pred(S(v))), plug(C, v)),
    })),
    "Rec-Zero": rule(({ C, x, p, t, v }) => ({
      premises: [],
      conclusion: steps(plug(C, rec(zero, v, abs(x, abs(p, t)))), plug(C, v)),
    })),
    // The slides apply the step function instead, which no run of LOOPω then matches.
    "Rec-Succ": rule(({ C, x, p, pʹ, t, tʹ, v, v1 }) => {
      const f = abs(x, abs(p, t));
      return {
        premises: [],
        where: [equals(subst(abs(p, t), x, v1), abs(pʹ, tʹ))],
        conclusion: steps(plug(C, rec(S(v1), v, f)), plug(C, letIn(pʹ, rec(v1, v, f), tʹ))),
      };
    }),
  };
}
