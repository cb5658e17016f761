/** The terms, types and results of impς: §1. Both of its presentations share them. */
import {
  type Int,
  type Name,
  type Node,
  type Term,
  type TermSort,
  integers,
  names,
  operator,
  production,
  subterms,
  terms,
} from "../../kernel/index.js";
import { type FiniteMap, type MapKit, finiteMaps } from "../shared/maps.js";

export type Expr = Name | Obj | Select | Update | Clone | Let;
export interface Method extends Node<"method", readonly [self: Name, body: Expr]> {}
export interface Obj extends FiniteMap<Name, Method, "object"> {}
export interface Select extends Node<"select", readonly [a: Expr, l: Name]> {}
export interface Update extends Node<"update", readonly [a: Expr, l: Name, m: Method]> {}
export interface Clone extends Node<"clone", readonly [a: Expr]> {}
export interface Let extends Node<"let", readonly [x: Name, a: Expr, b: Expr]> {}

export interface Type extends FiniteMap<Name, Type, "type"> {}
export type Result = FiniteMap<Name, Int, "result">;
export type MethodType = Node<"method type", readonly [self: Type, returns: Type]>;
export type StoreType = FiniteMap<Int, MethodType, "store type">;

const x = names("x", "a variable", ["x", "y", "z", "u", "w"]);
const l = names("l", "a label", ["l", "m", "n"]);
const ι = integers("ι", "a location", false);

export const method = operator<Method>("method", { binders: [{ at: 0, space: x, scope: [1] }] });
export const select = operator<Select>("select");
export const update = operator<Update>("update");
export const clone = operator<Clone>("clone");
export const letIn = operator<Let>("let", { binders: [{ at: 0, space: x, scope: [2] }] });
export const methodType = operator<MethodType>("method type");

const m: TermSort<Method> = terms("m", "a method", () => [production(method, x, a)]);
export const objects: MapKit<Name, Method, "object"> = finiteMaps("object", {
  symbol: "o",
  noun: "an object",
  keys: l,
  values: () => m,
});
const a: TermSort<Expr> = terms("a", "a term", () => [
  x,
  objects.sort,
  production(select, a, l),
  production(update, a, l, m),
  production(clone, a),
  production(letIn, x, a, a),
]);

export const objectTypes: MapKit<Name, Type, "type"> = finiteMaps("type", {
  symbol: "A",
  noun: "a type",
  keys: l,
  values: () => objectTypes.sort,
});
export const results = finiteMaps("result", {
  symbol: "v",
  noun: "a result",
  keys: l,
  values: () => ι,
  injective: true,
});

const A = objectTypes.sort;
const M: TermSort<MethodType> = terms("M", "a method type", () => [production(methodType, A, A)]);
export const storeTypes = finiteMaps("store type", {
  symbol: "Σ",
  noun: "a store type",
  keys: ι,
  values: () => M,
});

const v = results.sort;
export const termSorts = {
  x,
  y: x,
  z: x,
  l,
  ι,
  a,
  b: a,
  m,
  A,
  B: A,
  C: A,
  v,
  w: v,
  M,
  Σ: storeTypes.sort,
};

export function isExpr(term: Term): term is Expr {
  if (term.kind === "name") return term.space === x;
  return term.kind === "node" && ["object", "select", "update", "clone", "let"].includes(term.tag);
}

/** The number of terms within `term`. Labels and binding occurrences are no terms. */
export function termCount(term: Term): number {
  const parts = subterms(term);
  const binders = parts.filter((it) => it.kind === "node" && ["method", "let"].includes(it.tag));
  return parts.filter(isExpr).length - binders.length;
}

/** The locations that `term` mentions, in order of occurrence. */
export function locationsIn(term: Term): Int[] {
  return subterms(term).filter((part) => part.kind === "int");
}

/** Orders the entries of an object, a type or a result. */
export function byLabel(first: Term, second: Term): number {
  const [one, other] = [first, second].map((entry) =>
    entry.kind === "node" && entry.args[0].kind === "name" ? entry.args[0].text : "",
  );
  return one < other ? -1 : Number(one > other);
}
