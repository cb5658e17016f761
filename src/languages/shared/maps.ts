/** Finite maps, such as typing contexts and stores: collections of entries with different keys. */
import {
  type CollectionSort,
  type Constructor,
  type Key,
  type Metafunction,
  type Node,
  type Predicate,
  type Sort,
  type Term,
  collection,
  equal,
  metafunction,
  node,
  operator,
  predicate,
  production,
  terms,
} from "../../kernel/index.js";

export type Entry<K extends Term, V extends Term> = Node<string, readonly [K, V]>;
export type FiniteMap<K extends Term, V extends Term, Tag extends string = string> = Node<
  Tag,
  readonly Entry<K, V>[]
>;

export interface MapShape<K extends Term, V extends Term> {
  readonly symbol: string;
  readonly noun: string;
  readonly keys: Sort<K>;
  /** Asked for on first use, so that a map can hold maps of its own sort. */
  readonly values: () => Sort<V>;
  /** It is a stack: order counts, and `extend` adds a new key at the end. */
  readonly ordered?: boolean;
  /** No two keys have one value. */
  readonly injective?: boolean;
  /** A repeated key is no syntax error: the language has it break well-formedness instead. */
  readonly mayRepeat?: boolean;
}

export interface MapKit<
  K extends Term,
  V extends Term,
  Tag extends string = string,
  M extends FiniteMap<K, V, Tag> = FiniteMap<K, V, Tag>,
> {
  readonly sort: CollectionSort<M>;
  readonly entry: Constructor<Entry<K, V>>;
  readonly entries: Sort<Entry<K, V>>;
  readonly empty: M;
  readonly of: (pairs: readonly (readonly [K, V])[]) => M;
  /** The map with one more entry, or with an entry overwritten in its place. */
  readonly with: (map: M, key: K, value: V) => M;
  readonly without: (map: M, key: K) => M;
  /** For rules: `Γ, x : τ`, `Γ(x)` and `x ∉ dom Γ`. */
  readonly extend: Metafunction & ((map: M, key: K, value: V) => M);
  readonly lookup: Metafunction & ((map: M, key: K) => V);
  readonly absent: Predicate<[key: K, map: M]>;
}

export function keysOf<K extends Term>(map: FiniteMap<K, Term>): K[] {
  return map.args.map((entry) => entry.args[0]);
}

export function valuesOf<V extends Term>(map: FiniteMap<Term, V>): V[] {
  return map.args.map((entry) => entry.args[1]);
}

export function pairsOf<K extends Term, V extends Term>(map: FiniteMap<K, V>): (readonly [K, V])[] {
  return map.args.map((entry) => entry.args);
}

export function valueAt<V extends Term>(map: FiniteMap<Term, V>, key: Term): V | undefined {
  for (const { args } of map.args) if (equal(args[0], key)) return args[1];
  return undefined;
}

/** `valueAt`, for a key that must be there. */
export function at<V extends Term>(map: FiniteMap<Term, V>, key: Term): V {
  const value = valueAt(map, key);
  if (value === undefined) throw new RangeError(`a ${map.tag} lacks an entry that it must have`);
  return value;
}

export function hasKey(map: FiniteMap<Term, Term>, key: Term): boolean {
  return valueAt(map, key) !== undefined;
}

/** The first key of `map` that `other` lacks. */
export function keyOutside<K extends Term>(
  map: FiniteMap<K, Term>,
  other: FiniteMap<Term, Term>,
): K | undefined {
  return keysOf(map).find((key) => !hasKey(other, key));
}

export function sameKeys(a: FiniteMap<Term, Term>, b: FiniteMap<Term, Term>): boolean {
  return a.args.length === b.args.length && keyOutside(a, b) === undefined;
}

/** The first key of `map` at which `larger` does not have the same value. */
export function keyNotKept<K extends Term>(
  map: FiniteMap<K, Term>,
  larger: FiniteMap<Term, Term>,
): K | undefined {
  return pairsOf(map).find(([key, value]) => {
    const other = valueAt(larger, key);
    return other === undefined || !equal(other, value);
  })?.[0];
}

