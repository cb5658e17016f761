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
import {
  Notation,
  Printer,
  moreThan,
  parseJudgment,
  parseTerm,
  quote,
} from "../../notation/index.js";
import { diceFrom, randomTerm } from "../../search/index.js";
import { rulesLimits } from "../reading/limits.js";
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

/** Also refuses a sort whose members are all too large to try out. */
export function refuseEmptySorts(grammar: Grammar): void {
  const declared = declaredSorts(grammar);
  const least = leastSizes(declared.map(([sort]) => sort));
  forAll(declared, ([sort, origin]) => {
    const size = least.get(sort) ?? Infinity;
    if (size === Infinity) {
      origin.fail(
        `this grammar loops: every form of ${sort.symbol} needs a smaller one, so it has no members`,
      );
    }
    if (size > rulesLimits.leastMember) {
      origin.fail(
        `every member of ${sort.symbol} has ${moreThan(rulesLimits.leastMember, "nodes")}`,
      );
    }
  });
}

/** The size of the smallest member of each of `sorts`, as a least fixed point. */
function leastSizes(sorts: readonly Sort[]): Map<Sort, number> {
  const least = new Map(sorts.map((sort) => [sort, Infinity]));
  const known = (sort: Sort): number => {
    if (!least.has(sort)) least.set(sort, Infinity);
    return least.get(sort) ?? Infinity;
  };
  const ofForm = (it: Alternative): number =>
    it.kind === "production" ? it.sorts.reduce((sum, sort) => sum + known(sort), 1) : known(it);
  const ofSort = (sort: Sort): number => {
    if (sort.kind === "terms") return Math.min(...sort.alternatives.map(ofForm));
    return sort.kind === "collection" && sort.hasLength?.(0) === false ? 1 + known(sort.item) : 1;
  };
  for (let isBusy = true; isBusy;) {
    isBusy = false;
    for (const [sort, before] of least) {
      const size = ofSort(sort);
      least.set(sort, size);
      isBusy ||= size < before;
    }
  }
  return least;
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
