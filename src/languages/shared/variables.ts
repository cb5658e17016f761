/** Conditions on free variables. */
import { type Name, type Term, freeNames, predicate } from "../../kernel/index.js";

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
