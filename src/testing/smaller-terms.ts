/** Candidates for shrinking a term. They need not keep any hypothesis: the caller sees to that. */
import {
  type Name,
  type Node,
  type Sort,
  type Term,
  boundIn,
  freeNames,
  inhabits,
  integer,
  node,
  substitute,
  subterms,
} from "../kernel/index.js";
import { alternativesOf, smallTerms } from "../search/index.js";

/** What a term steps to, by the language's own rules. */
export type Contraction = (term: Term) => Iterable<Term>;

/** Members of `sort` that are simpler than `term`, with the boldest changes first. */
export function* smallerTerms(
  term: Term,
  sort: Sort,
  contract: Contraction,
): IterableIterator<Term> {
  const places: Place[] = [{ term, sort, scope: [], replace: (it) => it }];
  for (const place of places) {
    for (const candidate of replacements(place, contract)) {
      if (isSimpler(candidate, place.term) && inhabits(candidate, place.sort)) {
        yield place.replace(candidate);
      }
    }
    if (place.term.kind === "node") places.push(...placesWithin(place.term, place));
  }
}

interface Place {
  readonly term: Term;
  readonly sort: Sort;
  readonly scope: readonly Name[];
  /** The whole term, with another part in this place. */
  readonly replace: (part: Term) => Term;
}

function* replacements({ term, sort, scope }: Place, contract: Contraction): Iterable<Term> {
  if (term.kind === "int") yield* [integer(0n), integer(1n)];
  if (term.kind !== "node") return;
  if (sort.kind === "collection") {
    for (const i of term.args.keys()) yield node(term.operator, term.args.toSpliced(i, 1));
    return;
  }
  const small = smallTerms(sort, 2, [...new Set([...scope, ...freeNames(term)])]).filter(
    (it) => it.size <= 2,
  );
  yield* small;
  yield* subterms(term)
    .slice(1)
    .sort((a, b) => a.size - b.size);
  yield* contract(term);
  yield* unbound(term, small);
}

/** The body of a binder, with its variable replaced by another argument or by a small term. */
function* unbound(term: Node, small: readonly Term[]): Iterable<Term> {
  for (const [i, body] of term.args.entries()) {
    const bound = boundIn(term, i).filter((x) => freeNames(body).includes(x));
    if (bound.length === 0 || body.kind !== "node") continue;
    const others = term.args.filter((_, j) => boundIn(term, j).length === 0);
    for (const value of [...others, ...small]) {
      yield substitute(body, new Map(bound.map((x) => [x, value])));
    }
  }
}

function placesWithin(term: Node, outer: Place): Place[] {
  return sortsWithin(term, outer.sort).map((sort, i) => ({
    term: term.args[i],
    sort,
    scope: [...outer.scope, ...boundIn(term, i)],
    replace: (part) => outer.replace(node(term.operator, term.args.with(i, part))),
  }));
}

/** The sorts that the arguments of `term` have, where it stands for a member of `sort`. */
export function sortsWithin(term: Node, sort: Sort): readonly Sort[] {
  const form = alternativesOf(sort).find(
    (it) =>
      "operator" in it &&
      it.operator === term.operator &&
      (it.kind !== "production" || it.sorts.every((each, i) => inhabits(term.args[i], each))),
  );
  if (form?.kind === "collection") return term.args.map(() => form.item);
  return form?.kind === "production" ? form.sorts : [];
}

/** A well-founded order, so that shrinking ends. */
function isSimpler(a: Term, b: Term): boolean {
  if (a.kind !== "int" || b.kind !== "int") return a.size < b.size;
  return a.value >= 0n && (b.value < 0n || a.value < b.value);
}
