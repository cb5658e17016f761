/**
 * What the typing rules do with indices. A derivation does not write its witnesses, so `solve`
 * reads them off the types, and `apply` then checks them by plain substitution.
 */
import {
  type Callable,
  type Name,
  type Node,
  type Term,
  boundNames,
  collection,
  equal,
  freeNames,
  freshName,
  inhabits,
  metafunction,
  name,
  operator,
  predicate,
  terms,
} from "../../kernel/index.js";
import {
  type Index,
  type Indices,
  type Variables,
  indexSorts,
  indices,
  noVariables,
  variables,
  withIndices,
} from "./indices.js";
import { facing, template, witnesses } from "./matching.js";
import { type Components, type Type, asType } from "./types.js";

const { i, I } = indexSorts;

/** Several types or contexts, for a condition that speaks of them all. */
export interface Together extends Node<"together"> {}
export const together = operator<Together>("together");
export const togetherLists = collection(
  "(…)",
  "a list",
  together,
  terms("…", "an item", () => []),
);

const areKnown = (...parts: readonly Term[]): boolean => parts.every((it) => it.ground);

/** `X[N/I]` */
export const instance = metafunction<[X: Term, I: Variables, N: Indices], Term>({
  tag: "instance",
  apply: ([X, { args: is }, { args: ns }]) =>
    is.length === ns.length ? withIndices(X, is, ns) : undefined,
  solve: ([X, is], result) =>
    areKnown(X, result) && inhabits(is, I)
      ? [[X, is, indices(...witnesses(is.args, X, result))]]
      : undefined,
});

/** `a = ρ[n/i]` and `b = ρ[m/i]` */
export const rewrites = predicate<[a: Term, b: Term, ρ: Term, i: Name, n: Index, m: Index]>({
  tag: "rewrites",
  holds: ([a, b, ρ, i, n, m]) =>
    equal(withIndices(ρ, [i], [n]), a) && equal(withIndices(ρ, [i], [m]), b),
  solve([a, b, , , n, m]) {
    if (!areKnown(a, b, n, m)) return undefined;
    const hole = freshName(name(i, "i"), [a, b, n, m].flatMap(freeNames));
    return [[a, b, template(a, b, hole, n, m), hole, n, m]];
  },
});

/** `I ∉ FV(…)` */
export const avoids = predicate<[I: Variables, others: Together]>({
  tag: "avoids",
  holds: (args) => firstCaught(...args) === undefined,
});

export function firstCaught({ args: is }: Variables, others: Together): Name | undefined {
  return is.find((it) => others.args.some((other) => freeNames(other).includes(it)));
}

export const isNotEmpty = predicate<[list: Node]>({
  tag: "not empty",
  holds: ([list]) => list.args.length > 0,
});

/** What a premise calls the indices that `formal` has for `own`, where it has `actual` instead. */
export function namesFor(own: readonly Name[], formal: Term, actual: Term): Variables {
  const found = facing(own, formal, actual);
  const chosen = own.map((it) => {
    // One that does not occur may have any new name, and nobody can write this one.
    if (!freeNames(formal).includes(it)) return name(i, `${it.text}°`);
    const other = found.get(it);
    return other?.kind === "name" ? other : it;
  });
  return variables(...(new Set(chosen).size === own.length ? chosen : own));
}

/** A quantifier, for the rules whose premises may rename what it binds. */
export function quantifier<Rest extends readonly Term[], R extends Term>(
  tag: string,
  build: (I: Variables, ...rest: Rest) => R,
): Callable<[Variables, ...Rest], R> {
  return metafunction<[Variables, ...Rest], R>({
    tag,
    apply: ([is, ...rest]) => build(is, ...rest),
    solve([, ...rest], result) {
      if (!areKnown(result, ...rest)) return undefined;
      const own = result.kind === "node" ? boundNames(result).flat() : [];
      if (result.kind !== "node" || own.length === 0) return [[noVariables, ...rest]];
      const named = namesFor(own, together(...result.args.slice(1)), together(...rest));
      return [named, noVariables].map((is) => [is, ...rest]);
    },
  });
}

/** `∃I(T)`, where a list of one type may also be that type. */
export const someOf = quantifier("some", (is, T: Components): Type => asType(T.args, is));
