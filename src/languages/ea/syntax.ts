/** EA, the sums of integers: Salou's course notes, §1. */
import {
  type Int,
  type Node,
  type TermSort,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { k } from "../shared/arithmetic.js";
import { emptyContext, frame, plugging } from "../shared/evaluation-contexts.js";

export type Expr = Int | Plus;
export interface Plus extends Node<"plus", readonly [Expr, Expr]> {}
export type Failure = Node<"failure", readonly []>;
export type Result = Expr | Failure;

export const plus = operator<Plus>("plus");
export const failure = operator<Failure>("failure");
export const bottom = failure();

const a: TermSort<Expr> = terms("a", "an expression", () => [k, production(plus, a, a)]);
const r = terms<Result>("r", "an expression or ⊥", () => [a, production(failure)]);
const K: TermSort = terms("K", "a context", () => [
  production(emptyContext),
  frame(plus, a, K),
  frame(plus, K, k),
]);
export const plug = plugging<Expr>();

export const sorts = { k, a, r, K };
export const { rule } = rulesOver(sorts);

type Relates<Tag extends string, T extends Result> = Node<Tag, readonly [from: T, to: T]>;
export type Evaluates = Relates<"evaluates", Expr>;
export type Steps = Relates<"steps", Expr>;
export type Reaches = Relates<"reaches", Expr>;
export type Reduces = Relates<"reduces", Expr>;
export type ReducesTo = Relates<"reducesTo", Expr>;
export type ErrEvaluates = Relates<"errEvaluates", Result>;
export type ErrSteps = Relates<"errSteps", Result>;
export type ErrReaches = Relates<"errReaches", Result>;

const plain = (title: string) => ({ title, sorts: [a, a], outputs: [1] }) as const;
const withErrors = (title: string) => ({ title, sorts: [r, r], outputs: [1] }) as const;

export const evaluates = relation<Evaluates>("evaluates", plain("Big steps"));
export const steps = relation<Steps>("steps", plain("Small steps"));
export const reaches = relation<Reaches>("reaches", plain("Runs"));
export const reduces = relation<Reduces>("reduces", plain("Steps in a context"));
export const reducesTo = relation<ReducesTo>("reducesTo", plain("Runs in contexts"));
export const errEvaluates = relation<ErrEvaluates>(
  "errEvaluates",
  withErrors("Big steps, with errors"),
);
export const errSteps = relation<ErrSteps>("errSteps", withErrors("Small steps, with errors"));
export const errReaches = relation<ErrReaches>("errReaches", withErrors("Runs, with errors"));

export const relations = [
  evaluates,
  steps,
  reaches,
  reduces,
  reducesTo,
  errEvaluates,
  errSteps,
  errReaches,
];
