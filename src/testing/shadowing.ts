/** Rules that want fresh names never make one binder shadow another. Programs do. */
import { type Name, type Term, boundIn, boundNames, mapArgs, rename } from "../kernel/index.js";
import { type Dice, pick } from "../search/index.js";

/** An equal term in which some binders take names from `scope` or from binders around them. */
export function reuseNames<T extends Term>(dice: Dice, term: T, scope: readonly Name[]): T;
export function reuseNames(dice: Dice, term: Term, scope: readonly Name[]): Term {
  if (term.kind !== "node") return term;
  if (term.operator.binders.length === 0) {
    return mapArgs(term, (arg) => reuseNames(dice, arg, scope));
  }
  const reuse = (x: Name): Name => {
    const alike = scope.filter((other) => other.space === x.space);
    return alike.length > 0 && dice.nextInt(0, 2) === 2 ? pick(dice, alike) : x;
  };
  const variant =
    rename(
      term,
      boundNames(term).map((group) => group.map(reuse)),
    ) ?? term;
  return mapArgs(variant, (arg, i) => reuseNames(dice, arg, [...scope, ...boundIn(variant, i)]));
}

/** Whether a binder in `term` takes a name of `scope`, or that of a binder around it. */
export function shadows(term: Term, scope: readonly Name[]): boolean {
  if (term.kind !== "node") return false;
  if (term.operator.binders.length === 0) return term.args.some((arg) => shadows(arg, scope));
  if (boundNames(term).some((group) => group.some((x) => scope.includes(x)))) return true;
  return term.args.some((arg, i) => shadows(arg, [...scope, ...boundIn(term, i)]));
}
