/** All members of a sort that have a given size, but for the choice of names and integers. */
import {
  type CollectionSort,
  type Name,
  type NameSort,
  type Production,
  type Sort,
  type Term,
  boundBy,
  freshName,
  integer,
  name,
  node,
  repeatedKey,
} from "../kernel/index.js";
import { alternativesOf } from "./forms.js";

const INTEGERS = [0n, 1n].map(integer);
/** Of each name space, this many names occur free. */
const FREE_NAMES = 2;
/** Binding occurrences have no size, so a pattern such as `(x, y)` needs a bound of its own. */
const LARGEST_PATTERN = 3;

/** A binder takes each name in scope, so that it shadows, and one new name. */
export function everyTerm(
  sort: Sort,
  size: number,
  closed: readonly NameSort[] = [],
): Iterable<Term> {
  const visible = (space: NameSort, scope: readonly Name[]): Name[] => {
    const free = closed.includes(space) ? [] : space.samples.slice(0, FREE_NAMES);
    const bound = scope.filter((x) => x.space === space);
    return [...new Set([...free.map((text) => name(space, text)), ...bound])];
  };

  function* members(of: Sort, n: number, scope: readonly Name[], binds: boolean): Iterable<Term> {
    for (const form of n < 1 ? [] : alternativesOf(of)) {
      if (form.kind === "production") yield* nodes(form, [], n - 1, scope, binds);
      else if (form.kind === "collection") yield* collections(form, [], n - 1, scope, binds);
      else if (n > 1) continue;
      else if (form.kind === "integers") yield* INTEGERS;
      else yield* binds ? withNew(form, visible(form, scope)) : visible(form, scope);
    }
  }

  /** Those that have `args` so far. Binders are chosen first, and cost nothing. */
  function* nodes(
    form: Production,
    args: readonly (Term | undefined)[],
    left: number,
    scope: readonly Name[],
    binds: boolean,
  ): Iterable<Term> {
    const { operator, sorts } = form;
    const open = [...sorts.keys()].filter((i) => args[i] === undefined);
    if (open.length === 0) {
      const parts = args.filter((it) => it !== undefined);
      const isNumeral = operator.successor && parts[0].kind === "int";
      if (left === 0 && !isNumeral) yield node(operator, parts);
      return;
    }
    const binder = operator.binders.find(({ at }) => open.includes(at));
    const i = binder?.at ?? open[0];
    const bound = operator.binders.flatMap((it) => {
      const pattern = args[it.at];
      return pattern && (binder || it.scope.includes(i)) ? boundBy(it, pattern) : [];
    });
    const least = binder || open.length > 1 ? 1 : left;
    const most = binder ? LARGEST_PATTERN : left - open.length + 1;
    for (let n = least; n <= most; n++) {
      for (const arg of members(sorts[i], n, [...scope, ...bound], binds || binder !== undefined)) {
        const more = [...args];
        more[i] = arg;
        yield* nodes(form, more, binder ? left : left - n, scope, binds);
      }
    }
  }

  function* collections(
    form: CollectionSort,
    items: readonly Term[],
    left: number,
    scope: readonly Name[],
    binds: boolean,
  ): Iterable<Term> {
    if (left === 0 && (form.hasLength?.(items.length) ?? true)) yield node(form.operator, items);
    const inner = binds ? [...scope, ...items.filter((it) => it.kind === "name")] : scope;
    for (let n = 1; n <= left; n++) {
      for (const item of members(form.item, n, inner, binds)) {
        const more = [...items, item];
        if (repeatedKey(more, form) < 0) yield* collections(form, more, left - n, scope, binds);
      }
    }
  }

  return members(sort, size, [], false);
}

function withNew(space: NameSort, known: readonly Name[]): Name[] {
  const samples = space.samples.map((text) => name(space, text));
  return [...known, samples.find((x) => !known.includes(x)) ?? freshName(samples[0], known)];
}
