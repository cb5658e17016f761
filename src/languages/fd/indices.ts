/** Indices: the first-order terms that types depend on. */
import {
  type Int,
  type Name,
  type Node,
  type Term,
  type TermSort,
  collection,
  integer,
  integers,
  names,
  operator,
  production,
  substitute,
  terms,
} from "../../kernel/index.js";

export type Index = Name | Int | Next | Previous | Plus | Times | Applied;
export interface Next extends Node<"s", readonly [Index]> {}
export interface Previous extends Node<"p", readonly [Index]> {}
export interface Plus extends Node<"+", readonly [Index, Index]> {}
export interface Times extends Node<"×", readonly [Index, Index]> {}
export interface Applied extends Node<"applied", readonly [f: Name, Indices]> {}
export interface Indices extends Node<"indices", readonly Index[]> {}
export interface Variables extends Node<"index variables", readonly Name[]> {}

export const nextOperator = operator<Next>("s", { successor: true });
/** On a numeral it gives a numeral. */
export const next = (n: Index): Index => nextOperator(n);
export const previous = operator<Previous>("p");
export const plus = operator<Plus>("+");
export const times = operator<Times>("×");
export const applied = operator<Applied>("applied");
export const indices = operator<Indices>("indices");
export const variables = operator<Variables>("index variables");

export const zero = integer(0n);
export const noVariables = variables();

const i = names("i", "an index variable", ["i", "j", "n", "m"]);
const f = names("f", "a function symbol", ["f", "g"]);
const q = integers("q", "a numeral", false);
const n: TermSort<Index> = terms("n", "an index", () => [
  i,
  q,
  production(nextOperator, n),
  production(previous, n),
  production(plus, n, n),
  production(times, n, n),
  production(applied, f, N),
]);
const N = collection("N", "a list of indices", indices, n);
const I = collection("I", "a list of index variables", variables, i, (it) => it);

export const indexSorts = { i, f, q, n, m: n, N, I, J: I };

/** `term[ns/is]` */
export function withIndices<T extends Term>(term: T, is: readonly Name[], ns: readonly Index[]): T;
export function withIndices(term: Term, is: readonly Name[], ns: readonly Index[]): Term {
  return is.length === 0 ? term : substitute(term, new Map(is.map((i, k) => [i, ns[k]])));
}
