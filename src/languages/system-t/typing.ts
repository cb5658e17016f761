/** `Γ ⊢ t : τ`: the system FS. A rule for a pattern has a member i for each of its names. */
import { type Each, type Judgment, type Name, equals } from "../../kernel/index.js";
import { declarationsIn } from "../shared/declarations.js";
import { partAt, sizeAt } from "../shared/maps.js";
import {
  type Context,
  type Pattern,
  type Type,
  S,
  abs,
  app,
  arrow,
  asPattern,
  asType,
  contexts,
  family,
  letIn,
  nat,
  pred,
  product,
  rec,
  rule,
  type sorts,
  tuple,
  tuplePattern,
  types,
} from "./syntax.js";

export const declarations = declarationsIn(contexts);
const { entries, over } = declarations;

/** The pattern `p`, its type `σ`, and `Γ, p : σ` with the entries of `first` before it. */
export function binding(
  Γ: Context,
  each: Each<typeof sorts>,
  ...first: [Name, Type][]
): [p: Pattern, σ: Type, extended: Context] {
  const [xs, σs] = [each(({ x }) => x), each(({ σ }) => σ)];
  const extended = over(Γ, entries([...first, ...each(({ x, σ }): [Name, Type] => [x, σ])]));
  return each.isShown
    ? [tuplePattern(...xs), product(...σs), extended]
    : [asPattern(xs), asType(σs), extended];
}

/** The number of names in the pattern that `path` leads to from the term of a goal. */
export function arity(...path: number[]): (goal: Judgment) => number {
  return (goal) => {
    const p = partAt(goal.args[1], path);
    return p?.kind === "node" && p.operator === tuplePattern ? p.args.length : 1;
  };
}

export const typing = {
  "T-Id": rule(({ Γ, x, τ }) => ({
    premises: [],
    where: [equals(contexts.lookup(Γ, x), τ)],
    conclusion: types(Γ, x, τ),
  })),
  "T-Num": rule(({ Γ, n }) => ({
    premises: [],
    conclusion: types(Γ, n, nat),
  })),
  "T-Succ": rule(({ Γ, t }) => ({
    premises: [types(Γ, t, nat)],
    conclusion: types(Γ, S(t), nat),
  })),
  "T-Pred": rule(({ Γ, t }) => ({
    premises: [types(Γ, t, nat)],
    conclusion: types(Γ, pred(t), nat),
  })),
  "T-Tuple": family(sizeAt(1), ({ Γ }, each) => ({
    premises: each(({ t, τ }) => types(Γ, t, τ)),
    conclusion: types(Γ, tuple(...each(({ t }) => t)), asType(each(({ τ }) => τ))),
  })),
  "T-Abs": family(arity(0), ({ Γ, t, τ }, each) => {
    const [p, σ, extended] = binding(Γ, each);
    return { premises: [types(extended, t, τ)], conclusion: types(Γ, abs(p, t), arrow(σ, τ)) };
  }),
  "T-App": rule(({ Γ, t1, t2, σ, τ }) => ({
    premises: [types(Γ, t1, arrow(σ, τ)), types(Γ, t2, σ)],
    conclusion: types(Γ, app(t1, t2), τ),
  })),
  "T-Let": family(arity(0), ({ Γ, t, u, τ }, each) => {
    const [p, σ, extended] = binding(Γ, each);
    return {
      premises: [types(extended, t, τ), types(Γ, u, σ)],
      conclusion: types(Γ, letIn(p, u, t), τ),
    };
  }),
  "T-Rec": family(arity(2, 1, 0), ({ Γ, x, t1, t2, t3 }, each) => {
    const [p, τ, extended] = binding(Γ, each, [x, nat]);
    return {
      premises: [types(Γ, t1, nat), types(Γ, t2, τ), types(extended, t3, τ)],
      conclusion: types(Γ, rec(t1, t2, abs(x, abs(p, t3))), τ),
    };
  }),
};
