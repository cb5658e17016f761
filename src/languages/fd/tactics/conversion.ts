/** Takes one type to another of the same shape, an equation at a time. */
import { type Name, type Term, equal, freeNames, inhabits, node } from "../../../kernel/index.js";
import { type Equations, follows } from "../equations.js";
import { type Index, indexSorts } from "../indices.js";
import { aligned } from "../matching.js";

/** `m` takes the place of one `n`, which gives `reached`. */
export interface Rewrite<T> {
  readonly n: Index;
  readonly m: Index;
  readonly reached: T;
}

export type Clash =
  | { readonly kind: "shape" }
  /** "bound": the two mention an index that the type itself binds. */
  | { readonly kind: "equation" | "bound"; readonly n: Index; readonly m: Index };

export function conversion<T extends Term>(E: Equations, from: T, to: T): Rewrite<T>[] | Clash;
export function conversion(E: Equations, from: Term, to: Term): Rewrite<Term>[] | Clash {
  function between(a: Term, b: Term, bound: readonly Name[]): Rewrite<Term>[] | Clash {
    if (equal(a, b)) return [];
    if (!inhabits(a, indexSorts.n) || !inhabits(b, indexSorts.n)) return within(a, b, bound);
    if (![a, b].flatMap(freeNames).some((it) => bound.includes(it))) {
      return follows(E, a, b) ? [{ n: a, m: b, reached: b }] : { kind: "equation", n: a, m: b };
    }
    const inner = within(a, b, bound);
    return Array.isArray(inner) ? inner : { kind: "bound", n: a, m: b };
  }

  function within(a: Term, b: Term, bound: readonly Name[]): Rewrite<Term>[] | Clash {
    const parts = aligned(a, b, bound);
    if (parts === undefined) return { kind: "shape" };
    const rewrites: Rewrite<Term>[] = [];
    let args = parts.left;
    for (const [k, part] of parts.left.entries()) {
      const inner = between(part, parts.right[k], [...bound, ...parts.bound]);
      if (!Array.isArray(inner)) return inner;
      for (const rewrite of inner) {
        args = args.with(k, rewrite.reached);
        rewrites.push({ ...rewrite, reached: node(parts.operator, args) });
      }
    }
    return rewrites;
  }

  return between(from, to, []);
}
