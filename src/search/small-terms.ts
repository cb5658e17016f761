/** The smallest members of a sort. */
import {
  type Name,
  type Sort,
  type Term,
  boundBy,
  inhabits,
  integer,
  name,
  node,
} from "../kernel/index.js";
import { alternativesOf } from "./forms.js";

/** Deep enough for the smallest member of any sort met in practice. */
const DEEPEST = 6;

/**
 * The terms of `sort` that are at most `depth` deep, over the integer 0, empty collections and the
 * names of `scope`. A sort that is nothing but names, or lists that cannot be empty, gives a sample.
 */
export function smallTerms(sort: Sort, depth: number, scope: readonly Name[]): Term[] {
  if (sort.kind === "names") return [name(sort, sort.samples[0])];
  if (sort.kind === "collection" && sort.hasLength?.(0) === false) {
    const length = [1, 2].find(sort.hasLength) ?? 0;
    const item = depth > 1 ? smallTerms(sort.item, depth - 1, scope).slice(0, 1) : [];
    const lists = item.map((it) => node(sort.operator, new Array<Term>(length).fill(it)));
    return lists.filter((it) => inhabits(it, sort));
  }
  return alternativesOf(sort).flatMap((alternative): Term[] => {
    switch (alternative.kind) {
      case "integers":
        return [integer(0n)];
      case "names":
        return scope.filter((x) => x.space === alternative);
      case "collection":
        return alternative.hasLength?.(0) === false ? [] : [node(alternative.operator, [])];
      case "production": {
        const { operator, sorts } = alternative;
        if (depth <= 1 && sorts.length > 0) return [];
        const tuples = sorts.reduce<Term[][]>(
          (prefixes, inner, i) =>
            prefixes.flatMap((args) => {
              const binders = operator.binders.filter((it) => it.at < i && it.scope.includes(i));
              const visible = [...scope, ...binders.flatMap((it) => boundBy(it, args[it.at]))];
              return smallTerms(inner, depth - 1, visible).map((arg) => [...args, arg]);
            }),
          [[]],
        );
        return tuples.map((args) => node(operator, args));
      }
    }
  });
}

/** It is closed if it can be. A type over nothing but atoms cannot. */
export function leastTerm(sort: Sort): Term {
  const least = leastOver(sort, []) ?? leastOver(sort, samplesWithin(sort));
  if (least === undefined) throw new Error(`The sort ${sort.symbol} has no small member`);
  return least;
}

function leastOver(sort: Sort, scope: readonly Name[]): Term | undefined {
  for (let depth = 1; depth <= DEEPEST; depth++) {
    const least = smallTerms(sort, depth, scope).at(0);
    if (least !== undefined) return least;
  }
  return undefined;
}

/** One name of each space that the members of `sort` can hold. */
function samplesWithin(sort: Sort): Name[] {
  const reached = new Set(alternativesOf(sort));
  for (const form of reached) {
    const parts = form.kind === "production" ? form.sorts : "item" in form ? [form.item] : [];
    for (const inner of parts.flatMap(alternativesOf)) reached.add(inner);
  }
  return [...reached].flatMap((it) => (it.kind === "names" ? [name(it, it.samples[0])] : []));
}
