/** `Γ(x)`, `σ[l ↦ v]` and `x ∈ dom Γ`, for every list of pairs. The last entry for a key counts. */
import {
  type CollectionSort,
  type Production,
  type Term,
  equal,
  leaves,
  metafunction,
  node,
  predicate,
} from "../../kernel/index.js";
import { withChooser } from "./names.js";
import { type Kit, POSTFIX } from "./kit.js";
import { itemsOf } from "./lists.js";

function indexOf(list: Term, key: Term): number {
  return itemsOf(list).findLastIndex((entry) => equal(itemsOf(entry)[0], key));
}

const lookup = metafunction<[list: Term, key: Term], Term>({
  tag: "last value",
  inspects: ["keys", "all"],
  apply([list, key]) {
    const index = indexOf(list, key);
    return index < 0 ? undefined : itemsOf(itemsOf(list)[index])[1];
  },
  solve([list, key]) {
    const keys = itemsOf(list).map((entry) => itemsOf(entry).at(0) ?? entry);
    if (list.kind !== "node" || key.kind !== "meta" || !keys.every((it) => it.ground)) {
      return undefined;
    }
    return [...new Set(keys)].map((it) => [list, it]);
  },
});

const inDomain = predicate<[key: Term, list: Term]>({
  tag: "in domain",
  inspects: ["all", "keys"],
  holds: ([key, list]) => indexOf(list, key) >= 0,
});

const notInDomain = predicate<[key: Term, list: Term]>({
  tag: "not in domain",
  inspects: ["all", "keys"],
  asksFresh: true,
  holds: ([key, list]) => indexOf(list, key) < 0,
});

const isItem = predicate<[item: Term, list: Term]>({
  tag: "item",
  holds: ([item, list]) => itemsOf(list).some((it) => equal(it, item)),
  solve: ([, list]) => (list.ground ? itemsOf(list).map((item) => [item, list]) : undefined),
});

const isNoItem = predicate<[item: Term, list: Term]>({
  tag: "no item",
  holds: ([item, list]) => !itemsOf(list).some((it) => equal(it, item)),
});

export function offerMaps(kit: Kit): void {
  kit.printed(lookup, "#1(#2)", { otherwise: "#2 is not in #1" });
  kit.printed(inDomain, "#1 ∈ dom #2", { otherwise: "#1 is not in #2" });
  withChooser(kit, notInDomain, "#1 ∉ dom #2", "#1 is in #2 already");
  kit.printed(isItem, "#1 ∈ #2");
  kit.printed(isNoItem, "#1 ∉ #2");
  kit.givesFirst.add(isItem);
  for (const sort of kit.grammar.sorts) {
    if (sort.kind !== "collection") continue;
    kit.offerCondition(isItem, ["#1 ∈ #2", "#1 in #2"], [sort.item, sort]);
    kit.offerCondition(isNoItem, ["#1 ∉ #2"], [sort.item, sort]);
    const [entry, ...others] = leaves(sort.item);
    if (others.length === 0 && entry.kind === "production" && entry.sorts.length === 2) {
      offerFor(kit, sort, entry);
    }
  }
}

function offerFor(
  kit: Kit,
  sort: CollectionSort,
  { operator, sorts: [keys, values] }: Production,
): void {
  const update = metafunction<[list: Term, key: Term, value: Term], Term>({
    tag: `update ${sort.symbol}`,
    inspects: ["keys", "all", "nothing"],
    apply([list, key, value]) {
      const [index, entry] = [indexOf(list, key), node(operator, [key, value])];
      return node(
        sort.operator,
        index < 0 ? [...itemsOf(list), entry] : itemsOf(list).with(index, entry),
      );
    },
  });
  const map = kit.metavariablesOf(sort);
  kit.offer(lookup, values, "#1(#2)", [map, keys]);
  kit.offer(kit.printed(update, "#1[#2 ↦ #3]", POSTFIX), sort, "#1[#2 ↦ #3]", [map, keys, values]);
  kit.offerCondition(inDomain, ["#1 ∈ dom #2", "#1 in dom #2"], [keys, sort]);
  kit.offerCondition(notInDomain, ["#1 ∉ dom #2"], [keys, sort]);
}
