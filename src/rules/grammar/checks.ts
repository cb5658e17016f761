/** What would keep a grammar from being parsed, or from being printed so that it reads back. */
import * as E from "fp-ts/lib/Either.js";
import {
  type Alternative,
  type Sort,
  type Term,
  equal,
  inhabits,
  node,
  subterms,
} from "../../kernel/index.js";
import { isContextSort } from "../../languages/shared/evaluation-contexts.js";
import { Notation, Printer, parseJudgment, parseTerm, quote } from "../../notation/index.js";
import { diceFrom, randomTerm } from "../../search/index.js";
import { type Text, forAll } from "../reading/text.js";
import type { Grammar } from "./grammar.js";

function declaredSorts({ sorts, origins }: Grammar): [Sort, Text][] {
  return sorts.flatMap((sort) => {
    const origin = origins.get(sort);
    return origin ? [[sort, origin]] : [];
  });
}

/** A sort may start with itself, as in `e + e`, but not by way of another sort. */
export function refuseLoops(grammar: Grammar): void {
  const notation = new Notation(grammar.table(), grammar.relations);
  const starts = (sort: Sort): Sort[] => {
    if (sort.kind === "collection") {
      return notation.listOf(sort.operator)?.brackets ? [] : [sort.item];
    }
    if (sort.kind !== "terms") return [];
    return sort.alternatives.flatMap((it) => {
      if (it.kind !== "production") return [it];
      const first = notation.formOf(it.operator).pieces.at(0);
      return first?.kind === "hole" && it.sorts[first.index] !== sort
        ? [it.sorts[first.index]]
        : [];
    });
  };
  for (const [sort, origin] of declaredSorts(grammar)) {
    const paths = starts(sort).map((next) => [sort, next]);
    const seen = new Set<Sort>();
    for (const path of paths) {
      const last = path[path.length - 1];
      if (last === sort) {
        const way = path
          .map((it) => it.symbol)
          .filter(Boolean)
          .join(", which can start with ");
        origin.fail(
          `this grammar loops: ${way}`,
          "give such a form to the sort that it starts with, or declare the smaller sort `of` the larger",
        );
      }
      if (!seen.has(last)) paths.push(...starts(last).map((next) => [...path, next]));
      seen.add(last);
    }
  }
}

export function refuseEmptySorts(grammar: Grammar): void {
  const hasMember = (it: Alternative, above: readonly Sort[]): boolean => {
    if (it.kind === "production") return it.sorts.every((sort) => hasMember(sort, above));
    if (above.includes(it)) return false;
    if (it.kind === "collection") {
      return it.hasLength?.(0) !== false || hasMember(it.item, [...above, it]);
    }
    return it.kind !== "terms" || it.alternatives.some((inner) => hasMember(inner, [...above, it]));
  };
  forAll(declaredSorts(grammar), ([sort, origin]) => {
    if (!hasMember(sort, [])) {
      origin.fail(
        `this grammar loops: every form of ${sort.symbol} needs a smaller one, so it has no members`,
      );
    }
  });
}

const SAMPLES = 40;
const LARGEST_SAMPLE = 8;

/** Ambiguity cannot be decided, so this prints small terms and sees whether they read back. */
export function refuseAmbiguity(grammar: Grammar, notation: Notation): void {
  const dice = diceFrom(1);
  const printer = new Printer(notation);
  const sample = (sort: Sort, size: number): Term =>
    randomTerm(sort, size, [], { dice, closed: [] });
  const sorts = grammar.sorts.filter((it) => !isContextSort(it));
  const readsBack = (term: Term, sort: Sort | undefined): boolean => {
    const text = printer.print(term);
    const back = sort ? parseTerm(notation, sort, text) : parseJudgment(notation, text);
    return E.isRight(back) && equal(back.right, term);
  };
  const tryOut = (whole: Term, sort?: Sort): void => {
    if (readsBack(whole, sort)) return;
    const isMisread = (part: Term): boolean =>
      sorts.some((it) => inhabits(part, it) && !readsBack(part, it));
    const term = subterms(whole).findLast(isMisread) ?? whole;
    const origins = subterms(term).flatMap((it) =>
      it.kind === "node" ? (grammar.origins.get(it.operator) ?? []) : [],
    );
    origins
      .at(0)
      ?.fail(
        `this grammar is ambiguous: ${quote(printer.print(term))} is a way to write this form, but is not read back as it`,
        "two forms may be written alike, or a sample name may be a keyword. A sort of values is best declared `of` its sort of terms",
      );
  };
  for (let i = 0; i < SAMPLES; i++) {
    const size = 1 + Math.floor((i * LARGEST_SAMPLE) / SAMPLES);
    for (const sort of sorts) tryOut(sample(sort, size), sort);
  }
  for (const relation of notation.relations.filter((it) => grammar.origins.has(it))) {
    for (let size = 1; size <= LARGEST_SAMPLE; size++) {
      const args = relation.sorts.map((sort) => sample(sort, size));
      tryOut(node(relation, args));
    }
  }
}