export function finiteMaps<K extends Term, V extends Term, Tag extends string>(
  tag: Tag,
  {
    symbol,
    noun,
    keys,
    values,
    ordered = false,
    injective = false,
    mayRepeat = false,
  }: MapShape<K, V>,
): MapKit<K, V, Tag> {
  type M = FiniteMap<K, V, Tag>;
  const map = operator<M>(tag, { unordered: !ordered });
  const entry = operator<Entry<K, V>>(`${tag} entry`);
  const entries = terms<Entry<K, V>>(`${symbol} entry`, keys.noun, () => [
    production(entry, keys, values()),
  ]);
  const part =
    (i: number): Key =>
    (item) =>
      item.kind === "node" ? item.args[i] : undefined;

  const withEntry = (m: M, key: K, value: V): M => {
    const added = entry(key, value);
    for (let i = 0; i < m.args.length; i++) {
      if (equal(m.args[i].args[0], key)) return map(...m.args.with(i, added));
    }
    return map(...m.args, added);
  };

  return {
    sort: collection(
      symbol,
      noun,
      map,
      entries,
      ...(mayRepeat ? [] : [part(0)]),
      ...(injective ? [part(1)] : []),
    ),
    entry,
    entries,
    empty: map(),
    of: (pairs) => map(...pairs.map((pair) => entry(...pair))),
    with: withEntry,
    without: (m, key) => map(...m.args.filter((it) => !equal(it.args[0], key))),
    extend: metafunction<[M, K, V], M>({
      tag: `extend ${tag}`,
      inspects: ["top", "all", "nothing"],
      apply: ([m, key, value]) =>
        ordered && hasKey(m, key) ? undefined : withEntry(m, key, value),
      solve: ordered ? lastEntry : newEntries,
    }),
    lookup: metafunction<[M, K], V>({
      tag: `lookup ${tag}`,
      inspects: ["top", "all"],
      apply: ([m, key]) => valueAt(m, key),
      solve: ([m, key]) =>
        m.kind === "node" && key.kind === "meta" ? entriesOf(m).map(([it]) => [m, it]) : undefined,
    }),
    absent: predicate<[K, M]>({
      tag: `absent ${tag}`,
      inspects: ["all", "top"],
      asksFresh: true,
      holds: ([key, m]) => !hasKey(m, key),
    }),
  };
}

function entriesOf(term: Term): (readonly Term[])[] {
  return term.kind === "node" ? term.args.map((it) => (it.kind === "node" ? it.args : [])) : [];
}

/** A premise's context shows what the bound variable is called there: it is the new key. */
function newEntries([m]: readonly Term[], result: Term): Term[][] | undefined {
  if (m.kind !== "node") return undefined;
  const isNew = ([key]: readonly Term[]): boolean => !entriesOf(m).some(([old]) => equal(old, key));
  const added = entriesOf(result).filter(isNew);
  return added.length > 0 ? added.map(([key, value]) => [m, key, value]) : undefined;
}

function lastEntry(_: readonly Term[], result: Term): Term[][] | undefined {
  if (result.kind !== "node") return undefined;
  const rest = node(result.operator, result.args.slice(0, -1));
  return entriesOf(result)
    .slice(-1)
    .map((last) => [rest, ...last]);
}

/** The part of `term` that the argument indices of `path` lead to, if it has one there. */
export function partAt(term: Term, path: readonly number[]): Term | undefined {
  return path.reduce<Term | undefined>(
    (part, i) => (part?.kind === "node" ? part.args[i] : undefined),
    term,
  );
}

/** For a family of premises: the length of the list or map that `path` leads to in a goal. */
export function sizeAt(...path: number[]): (goal: Node) => number {
  return (goal) => {
    const list = partAt(goal, path);
    return list?.kind === "node" ? list.args.length : 0;
  };
}
