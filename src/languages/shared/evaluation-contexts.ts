/** `C[t]`, for any grammar of contexts with one hole. */
import {
  type Callable,
  type Node,
  type Operator,
  type Production,
  type Sort,
  type Term,
  type TermSort,
  inhabits,
  metafunction,
  node,
  operator,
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

/** Each production of `C` but the hole has `C` as exactly one of its arguments. */
export function plugging<T extends Term>(C: TermSort, spread?: Spread): Callable<[Term, T], T>;
export function plugging(C: TermSort, spread?: Spread): Callable<[Term, Term], Term> {
  function plug(context: Term, t: Term): Term {
    if (context.kind !== "node" || context.operator === emptyContext) return t;
    const at = context.args.findIndex((arg) => inhabits(arg, C));
    const args = context.args.with(at, plug(context.args[at], t));
    if (context.operator !== spread?.frame) return node(context.operator, args);
    return node(
      spread.of,
      args.flatMap((arg, i) => (i !== at && arg.kind === "node" ? arg.args : [arg])),
    );
  }

  /** The cuts of `term` at which the part might match `pattern`. */
  function cuts(term: Term, pattern: Term): [Term, Term][] {
    const found: [Term, Term][] = clashes(pattern, term) ? [] : [[HOLE, term]];
    if (term.kind !== "node") return found;
    const within = (i: number, around: (inner: Term) => Term): void => {
      for (const [inner, part] of cuts(term.args[i], pattern)) found.push([around(inner), part]);
    };
    if (term.operator === spread?.of) {
      const list = (from: number, to?: number): Term =>
        node(spread.lists, term.args.slice(from, to));
      for (const [i, item] of term.args.entries()) {
        within(i, (inner) => node(spread.frame, [list(0, i), inner, list(i + 1)]));
        if (!inhabits(item, spread.finished)) break;
      }
    }
    for (const form of C.alternatives) {
      if (form.kind !== "production" || form.operator !== term.operator) continue;
      const at = form.sorts.indexOf(C);
      if (form.sorts.every((sort, i) => i === at || inhabits(term.args[i], sort))) {
        within(at, (inner) => node(term.operator, term.args.with(at, inner)));
      }
    }
    return found;
  }

  return metafunction<[Term, Term], Term>({
    tag: "plug",
    apply: ([context, t]) => plug(context, t),
    solve: ([context, pattern], result) =>
      context.kind === "meta" && result.ground ? cuts(result, pattern) : undefined,
  });
}
