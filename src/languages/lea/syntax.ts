/** LEA, sums with local definitions: Salou's course notes, §2. */
import {
  type Int,
  type Name,
  type Node,
  type TermSort,
  names,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { k } from "../shared/arithmetic.js";
import { emptyContext, frame, plugging } from "../shared/evaluation-contexts.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";

export type Expr = Int | Name | Plus | Let;
export interface Plus extends Node<"plus", readonly [Expr, Expr]> {}
export interface Let extends Node<"let", readonly [x: Name, bound: Expr, body: Expr]> {}
export type Environment = FiniteMap<Name, Int, "environment">;

const x = names("x", "a variable", ["x", "y", "z"]);

export const plus = operator<Plus>("plus");
export const letIn = operator<Let>("let", { binders: [{ at: 0, space: x, scope: [2] }] });

const a: TermSort<Expr> = terms("a", "an expression", () => [
  k,
  production(plus, a, a),
  x,
  production(letIn, x, a, a),
]);
const K: TermSort = terms("K", "a context", () => [
  production(emptyContext),
  frame(plus, a, K),
  frame(plus, K, k),
  frame(letIn, x, K, a),
]);
export const plug = plugging<Expr>();

export const environments = finiteMaps("environment", {
  symbol: "E",
  noun: "an environment",
  keys: x,
  values: () => k,
});
const E = environments.sort;

export const sorts = { k, x, a, K, E };
export const { rule } = rulesOver(sorts);

type Relates<Tag extends string> = Node<Tag, readonly [from: Expr, to: Expr]>;
export type Evaluates = Relates<"evaluates">;
export type Steps = Relates<"steps">;
export type Reaches = Relates<"reaches">;
export type Contracts = Relates<"contracts">;
export type Reduces = Relates<"reduces">;
export type ReducesTo = Relates<"reducesTo">;
export type EvaluatesIn = Node<"evaluatesIn", readonly [a: Expr, E: Environment, k: Expr]>;

const titled = (title: string) => ({ title, sorts: [a, a], outputs: [1] }) as const;

export const evaluates = relation<Evaluates>("evaluates", titled("Big steps"));
export const steps = relation<Steps>("steps", titled("Small steps"));
export const reaches = relation<Reaches>("reaches", titled("Runs"));
export const contracts = relation<Contracts>("contracts", titled("Head steps"));
export const reduces = relation<Reduces>("reduces", titled("Steps in a context"));
export const reducesTo = relation<ReducesTo>("reducesTo", titled("Runs in contexts"));
export const evaluatesIn = relation<EvaluatesIn>("evaluatesIn", {
  title: "Big steps in an environment",
  sorts: [a, E, a],
  outputs: [2],
});

export const relations = [evaluates, steps, reaches, contracts, reduces, reducesTo, evaluatesIn];
