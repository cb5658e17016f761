/** First-order terms, equations and substitutions: §4.3. Types with unknowns are such terms. */
import {
  type Key,
  type Name,
  type Node,
  type Term,
  type TermSort,
  collection,
  distinct,
  names,
  node,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";
import { type Context, type Expr, type IntType, arrow, intType, sorts as basic } from "./syntax.js";

export type FirstOrder = Name | Applied | IntType | Node<"arrow">;
export interface Applied extends Node<"applied", readonly [f: Name, Operands]> {}
export interface Operands extends Node<"operands", readonly FirstOrder[]> {}
export type Equation = Node<"equation", readonly [FirstOrder, FirstOrder]>;
export type Equations = Node<"equations", readonly Equation[]>;
export type Solution = FiniteMap<Name, FirstOrder, "solution">;
export type Pending = Node<"pending", readonly [P: Equations, σ: Solution]>;
export type Failure = Node<"failure", readonly []>;
export type State = Pending | Failure;

export const applied = operator<Applied>("applied");
export const operands = operator<Operands>("operands");
export const equation = operator<Equation>("equation", { unordered: true });
export const equations = operator<Equations>("equations", { unordered: true });
export const pending = operator<Pending>("pending");
export const failure = operator<Failure>("failure");
export const bottom = failure();

/** `t → u`, for any terms and not only types. */
export function arrowOf(t: FirstOrder, u: FirstOrder): FirstOrder;
export function arrowOf(t: FirstOrder, u: FirstOrder): Term {
  return node(arrow, [t, u]);
}

/** The set of `items`, among which some may be equal. */
export function setOf(items: readonly Equation[]): Equations {
  return equations(...distinct(items));
}

const { T, τ, Γ, e, x, k } = basic;
const f = names("f", "a symbol", ["a", "b", "f", "g"]);
const t: TermSort<FirstOrder> = terms("t", "a term", () => [
  T,
  f,
  production(applied, f, operandLists),
  production(intType),
  { kind: "production", operator: arrow, sorts: [t, t] },
]);
export const operandLists = {
  ...collection("t, …", "a term", operands, t),
  hasLength: (n: number) => n > 0,
};

const itself: Key = (item) => item;
const between = (side: TermSort<FirstOrder>): TermSort<Equation> =>
  terms("equation", "an equation", () => [production(equation, side, side)]);
const C = collection("C", "a set of constraints", equations, between(τ), itself);
const P = collection("P", "a set of equations", equations, between(t), itself);

export const solutions = finiteMaps("solution", {
  symbol: "σ",
  noun: "a substitution",
  keys: T,
  values: () => t,
});
const σ = solutions.sort;
const S = terms<State>("S", "a state", () => [production(pending, P, σ), production(failure)]);

export const firstOrderSorts = { f, t, C, P, σ, S };
export const { rule: inferenceRule } = rulesOver({ k, x, e, T, X: T, τ, Γ, t, u: t, C, P, σ });

export type Constrains = Node<"constrains", readonly [e: Expr, Γ: Context, T: Name, C: Equations]>;
export type Unifies = Node<"unifies", readonly [from: State, to: State]>;
export type UnifiesTo = Node<"unifiesTo", readonly [from: State, to: State]>;

export const constrains = relation<Constrains>("constrains", {
  title: "Constraints",
  sorts: [e, Γ, T, C],
  outputs: [3],
});
const onStates = { sorts: [S, S], outputs: [1] } as const;
export const unifies = relation<Unifies>("unifies", { title: "Unification", ...onStates });
export const unifiesTo = relation<UnifiesTo>("unifiesTo", {
  title: "Runs of unification",
  ...onStates,
});
