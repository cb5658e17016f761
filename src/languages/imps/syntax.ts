/** Stacks, stores and the judgments of the natural semantics: §1. */
import {
  type Int,
  type Name,
  type Node,
  type TermSort,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";
import {
  type Expr,
  type Method,
  type Result,
  type StoreType,
  type Type,
  termSorts,
} from "./terms.js";

export type Stack = FiniteMap<Name, Result, "stack">;
export type Environment = FiniteMap<Name, Type, "environment">;
export type Closure = Node<"closure", readonly [S: Stack, m: Method]>;
export type Store = FiniteMap<Int, Closure, "store">;

const { x, ι, a, m, A, v, Σ } = termSorts;

export const stacks = finiteMaps("stack", {
  symbol: "S",
  noun: "a stack",
  keys: x,
  values: () => v,
  ordered: true,
});
export const environments = finiteMaps("environment", {
  symbol: "E",
  noun: "an environment",
  keys: x,
  values: () => A,
  ordered: true,
});

/** The variables of its stack bind in its method. */
export const closure = operator<Closure>("closure", { binders: [{ at: 0, space: x, scope: [1] }] });
const k: TermSort<Closure> = terms("k", "a closure", () => [production(closure, stacks.sort, m)]);
export const stores = finiteMaps("store", {
  symbol: "σ",
  noun: "a store",
  keys: ι,
  values: () => k,
});

export const sorts = { ...termSorts, S: stacks.sort, E: environments.sort, k, σ: stores.sort };
export const { rule, family } = rulesOver(sorts);
const { S, E, σ } = sorts;

export type Reduces = Node<"reduces", readonly [σ: Store, S: Stack, a: Expr, v: Result, σʹ: Store]>;
export type Subtypes = Node<"subtypes", readonly [E: Environment, A: Type, B: Type]>;
export type Types = Node<"types", readonly [E: Environment, a: Expr, A: Type]>;
export type TypesResult = Node<"typesResult", readonly [Σ: StoreType, v: Result, A: Type]>;
export type TypesStack = Node<"typesStack", readonly [Σ: StoreType, S: Stack, E: Environment]>;
export type TypesStore = Node<"typesStore", readonly [Σ: StoreType, σ: Store]>;
export type Extends = Node<"extends", readonly [Σʹ: StoreType, Σ: StoreType]>;

export const reduces = relation<Reduces>("reduces", {
  title: "Reduction",
  sorts: [σ, S, a, v, σ],
  outputs: [3, 4],
});
export const subtypes = relation<Subtypes>("subtypes", {
  title: "Subtyping",
  sorts: [E, A, A],
  outputs: [],
});
export const types = relation<Types>("types", { title: "Typing", sorts: [E, a, A], outputs: [2] });
export const typesResult = relation<TypesResult>("typesResult", {
  title: "Result typing",
  sorts: [Σ, v, A],
  outputs: [2],
});
export const typesStack = relation<TypesStack>("typesStack", {
  title: "Stack typing",
  sorts: [Σ, S, E],
  outputs: [2],
});
export const typesStore = relation<TypesStore>("typesStore", {
  title: "Store typing",
  sorts: [Σ, σ],
  outputs: [0],
});
export const extension = relation<Extends>("extends", {
  title: "Extension",
  sorts: [Σ, Σ],
  outputs: [],
});

export const relations = [reduces, subtypes, types, typesResult, typesStack, typesStore, extension];
