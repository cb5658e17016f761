/** The grammar and the notation table, joined into the ways in which each sort can be written. */
import { type Production, type Sort, type Term, inhabits, node } from "../kernel/index.js";
import type { Layout, Notation } from "./notation.js";
import type { Sugar } from "./table.js";

export interface Reading extends Layout {
  readonly sorts: readonly Sort[];
  /** The symbol that it starts with, if it starts with one. */
  readonly opener: string | undefined;
  readonly build: (args: readonly Term[]) => Term | undefined;
}

export interface Readings {
  /** Sorts whose members are members of this one. */
  readonly included: readonly Sort[];
  /** Forms that start with a member of this very sort, as `e + e` does. */
  readonly continuing: readonly Reading[];
  readonly starting: readonly Reading[];
}

/** The readings of one notation, each worked out when it is first asked for. */
export class Grammar {
  private readonly bySort = new Map<Sort, Readings>();
  private ofJudgments: readonly Reading[] | undefined;

  constructor(private readonly notation: Notation) {}

  of(sort: Sort): Readings {
    let readings = this.bySort.get(sort);
    if (readings === undefined) this.bySort.set(sort, (readings = collect(this.notation, sort)));
    return readings;
  }

  get judgments(): readonly Reading[] {
    const { relations, table } = this.notation;
    return (this.ofJudgments ??= [
      ...relations.flatMap((it) =>
        readingsOfProduction(this.notation, { operator: it, sorts: it.sorts }),
      ),
      ...(table.judgments ? this.of(table.judgments).starting : []),
    ]);
  }
}

const grammars = new WeakMap<Notation, Grammar>();

export function grammarOf(notation: Notation): Grammar {
  let grammar = grammars.get(notation);
  if (grammar === undefined) grammars.set(notation, (grammar = new Grammar(notation)));
  return grammar;
}

function readingsOfProduction(
  notation: Notation,
  { operator, sorts }: Pick<Production, "operator" | "sorts">,
): Reading[] {
  return notation
    .formsOf(operator)
    .filter(({ given }) => given === undefined || inhabits(given[1], sorts[given[0]]))
    .map((form) => {
      const { given } = form;
      return reading(form, sorts, (args) =>
        node(operator, given ? sorts.map((_, i) => (i === given[0] ? given[1] : args[i])) : args),
      );
    });
}

function reading(layout: Layout, sorts: readonly Sort[], build: Reading["build"]): Reading {
  const { pieces, level, readableAt } = layout;
  const first = pieces.at(0);
  const opener = first?.kind === "token" ? first.text : undefined;
  return { pieces, level, readableAt, sorts, opener, build };
}

/** Sugar may take its arguments apart, as `fun x y → e` does. It has no reading if one is a `?`. */
function expanded(sugar: Sugar, args: readonly Term[]): Term | undefined {
  try {
    return sugar.expand(...args);
  } catch (error) {
    if (error instanceof TypeError && args.some((arg) => !arg.ground)) return undefined;
    throw error;
  }
}

function collect(notation: Notation, sort: Sort): Readings {
  const alternatives = sort.kind === "terms" ? sort.alternatives : [];
  const all = [
    ...alternatives
      .filter((it) => it.kind === "production")
      .flatMap((it) => readingsOfProduction(notation, it)),
    ...notation.sugarsFor(sort).map((it) => reading(it, it.sorts, (args) => expanded(it, args))),
  ];
  const continues = ({ pieces, sorts }: Reading): boolean => {
    const first = pieces.at(0);
    return first?.kind === "hole" && sorts[first.index] === sort;
  };
  return {
    included: alternatives.filter((it) => it.kind !== "production"),
    continuing: all.filter(continues),
    starting: all.filter((it) => !continues(it)),
  };
}
