/** The grammar and the notation table, joined into the ways in which each sort can be written. */
import { type Production, type Sort, type Term, inhabits, node } from "../kernel/index.js";
import type { Layout, Notation } from "./notation.js";

export interface Reading extends Layout {
  readonly sorts: readonly Sort[];
  readonly build: (args: readonly Term[]) => Term;
}

export interface Readings {
  /** Sorts whose members are members of this one. */
  readonly included: readonly Sort[];
  /** Forms that start with a member of this very sort, as `e + e` does. */
  readonly continuing: readonly Reading[];
  readonly starting: readonly Reading[];
}

const cache = new WeakMap<Notation, Map<Sort, Readings>>();

export function readingsOf(notation: Notation, sort: Sort): Readings {
  const known = cache.get(notation) ?? new Map<Sort, Readings>();
  let readings = known.get(sort);
  if (readings === undefined) {
    readings = collect(notation, sort);
    cache.set(notation, known.set(sort, readings));
  }
  return readings;
}

export function readingsOfProduction(
  notation: Notation,
  { operator, sorts }: Pick<Production, "operator" | "sorts">,
): Reading[] {
  return notation
    .formsOf(operator)
    .filter(({ given }) => given === undefined || inhabits(given[1], sorts[given[0]]))
    .map(({ pieces, level, readableAt, given }) => {
      const whole = (args: readonly Term[]): readonly Term[] =>
        given ? sorts.map((_, i) => (i === given[0] ? given[1] : args[i])) : args;
      return { pieces, level, readableAt, sorts, build: (args) => node(operator, whole(args)) };
    });
}

function collect(notation: Notation, sort: Sort): Readings {
  const alternatives = sort.kind === "terms" ? sort.alternatives : [];
  const all = [
    ...alternatives
      .filter((it) => it.kind === "production")
      .flatMap((it) => readingsOfProduction(notation, it)),
    ...notation.sugarsFor(sort).map((sugar): Reading => {
      const { pieces, level, readableAt, sorts } = sugar;
      return { pieces, level, readableAt, sorts, build: (args) => sugar.expand(...args) };
    }),
  ];
  const continues = ({ pieces, sorts }: Reading): boolean => {
    const first = pieces.at(0);
    return first?.kind === "hole" && sorts[first.index] === sort;
  };
  return {
    included: alternatives.filter((it) => it.kind !== "production"),
    continuing: all.filter(continues),
    starting: all.filter((reading) => !continues(reading)),
  };
}
