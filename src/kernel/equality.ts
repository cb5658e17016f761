/** Equality up to the renaming of bound names and the order within unordered nodes. */
import { boundBy, boundNames, freeNames, governs, rebind } from "./binders.js";
import type { Name, Node, Term } from "./term.js";

/** The binders passed on the way down, paired left with right, innermost first. */
interface Pairing {
  readonly left: Name;
  readonly right: Name;
  readonly outer: Pairing | undefined;
}

export function equal(a: Term, b: Term): boolean {
  return a === b || same(a, b, undefined);
}

/** The first of each group of equal terms. */
export function distinct<T extends Term>(terms: readonly T[]): T[] {
  return terms.filter((term, i) => terms.findIndex((other) => equal(term, other)) === i);
}

function same(a: Term, b: Term, pairing: Pairing | undefined): boolean {
  if (a === b && (pairing === undefined || freeNames(a).length === 0)) return true;
  if (a.hash !== b.hash) return false;
  if (a.kind === "int" && b.kind === "int") return a.value === b.value;
  if (a.kind === "name" && b.kind === "name") return sameName(a, b, pairing);
  if (a.kind !== "node" || b.kind !== "node") return a === b;
  if (a.operator !== b.operator || a.args.length !== b.args.length) return false;
  if (a.operator.unordered) return sameItems(a.args, b.args, pairing);

  for (let i = 0; i < a.args.length; i++) {
    let inner = pairing;
    for (const binder of a.operator.binders) {
      if (!governs(binder, i)) continue;
      const lefts = boundBy(binder, a.args[binder.at]);
      const rights = boundBy(binder, b.args[binder.at]);
      if (lefts.length !== rights.length) return false;
      for (let k = 0; k < lefts.length; k++) {
        // Until two binders differ, every name stands for itself and nothing need be recorded.
        if (inner === undefined && lefts[k] === rights[k]) continue;
        inner = { left: lefts[k], right: rights[k], outer: inner };
      }
    }
    if (!same(a.args[i], b.args[i], inner)) return false;
  }
  return true;
}

function sameName(a: Name, b: Name, pairing: Pairing | undefined): boolean {
  for (let pair = pairing; pair !== undefined; pair = pair.outer) {
    if (pair.left === a || pair.right === b) return pair.left === a && pair.right === b;
  }
  return a === b;
}

function sameItems(as: readonly Term[], bs: readonly Term[], pairing?: Pairing): boolean {
  let inPlace = 0;
  while (inPlace < as.length && same(as[inPlace], bs[inPlace], pairing)) inPlace++;
  if (inPlace === as.length) return true;
  const unmatched = bs.slice();
  for (let i = inPlace; i < as.length; i++) {
    let partner = i;
    while (partner < bs.length && !same(as[i], unmatched[partner], pairing)) partner++;
    if (partner === bs.length) return false;
    unmatched[partner] = unmatched[i];
  }
  return true;
}

/** The variant of `term` whose binders have the given names, unless one of them would capture. */
export function rename<N extends Node>(term: N, names: readonly (readonly Name[])[]): N | undefined;
export function rename(term: Node, names: readonly (readonly Name[])[]): Node | undefined {
  const old = boundNames(term);
  if (old.some((group, b) => group.length !== names[b].length)) return undefined;
  if (old.every((group, b) => group.every((x, k) => x === names[b][k]))) return term;
  const variant = rebind(term, names);
  return equal(variant, term) ? variant : undefined;
}
