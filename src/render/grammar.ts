/** The grammar of a language, printed from the sorts that the kernel checks. */
import {
  type Alternative,
  type Relation,
  type Sort,
  type Term,
  meta,
  node,
} from "../kernel/index.js";
import type { Printer } from "../notation/index.js";

export interface GrammarRow {
  readonly symbol: string;
  /** Empty for integers and names. */
  readonly alternatives: readonly string[];
  readonly noun: string;
}

export function grammarRows(printer: Printer): GrammarRow[] {
  const ellipsis = printer.token("…");
  const show = (alternative: Alternative): string => printer.print(outline(alternative));
  const alternativesOf = (sort: Sort): string[] => {
    if (sort.kind === "terms") return sort.alternatives.map(show);
    if (sort.kind !== "collection") return [];
    const items =
      sort.item.kind === "terms" && !printer.notation.table.sorts.includes(sort.item)
        ? sort.item.alternatives
        : [sort.item];
    const marker = meta("…", sort.item, 0);
    const sample = printer.print(node(sort.operator, [...items.map(outline), marker]));
    return [sample.replace(printer.print(marker), ellipsis)];
  };
  return printer.notation.table.sorts.map((sort) => ({
    symbol: show(sort),
    alternatives: alternativesOf(sort),
    noun: sort.noun,
  }));
}

/** A judgment or a production, with the letter of each sort in place of its arguments. */
export function outline(shape: Alternative | Relation): Term {
  if ("outputs" in shape) {
    const primed = (sort: Sort, i: number): Term => {
      const earlier = shape.sorts.slice(0, i).filter((other) => other === sort).length;
      return meta(sort.symbol + "'".repeat(earlier), sort, i);
    };
    return node(shape, shape.sorts.map(primed));
  }
  // A sort with one member, such as the empty context, or with no letter, is shown by its one form.
  const only = shape.kind === "terms" && shape.alternatives.length === 1 && shape.alternatives[0];
  if (only && only.kind === "production" && (only.sorts.length === 0 || shape.symbol === "")) {
    return outline(only);
  }
  if (shape.kind !== "production") return meta(shape.symbol, shape, 0);
  return node(shape.operator, shape.sorts.map(outline));
}
