/** Random members of a sort, straight from the grammar. */
import {
  type CollectionSort,
  type Name,
  type NameSort,
  type Production,
  type Sort,
  type Term,
  boundBy,
  integer,
  name,
  node,
  repeatedKey,
} from "../kernel/index.js";
import { alternativesOf } from "./forms.js";
import { type Dice, pick, split } from "./dice.js";
import { leastTerm } from "./small-terms.js";

export interface TermOptions {
  readonly dice: Dice;
  /** Name spaces whose names are not to occur free. */
  readonly closed: readonly NameSort[];
}

/** A member of `sort` of about `size` nodes, under the binders of `scope`. */
export function randomTerm(
  sort: Sort,
  size: number,
  scope: readonly Name[],
  options: TermOptions,
): Term {
  const { dice, closed } = options;
  if (sort.kind === "names") return name(sort, pick(dice, sort.samples));
  const isCompound = (it: ReturnType<typeof alternativesOf>[number]): boolean =>
    it.kind === "production" ? it.sorts.length > 0 : it.kind === "collection" && size > 1;
  const usable = alternativesOf(sort).filter(
    (it) => it.kind !== "names" || !closed.includes(it) || scope.some((x) => x.space === it),
  );
  const fitting = usable.filter((it) => isCompound(it) === size > 1);
  if (usable.length === 0 || (fitting.length === 0 && size <= 1)) return leastTerm(sort);

  const chosen = pick(dice, fitting.length > 0 ? fitting : usable);
  switch (chosen.kind) {
    case "integers":
      return integer(BigInt(dice.nextInt(chosen.signed ? -2 : 0, 9)));
    case "names": {
      const bound = scope.filter((x) => x.space === chosen);
      const free = bound.length === 0 || (!closed.includes(chosen) && dice.nextInt(0, 3) === 0);
      return free ? name(chosen, pick(dice, chosen.samples)) : pick(dice, bound);
    }
    case "collection":
      return randomCollection(chosen, size, scope, options);
    case "production":
      return randomNode(chosen, size, scope, options);
  }
}

function randomNode(
  { operator, sorts }: Production,
  size: number,
  scope: readonly Name[],
  options: TermOptions,
): Term {
  const sized = [...sorts.keys()].filter((i) => sorts[i].kind !== "names");
  const sizes = split(options.dice, size - 1, sized.length);
  const args: Term[] = [];
  const make = (i: number): Term => {
    const binders = operator.binders.filter((binder) => binder.scope.includes(i));
    const bound = binders.flatMap((binder) =>
      boundBy(binder, (args[binder.at] ??= make(binder.at))),
    );
    return randomTerm(sorts[i], sizes[sized.indexOf(i)] ?? 1, [...scope, ...bound], options);
  };
  for (const i of sorts.keys()) args[i] ??= make(i);
  return node(operator, args);
}

const MOST_ITEMS = 3;
/** An entry, with its key and its value. */
const SMALLEST_ITEM = 3;

function randomCollection(
  sort: CollectionSort,
  size: number,
  scope: readonly Name[],
  options: TermOptions,
): Term {
  const items: Term[] = [];
  const count = Math.min(options.dice.nextInt(0, MOST_ITEMS), Math.floor(size / SMALLEST_ITEM));
  for (const share of split(options.dice, size - 1, count)) {
    const item = randomTerm(sort.item, Math.max(2, share), scope, options);
    if (repeatedKey([...items, item], sort) < 0) items.push(item);
  }
  const isShort = (): boolean => sort.hasLength?.(items.length) === false;
  while (isShort()) items.push(randomTerm(sort.item, 1, scope, options));
  return node(sort.operator, items);
}
