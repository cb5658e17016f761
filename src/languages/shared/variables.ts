/** Conditions on free variables. */
import {
  type Name,
  type Term,
  freeNames,
  freshName,
  predicate,
  renameFree,
} from "../../kernel/index.js";

/** `x ∉ fv(e)` */
export const notFree = predicate<[x: Name, e: Term]>({
  tag: "not free",
  asksFresh: true,
  holds: ([x, e]) => !freeNames(e).includes(x),
});

/** `fv(e) = ∅` */
export const isClosed = predicate<[e: Term]>({
  tag: "closed",
  holds: ([e]) => freeNames(e).length === 0,
});

/** `x` is free in none of the rest. A search that must make `x` up primes the first, if a name. */
export const fresh = predicate<[x: Name, ...others: Term[]]>({
  tag: "fresh",
  asksFresh: true,
  holds: ([x, ...others]) => !others.some((it) => freeNames(it).includes(x)),
  suggest([x, like, ...others]) {
    if (x.ground || like.kind !== "name" || !others.every((it) => it.ground)) return undefined;
    return [freshName(like, [like, ...others.flatMap(freeNames)]), like, ...others];
  },
});

/** A bound variable and its scope, under a name that is not in `taken`: its own, or that primed. */
export function opened<T extends Term>(
  x: Name,
  body: T,
  taken: readonly Name[],
): [x: Name, body: T] {
  if (!taken.includes(x)) return [x, body];
  const y = freshName(x, [...taken, ...freeNames(body)]);
  return [y, renamed(body, x, y)];
}

/** `term` with `y` for the free `x`. */
export function renamed<T extends Term>(term: T, x: Name, y: Name): T {
  return x === y ? term : renameFree(term, new Map([[x, y]]));
}
