/** `C[t]`, for any grammar of contexts with one hole. */
import {
  type Callable,
  type Node,
  type Operator,
  type Production,
  type Sort,
  type Term,
  inhabits,
  leaves,
  metafunction,
  node,
  operator,
  predicate,
  production,
  terms,
} from "../../kernel/index.js";
import { clashes } from "../../search/index.js";

export const emptyContext = operator<Node<"hole", []>>("hole");
const HOLE = emptyContext();

/** A production of contexts. It uses an operator of terms, with a context for one argument. */
export function frame(head: Operator, ...sorts: Sort[]): Production {
  return { kind: "production", operator: head, sorts };
}

/** A context within a list, such as `(v, …, C, t, …)`, which no one production can describe. */
export interface Spread {
  /** Its arguments are the items before the context, the context, and the items after. */
  readonly frame: Operator;
  readonly lists: Operator;
  readonly of: Operator;
  /** The sort of the items before. */
  readonly finished: Sort;
}

/** The sort of the hole alone, for contexts that are one frame deep. */
export const theHole = terms("[]", "the hole", () => [production(emptyContext)]);

/** `C ≠ []` */
export const isProper = predicate<[C: Term]>({
  tag: "proper context",
  holds: ([C]) => C.kind === "node" && C.operator !== emptyContext,
});

/** `C[t]`. Asked to cut a term, it goes by the sort of `C`, and offers the deepest cut first. */
export function plugging<T extends Term>(spread?: Spread): Callable<[Term, Term], T>;
export function plugging(spread?: Spread): Callable<[Term, Term], Term> {
  /** Nothing, if `context` has no hole. */
  function plug(context: Term, t: Term): Term | undefined {
    if (context.kind !== "node") return undefined;
    if (context.operator === emptyContext) return t;
    for (const [at, arg] of context.args.entries()) {
      const filled = plug(arg, t);
      if (filled === undefined) continue;
      const args = context.args.with(at, filled);
      if (context.operator !== spread?.frame) return node(context.operator, args);
      return node(
        spread.of,
        args.flatMap((it, i) => (i !== at && it.kind === "node" ? it.args : [it])),
      );
    }
    return undefined;
  }

  /** The cuts of `term` into a member of `C` and a part that might match `pattern`. */
  function cuts(C: Sort, term: Term, pattern: Term): [Term, Term][] {
    const { hasHole, frames } = framesOf(C);
    const found: [Term, Term][] = hasHole && !clashes(pattern, term) ? [[HOLE, term]] : [];
    if (term.kind !== "node") return found;
    const within = (sort: Sort, i: number, around: (inner: Term) => Term): void => {
      for (const [inner, part] of cuts(sort, term.args[i], pattern)) {
        found.push([around(inner), part]);
      }
    };
    if (term.operator === spread?.of) {
      const list = (from: number, to?: number): Term =>
        node(spread.lists, term.args.slice(from, to));
      for (const [i, item] of term.args.entries()) {
        within(C, i, (inner) => node(spread.frame, [list(0, i), inner, list(i + 1)]));
        if (!inhabits(item, spread.finished)) break;
      }
    }
    for (const { operator, sorts, at } of frames) {
      if (operator !== term.operator) continue;
      if (sorts.every((sort, i) => i === at || inhabits(term.args[i], sort))) {
        within(sorts[at], at, (inner) => node(operator, term.args.with(at, inner)));
      }
    }
    return found;
  }

  return metafunction<[Term, Term], Term>({
    tag: "plug",
    apply: ([context, t]) => plug(context, t),
    solve: ([context, pattern], result) =>
      context.kind === "meta" && result.ground
        ? cuts(context.sort, result, pattern).reverse()
        : undefined,
  });
}

interface Frames {
  readonly hasHole: boolean;
  /** `at` is the argument that holds the hole. */
  readonly frames: readonly (Production & { readonly at: number })[];
}

const studied = new WeakMap<Sort, Frames>();

function framesOf(C: Sort): Frames {
  let known = studied.get(C);
  if (known === undefined) {
    const productions = productionsOf(C);
    const frames = productions
      .map((it) => ({ ...it, at: it.sorts.findIndex(isContextSort) }))
      .filter(({ at }) => at >= 0);
    known = { hasHole: productions.some((it) => it.operator === emptyContext), frames };
    studied.set(C, known);
  }
  return known;
}

/** Whether a hole can occur in the members of `sort`. */
export function isContextSort(sort: Sort): boolean {
  const reached = new Set([sort]);
  for (const next of reached) {
    for (const { operator, sorts } of productionsOf(next)) {
      if (operator === emptyContext) return true;
      for (const inner of sorts) reached.add(inner);
    }
  }
  return false;
}

function productionsOf(sort: Sort): Production[] {
  return leaves(sort).filter((it) => it.kind === "production");
}
