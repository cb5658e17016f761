/** Finite maps, such as typing contexts: unordered collections of entries with different keys. */
import {
  type CollectionSort,
  type Constructor,
  type Metafunction,
  type Node,
  type Predicate,
  type Sort,
  type Term,
  collection,
  equal,
  metafunction,
  operator,
  predicate,
  production,
  terms,
} from "../../kernel/index.js";

export type Entry<K extends Term, V extends Term> = Node<string, readonly [K, V]>;
export type FiniteMap<K extends Term, V extends Term> = Node<string, readonly Entry<K, V>[]>;

export interface MapKit<K extends Term, V extends Term> {
  readonly sort: CollectionSort<FiniteMap<K, V>>;
  readonly entry: Constructor<Entry<K, V>>;
  readonly empty: FiniteMap<K, V>;
  /** The map with one more entry, or with an entry overwritten. */
  readonly with: (map: FiniteMap<K, V>, key: K, value: V) => FiniteMap<K, V>;
  readonly without: (map: FiniteMap<K, V>, key: K) => FiniteMap<K, V>;
  /** For rules: `Γ, x : τ`, `Γ(x)` and `x ∉ dom Γ`. */
  readonly extend: Metafunction & MapKit<K, V>["with"];
  readonly lookup: Metafunction & ((map: FiniteMap<K, V>, key: K) => V);
  readonly absent: Predicate<[key: K, map: FiniteMap<K, V>]>;
}

export function keysOf<K extends Term>(map: FiniteMap<K, Term>): K[] {
  return map.args.map((entry) => entry.args[0]);
}

export function valueAt<V extends Term>(map: FiniteMap<Term, V>, key: Term): V | undefined {
  return map.args.find((entry) => equal(entry.args[0], key))?.args[1];
}

export function finiteMaps<K extends Term, V extends Term>(
  symbol: string,
  noun: string,
  keys: Sort<K>,
  values: Sort<V>,
): MapKit<K, V> {
  type M = FiniteMap<K, V>;
  const map = operator<M>(symbol, { unordered: true });
  const entry = operator<Entry<K, V>>(`${symbol} entry`);
  const entries = terms<Entry<K, V>>(`${symbol} entry`, keys.noun, () => [
    production(entry, keys, values),
  ]);
  const entriesOf = (term: Term): (readonly Term[])[] =>
    term.kind === "node" ? term.args.map((it) => (it.kind === "node" ? it.args : [])) : [];

  const without = (m: M, key: K): M => map(...m.args.filter((it) => !equal(it.args[0], key)));
  const withEntry = (m: M, key: K, value: V): M => map(...without(m, key).args, entry(key, value));

  return {
    sort: collection(symbol, noun, map, entries, (it) => (it.kind === "node" ? it.args[0] : it)),
    entry,
    empty: map(),
    with: withEntry,
    without,
    extend: metafunction<[M, K, V], M>({
      tag: `extend ${symbol}`,
      inspects: ["top", "all", "nothing"],
      apply: ([m, key, value]) => withEntry(m, key, value),
      // A premise's context shows what the bound variable is called there: it is the new key.
      solve([m], result) {
        if (m.kind !== "node") return undefined;
        const isNew = ([key]: readonly Term[]): boolean =>
          !entriesOf(m).some(([old]) => equal(old, key));
        const added = entriesOf(result).filter(isNew);
        return added.length > 0 ? added.map(([key, value]) => [m, key, value]) : undefined;
      },
    }),
    lookup: metafunction<[M, K], V>({
      tag: `lookup ${symbol}`,
      inspects: ["top", "all"],
      apply: ([m, key]) => valueAt(m, key),
      solve: ([m]) => (m.kind === "node" ? entriesOf(m).map(([key]) => [m, key]) : undefined),
    }),
    absent: predicate<[K, M]>({
      tag: `absent ${symbol}`,
      inspects: ["all", "top"],
      asksFresh: true,
      holds: ([key, m]) => valueAt(m, key) === undefined,
    }),
  };
}
