/** What the rules of both presentations do with a store, whatever its closures are. */
import {
  type CollectionSort,
  type Int,
  type Metafunction,
  type Name,
  type Node,
  type Predicate,
  type Term,
  collection,
  integer,
  metafunction,
  operator,
  predicate,
} from "../../kernel/index.js";
import {
  type Entry,
  type FiniteMap,
  type MapKit,
  hasKey,
  keysOf,
  pairsOf,
  sameKeys,
  valueAt,
  valuesOf,
} from "../shared/maps.js";
import { type Result, results, termSorts } from "./terms.js";

export type AnyStore = FiniteMap<Int, Term>;
export type Labelled = FiniteMap<Name, Term>;

/** `v` gives each label of `like` a location that `σ` lacks. A search takes the least ones. */
export const isNew: Predicate<[v: Result, like: Labelled, σ: AnyStore]> = predicate({
  tag: "new",
  holds: ([v, like, σ]) => sameKeys(v, like) && !valuesOf(v).some((ι) => hasKey(σ, ι)),
  suggest([, like, σ]) {
    if (like.kind !== "node" || σ.kind !== "node" || !like.ground || !σ.ground) return undefined;
    const keys = (map: Node): Term[] =>
      map.args.flatMap((it) => (it.kind === "node" ? it.args[0] : []));
    const labels = keys(like).filter((key) => key.kind === "name");
    const locations = leastUnused(
      keys(σ).filter((key) => key.kind === "int"),
      labels.length,
    );
    return [results.of(labels.map((l, i) => [l, locations[i]])), like, σ];
  },
});

export function leastUnused(used: readonly Int[], count: number): Int[] {
  const taken = new Set(used.map(({ value }) => value));
  const found: Int[] = [];
  for (let n = 0n; found.length < count; n++) if (!taken.has(n)) found.push(integer(n));
  return found;
}

export function byLocation<V extends Term>(σ: FiniteMap<Int, V>): (readonly [Int, V])[] {
  return pairsOf(σ).sort(([a], [b]) => Number(a.value - b.value));
}

type Locations = Node<"locations", readonly Int[]>;
export const locations = operator<Locations>("locations");
export const locationList = collection("ιs", "a list of locations", locations, termSorts.ι);

/** `dom σ`, in increasing order. */
export const domain = metafunction<[AnyStore], Locations>({
  tag: "domain",
  apply: ([σ]) => locations(...byLocation(σ).map(([ι]) => ι)),
});

export const domainWithin = predicate<[σ: AnyStore, Σ: AnyStore]>({
  tag: "domain within",
  holds: ([σ, Σ]) => keysOf(σ).every((ι) => hasKey(Σ, ι)),
});

type Cells<K extends Term> = Node<"cells", readonly Entry<Int, K>[]>;

export interface Allocation<K extends Term, S> {
  readonly cells: (...entries: Entry<Int, K>[]) => Cells<K>;
  readonly cellList: CollectionSort;
  /** `σ, ιᵢ ↦ kᵢ` */
  readonly allocate: Metafunction & ((σ: S, added: Cells<K>) => S);
  /** `σ[ι := k]`, for a location that `σ` has. */
  readonly overwrite: Metafunction & ((σ: S, ι: Int, k: K) => S);
  /** `σ, w.lᵢ ↦ σ(v.lᵢ)` */
  readonly copy: Metafunction & ((σ: S, v: Result, w: Result) => S);
}

export function allocationIn<K extends Term, Tag extends string>(
  stores: MapKit<Int, K, Tag>,
): Allocation<K, FiniteMap<Int, K, Tag>> {
  type S = FiniteMap<Int, K, Tag>;
  const cells = operator<Cells<K>>("cells");
  return {
    cells,
    cellList: collection("cells", "a list of cells", cells, stores.entries),
    allocate: metafunction<[S, Cells<K>], S>({
      tag: "allocate",
      apply: ([σ, added]) => added.args.reduce((τ, { args }) => stores.with(τ, ...args), σ),
    }),
    overwrite: metafunction<[S, Int, K], S>({
      tag: "overwrite",
      apply: ([σ, ι, k]) => (hasKey(σ, ι) ? stores.with(σ, ι, k) : undefined),
    }),
    copy: metafunction<[S, Result, Result], S>({
      tag: "copy",
      apply: ([σ, v, w]) => copied(stores, σ, v, w),
    }),
  };
}

/** `map` with what it has at each location of `v` put also at the like location of `w`. */
export function copied<K extends Term, Tag extends string>(
  maps: MapKit<Int, K, Tag>,
  map: FiniteMap<Int, K, Tag>,
  v: Result,
  w: Result,
): FiniteMap<Int, K, Tag> | undefined {
  let extended = map;
  for (const [l, ι] of pairsOf(v)) {
    const [target, content] = [valueAt(w, l), valueAt(map, ι)];
    if (target === undefined || content === undefined) return undefined;
    extended = maps.with(extended, target, content);
  }
  return extended;
}
