/** `Γ[xᵢ : τᵢ]`: several entries put into a map at once, as a pattern or a procedure does. */
import {
  type Callable,
  type CollectionSort,
  type Name,
  type Node,
  type Term,
  collection,
  equal,
  metafunction,
  operator,
} from "../../kernel/index.js";
import { type Entry, type FiniteMap, type MapKit, pairsOf, valueAt } from "./maps.js";

type Entries<V extends Term> = Node<"entries", readonly Entry<Name, V>[]>;

export interface Declarations<V extends Term, M extends Term> {
  readonly entryList: CollectionSort;
  readonly entries: (pairs: readonly (readonly [Name, V])[]) => Entries<V>;
  /** The map with the entries added or overwritten. */
  readonly over: Callable<[M, Entries<V>], M>;
  /** The map that has the entries and no others. */
  readonly only: Callable<[Entries<V>], M>;
}

/** How many namings of the entries are tried, where a premise has renamed them. */
const MOST_NAMINGS = 5040;

export function declarationsIn<V extends Term, Tag extends string>(
  maps: MapKit<Name, V, Tag>,
): Declarations<V, FiniteMap<Name, V, Tag>> {
  type M = FiniteMap<Name, V, Tag>;
  const list = operator<Entries<V>>("entries");
  const entries = (pairs: readonly (readonly [Name, V])[]): Entries<V> =>
    list(...pairs.map((pair) => maps.entry(...pair)));
  const put = (map: M, added: Entries<V>): M =>
    added.args.reduce((m, { args }) => maps.with(m, ...args), map);
  const isMap = (term: Term): term is M =>
    term.kind === "node" && term.ground && term.operator === maps.sort.operator;

  /** What the entries could be, for them to make `result` of `base`. Those that changed come first. */
  function readOff(base: Term, pattern: Term, result: Term): Entries<V>[] | undefined {
    if (!isMap(base) || !isMap(result) || pattern.kind !== "node") return undefined;
    const keys = pattern.args.map((entry) => (entry.kind === "node" ? entry.args[0] : entry));
    const isChanged = ([x, V]: readonly [Name, V]): boolean => !equal(valueAt(base, x) ?? x, V);
    const offered = pairsOf(result).sort((a, b) => Number(isChanged(b)) - Number(isChanged(a)));
    const found: Entries<V>[] = [];
    const extend = (chosen: readonly (readonly [Name, V])[]): void => {
      const left = offered.filter((pair) => !chosen.includes(pair));
      if (
        found.length === MOST_NAMINGS ||
        left.filter(isChanged).length > keys.length - chosen.length
      ) {
        return;
      }
      const key = keys.at(chosen.length);
      if (key === undefined) found.push(entries(chosen));
      else for (const pair of left) if (!key.ground || key === pair[0]) extend([...chosen, pair]);
    };
    extend([]);
    return found.length > 0 ? found : undefined;
  }

  return {
    entryList: collection("entries", "a list of entries", list, maps.entries),
    entries,
    over: metafunction<[M, Entries<V>], M>({
      tag: "over",
      inspects: ["top", "top"],
      apply: ([map, added]) => put(map, added),
      solve: ([map, added], result) => readOff(map, added, result)?.map((it) => [map, it]),
    }),
    only: metafunction<[Entries<V>], M>({
      tag: "only",
      inspects: ["top"],
      apply: ([added]) => put(maps.empty, added),
      solve: ([added], result) => readOff(maps.empty, added, result)?.map((it) => [it]),
    }),
  };
}

/** The names of a list, or the keys of a context. The types in it may still be unknown. */
export function namesIn(list: Term | undefined): Name[] {
  const items = list?.kind === "node" ? list.args : [];
  return items
    .map((item) => (item.kind === "node" ? item.args[0] : item))
    .filter((key) => key.kind === "name");
}

/** The first name that occurs twice. */
export function repeated(names: readonly Name[]): Name | undefined {
  return names.find((x, i) => names.indexOf(x) < i);
}
