/** FD: the terms of System T with `callcc` and `throw`, and dependent types. */
import {
  type Name,
  type Node,
  type TermSort,
  collection,
  inhabits,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";
import * as T from "../system-t/syntax.js";
import { indexSorts } from "./indices.js";
import { type Type, baseTypes, components, exists, forall } from "./types.js";

export type Context = FiniteMap<Name, Type, "context">;

const { x, p } = T.sorts;
const { q, I } = indexSorts;

export const grammar = T.termGrammar(q, (t) => [
  production(T.callccOperator),
  production(T.throwOperator),
  production(T.cont, x, t),
]);
const { t, v, C } = grammar;
export const { plug } = grammar;

const τ: TermSort<Type> = terms("τ", "a type", () => [
  ...baseTypes,
  production(forall, I, τ, τ),
  production(exists, I, conjunctions),
]);
export const conjunctions = {
  ...collection("T", "a conjunction", components, τ),
  hasLength: (length: number) => length > 0,
};
export const contexts = finiteMaps("context", {
  symbol: "Γ",
  noun: "a context",
  keys: x,
  values: () => τ,
  mayRepeat: true,
});

export const sorts = { ...indexSorts, x, p, t, u: t, v, C, τ, σ: τ, φ: τ, ψ: τ, Γ: contexts.sort };
export const { rule, family } = rulesOver(sorts);

export function isValue(term: T.Expr): boolean {
  return inhabits(term, v);
}

export type Types = Node<"types", readonly [Γ: Context, t: T.Expr, τ: Type]>;
export type Cps = Node<"cps", readonly [t: T.Expr, image: T.Expr]>;

export const types = relation<Types>("types", {
  title: "Typing (FD)",
  sorts: [contexts.sort, t, τ],
  outputs: [2],
});
export const steps = relation<T.Steps>("steps", { title: "Steps", sorts: [t, t], outputs: [1] });
export const reaches = relation<T.Reaches>("reaches", {
  title: "Runs",
  sorts: [t, t],
  outputs: [1],
});
export const cps = relation<Cps>("cps", {
  title: "Translation into continuation-passing style",
  sorts: [t, t],
  outputs: [1],
});
export const relations = [types, steps, reaches, cps];
