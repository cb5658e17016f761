/** A judgment is about one machine: de Groote's, or that of the coroutines. */
import { type Judgment, type Node, type Term, predicate } from "../../kernel/index.js";

/** What a term may contain, each as one bit. */
const [CATCH_THROW, GET_SET, MIXED_LABELS] = [1, 2, 4];

function ownMarks(term: Node): number {
  if (term.tag === "catch" || term.tag === "throw") return CATCH_THROW;
  if (term.tag === "get-context" || term.tag === "set-context") return GET_SET;
  if (term.tag !== "labels") return 0;
  const saved = term.args.flatMap((entry) => (entry.kind === "node" ? [entry.args[1]] : []));
  const kinds = saved.flatMap((K) => (K.kind === "node" ? [K.tag === "coroutine"] : []));
  return kinds.includes(true) && kinds.includes(false) ? MIXED_LABELS : 0;
}

/** The states of a run share nearly all their parts. */
const known = new WeakMap<Term, number>();

function marksIn(term: Term): number {
  if (term.kind !== "node") return 0;
  let marks = known.get(term);
  if (marks === undefined) {
    marks = ownMarks(term);
    for (const arg of term.args) marks |= marksIn(arg);
    known.set(term, marks);
  }
  return marks;
}

export function mixtureIn({ args }: Judgment): string | undefined {
  const marks = args.reduce((all, arg) => all | marksIn(arg), 0);
  if (marks & CATCH_THROW && marks & GET_SET) {
    return "`catch` and `throw` cannot be mixed with `get-context` and `set-context`";
  }
  if (marks & MIXED_LABELS) {
    return "the labels of one environment must all save a stack `S`, or all a pair `(L, S)`";
  }
  return undefined;
}

export const wellFormed = predicate<[Judgment]>({
  tag: "well formed",
  holds: ([judgment]) => mixtureIn(judgment) === undefined,
});
