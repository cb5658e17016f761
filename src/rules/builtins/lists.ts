/** `Γ, x : τ`: lists, sets and maps put together from parts, and taken apart again. */
import {
  type CollectionSort,
  type Metafunction,
  type Term,
  call,
  equal,
  leaves,
  metafunction,
  node,
} from "../../kernel/index.js";
import { clashes } from "../../search/index.js";
import type { Kit } from "./kit.js";

/** For each part: whether it is a list, and not one item. */
type Layout = readonly boolean[];

export function itemsOf(list: Term): readonly Term[] {
  return list.kind === "node" ? list.args : [];
}

export class Joins {
  private readonly made = new Map<string, Metafunction>();

  constructor(private readonly kit: Kit) {}

  joined(sort: CollectionSort, parts: readonly Term[]): Term {
    const layout = parts.map((it) => it.kind === "meta" && it.sort === sort);
    if (!layout.includes(true)) return node(sort.operator, parts);
    if (parts.length === 1) return parts[0];
    const tag = `join ${sort.symbol} ${layout.map(Number).join("")}`;
    const fn = this.made.get(tag) ?? this.define(tag, sort, layout);
    this.made.set(tag, fn);
    return call(fn, parts);
  }

  private define(tag: string, sort: CollectionSort, layout: Layout): Metafunction {
    const { operator, keys } = sort;
    const isKeyed = operator.unordered && keys.length > 0;
    const [first, ...others] = leaves(sort.item);
    const hasEntries =
      others.length === 0 && first.kind === "production" && first.sorts.length === 2;
    const fn = metafunction<Term[], Term>({
      tag,
      inspects: layout.map((isList) => {
        if (isList && isKeyed) return hasEntries ? "keys" : "all";
        if (isList) return "top";
        if (hasEntries) return "key";
        return isKeyed ? "all" : "nothing";
      }),
      apply(parts) {
        const items = parts.flatMap((part, i) => (layout[i] ? itemsOf(part) : [part]));
        // In a map, a later entry overwrites an earlier one.
        const isLast = (item: Term, i: number): boolean =>
          !items.slice(i + 1).some((later) => sameKey(sort, item, later));
        return node(operator, isKeyed ? items.filter(isLast) : items);
      },
      solve(parts, whole) {
        if (whole.kind !== "node") return undefined;
        return operator.unordered
          ? picked(sort, layout, parts, whole.args)
          : cut(sort, layout, parts, whole.args);
      },
    });
    const list = this.kit.grammar.forms.find(
      (it) => it.kind === "list" && it.of.operator === operator,
    );
    const between = `${list?.kind === "list" ? (list.separator ?? "") : ""} `;
    this.kit.invertible.add(fn);
    return this.kit.printed(fn, layout.map((_, i) => `#${i + 1}`).join(between));
  }
}

function sameKey({ keys: [keyOf] }: CollectionSort, a: Term, b: Term): boolean {
  return equal(keyOf(a) ?? a, keyOf(b) ?? b);
}

/** Where at most one part is of unknown length, the places of all parts are known. */
function cut(
  { operator }: CollectionSort,
  layout: Layout,
  parts: readonly Term[],
  items: readonly Term[],
): Term[][] | undefined {
  const lengths = parts.map((part, i) => {
    if (!layout[i]) return 1;
    return part.kind === "node" ? part.args.length : undefined;
  });
  if (lengths.filter((it) => it === undefined).length > 1) return undefined;
  const spare = lengths.reduce<number>((rest, length) => rest - (length ?? 0), items.length);
  if (spare < 0 || (spare > 0 && !lengths.includes(undefined))) return [];
  let next = 0;
  const taken = lengths.map((length, i) => {
    const own = items.slice(next, (next += length ?? spare));
    return layout[i] ? node(operator, own) : own[0];
  });
  return [taken];
}

/** Each way to find the items of the pattern among `items`. Those that its list lacks come first. */
function picked(
  sort: CollectionSort,
  layout: Layout,
  parts: readonly Term[],
  items: readonly Term[],
): Term[][] | undefined {
  const lists = parts.filter((_, i) => layout[i]);
  if (lists.filter((it) => it.kind !== "node").length > 1) return undefined;
  const isKnown = (item: Term): boolean =>
    lists.some((list) => itemsOf(list).some((it) => equal(it, item)));
  const offered = [...items.filter((it) => !isKnown(it)), ...items.filter(isKnown)];
  const fits = (pattern: Term, item: Term): boolean =>
    sort.keys[0](pattern)?.ground ? sameKey(sort, pattern, item) : !clashes(pattern, item);

  const ways = parts.reduce<Term[][]>(
    (chosen, part, i) =>
      layout[i]
        ? chosen.map((it) => [...it, part])
        : chosen.flatMap((it) =>
            offered
              .filter((item) => !it.includes(item) && fits(part, item))
              .map((item) => [...it, item]),
          ),
    [[]],
  );
  return ways.map((way) => {
    const rest = node(
      sort.operator,
      items.filter((item) => !way.includes(item) && !isKnown(item)),
    );
    return way.map((part, i) => (layout[i] && part.kind !== "node" ? rest : part));
  });
}
