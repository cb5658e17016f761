/** FUN with `let`: Salou's course notes, §3 and §4. */
import {
  type Int,
  type Name,
  type Node,
  type TermSort,
  hole,
  inhabits,
  names,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { k } from "../shared/arithmetic.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";

export type Expr = Int | Name | Plus | Let | Abs | App;
export type Value = Int | Abs;
export interface Plus extends Node<"plus", readonly [Expr, Expr]> {}
export interface Let extends Node<"let", readonly [x: Name, bound: Expr, body: Expr]> {}
export interface Abs extends Node<"fun", readonly [x: Name, body: Expr]> {}
export interface App extends Node<"app", readonly [fn: Expr, argument: Expr]> {}

export type Type = IntType | Name | Arrow;
export interface IntType extends Node<"int-type", readonly []> {}
export interface Arrow extends Node<"arrow", readonly [Type, Type]> {}
export type Context = FiniteMap<Name, Type, "context">;

const x = names("x", "a variable", ["x", "y", "z", "f", "g"]);
const T = names("T", "an unknown type", ["T", "U", "X", "Y"]);

export const plus = operator<Plus>("plus");
export const letIn = operator<Let>("let", { binders: [{ at: 0, space: x, scope: [2] }] });
export const abs = operator<Abs>("fun", { binders: [{ at: 0, space: x, scope: [1] }] });
export const app = operator<App>("app");
export const intType = operator<IntType>("int-type");
export const arrow = operator<Arrow>("arrow");
export const int = intType();

const e: TermSort<Expr> = terms("e", "an expression", () => [
  k,
  x,
  production(plus, e, e),
  production(letIn, x, e, e),
  production(abs, x, e),
  production(app, e, e),
]);
const v: TermSort<Value> = terms("v", "a value", () => [k, production(abs, x, e)]);
const τ: TermSort<Type> = terms("τ", "a type", () => [
  production(intType),
  T,
  production(arrow, τ, τ),
]);

export const contexts = finiteMaps("context", {
  symbol: "Γ",
  noun: "a context",
  keys: x,
  values: () => τ,
});
const Γ = contexts.sort;

export const sorts = { k, x, e, v, T, τ, Γ };
export const { rule, withPlaceholders } = rulesOver(sorts);

/** A `?`, to ask for a result. */
export const anyExpr = hole(e);

export function isValue(expr: Expr): expr is Value {
  return inhabits(expr, v);
}

// An output has sort `e` even where only values are derived: `1 + 2 ⇓ 1 + 2` is wrong, not unreadable.
export type Evaluates = Node<"evaluates", readonly [e: Expr, v: Expr]>;
export type Steps = Node<"steps", readonly [from: Expr, to: Expr]>;
export type Reaches = Node<"reaches", readonly [from: Expr, to: Expr]>;
export type Translates = Node<"translates", readonly [from: Expr, to: Expr]>;
export type Types = Node<"types", readonly [Γ: Context, e: Expr, τ: Type]>;

const onExpressions = { sorts: [e, e], outputs: [1] } as const;
export const evaluates = relation<Evaluates>("evaluates", { title: "Big steps", ...onExpressions });
export const steps = relation<Steps>("steps", { title: "Small steps", ...onExpressions });
export const reaches = relation<Reaches>("reaches", { title: "Runs", ...onExpressions });
export const translates = relation<Translates>("translates", {
  title: "Removing let",
  ...onExpressions,
});
export const types = relation<Types>("types", { title: "Typing", sorts: [Γ, e, τ], outputs: [2] });
