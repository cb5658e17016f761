/** Sorts: the grammar of a language, as data. */
import { equal } from "./equality.js";
import type { Constructor, Int, Name, Node, Operator, Term } from "./term.js";

interface Described<T> {
  /** The letter that stands for it in rules: `τ`. */
  readonly symbol: string;
  /** What messages call a member, with its article: "a type". */
  readonly noun: string;
  /** Never set: it carries the static type of the members. */
  readonly member?: T;
}

export interface IntSort<T = Term> extends Described<T> {
  readonly kind: "integers";
  readonly signed: boolean;
}

/** A name space. Names of different spaces never bind or equal each other. */
export interface NameSort<T = Term> extends Described<T> {
  readonly kind: "names";
  /** Spellings for names that are made up. */
  readonly samples: readonly string[];
  readonly interned: Map<string, Name>;
}

export interface TermSort<T = Term> extends Described<T> {
  readonly kind: "terms";
  readonly alternatives: readonly Alternative[];
}

export type Key = (item: Term) => Term | undefined;

/** Lists, and with an unordered operator sets and finite maps. */
export interface CollectionSort<T = Term> extends Described<T> {
  readonly kind: "collection";
  readonly operator: Operator;
  readonly item: Sort;
  /** What no two items may share. An item may have no key of some kind. */
  readonly keys: readonly Key[];
  /** The numbers of items that it may have, if not all: there are no 1-tuples. */
  readonly hasLength?: (n: number) => boolean;
}

export type Sort<T = Term> = IntSort<T> | NameSort<T> | TermSort<T> | CollectionSort<T>;

export interface Production {
  readonly kind: "production";
  readonly operator: Operator;
  readonly sorts: readonly Sort[];
}

export type Alternative = Sort | Production;

export type SortsOf<Args extends readonly Term[]> = { readonly [I in keyof Args]: Sort<Args[I]> };

export function integers(symbol: string, noun: string, signed = true): IntSort<Int> {
  return { kind: "integers", symbol, noun, signed };
}

export function names(symbol: string, noun: string, samples: readonly string[]): NameSort<Name> {
  return { kind: "names", symbol, noun, samples, interned: new Map() };
}

/** The alternatives are asked for on first use, so that sorts can refer to each other. */
export function terms<T extends Term>(
  symbol: string,
  noun: string,
  define: () => readonly Alternative[],
): TermSort<T> {
  return new DefinedSort(symbol, noun, define);
}

class DefinedSort<T> implements TermSort<T> {
  readonly kind = "terms";
  private defined: readonly Alternative[] | undefined;

  constructor(
    readonly symbol: string,
    readonly noun: string,
    private readonly define: () => readonly Alternative[],
  ) {}

  get alternatives(): readonly Alternative[] {
    return (this.defined ??= this.define());
  }
}

export function collection<N extends Node>(
  symbol: string,
  noun: string,
  operator: Constructor<N>,
  item: Sort<N["args"][number]>,
  ...keys: Key[]
): CollectionSort<N> {
  return { kind: "collection", symbol, noun, operator, item, keys };
}

export function production<N extends Node>(
  operator: Constructor<N>,
  ...sorts: SortsOf<N["args"]>
): Production {
  return { kind: "production", operator, sorts };
}

/** Whether `term` is a ground member of `sort`. */
export function inhabits<T extends Term>(term: Term, sort: Sort<T>): term is T {
  if (term.kind !== "node") return matches(term, sort);
  if (term.knownSort === sort) return true;
  if (!term.ground || !matches(term, sort)) return false;
  term.knownSort = sort;
  return true;
}

function matches(term: Term, alternative: Alternative): boolean {
  switch (alternative.kind) {
    case "integers":
      return term.kind === "int" && (alternative.signed || term.value >= 0n);
    case "names":
      return term.kind === "name" && term.space === alternative;
    case "terms":
      for (const inner of alternative.alternatives) {
        const isOther =
          inner.kind === "production" && (term.kind !== "node" || inner.operator !== term.operator);
        if (!isOther && matches(term, inner)) return true;
      }
      return false;
    case "production": {
      const { operator, sorts } = alternative;
      if (term.kind !== "node" || term.operator !== operator) return false;
      if (term.args.length !== sorts.length) return false;
      for (let i = 0; i < sorts.length; i++) if (!inhabits(term.args[i], sorts[i])) return false;
      return true;
    }
    case "collection":
      if (term.kind !== "node" || term.operator !== alternative.operator) return false;
      if (alternative.hasLength?.(term.args.length) === false) return false;
      for (const item of term.args) if (!inhabits(item, alternative.item)) return false;
      return repeatedKey(term.args, alternative) < 0;
  }
}

/** The index of an item that shares a key with an earlier one, or -1. */
export function repeatedKey(items: readonly Term[], { keys }: CollectionSort): number {
  if (items.length < 2) return -1;
  for (const keyOf of keys) {
    if (items.length <= FEW) {
      const repeat = repeatAmongFew(items.map(keyOf));
      if (repeat >= 0) return repeat;
      continue;
    }
    const atoms = new Set<unknown>();
    const others: Term[] = [];
    for (let i = 0; i < items.length; i++) {
      const key = keyOf(items[i]);
      if (key === undefined) continue;
      if (key.kind === "node") {
        if (others.some((other) => equal(other, key))) return i;
        others.push(key);
      } else {
        const atom = key.kind === "int" ? key.value : key;
        if (atoms.has(atom)) return i;
        atoms.add(atom);
      }
    }
  }
  return -1;
}

/** Up to this many keys, to compare each pair is quicker than to fill a set. */
const FEW = 12;

function repeatAmongFew(keys: readonly (Term | undefined)[]): number {
  for (let i = 1; i < keys.length; i++) {
    for (let j = 0; j < i; j++) {
      const a = keys[i];
      const b = keys[j];
      if (a && b && (a.kind === "name" ? a === b : equal(a, b))) return i;
    }
  }
  return -1;
}

/** The alternatives of `sort`, with those of the term sorts that it includes spliced in. */
export function leaves(sort: Alternative): Exclude<Alternative, TermSort>[] {
  return sort.kind === "terms" ? sort.alternatives.flatMap(leaves) : [sort];
}
