/** A judgment is about one machine: de Groote's, or that of the coroutines. */
import { type Judgment, type Node, type Term, predicate } from "../../kernel/index.js";
import { labels } from "./syntax.js";

/** The machines that a term has parts of, each as one bit. */
const [DE_GROOTE, COROUTINES] = [1, 2];

function ownMark({ tag, operator, args }: Node): number {
  if (tag === "catch" || tag === "throw") return DE_GROOTE;
  if (tag === "get-context" || tag === "set-context") return COROUTINES;
  if (operator !== labels.entry || args[1].kind !== "node") return 0;
  return args[1].tag === "coroutine" ? COROUTINES : DE_GROOTE;
}

/** The states of a run share nearly all their parts. A small one is quicker to walk than to note. */
const known = new WeakMap<Term, number>();
const SMALL = 100;

function marksIn(term: Term): number {
  if (term.kind !== "node") return 0;
  const isLarge = term.size > SMALL;
  let marks = isLarge ? known.get(term) : undefined;
  if (marks === undefined) {
    marks = ownMark(term);
    for (const arg of term.args) marks |= marksIn(arg);
    if (isLarge) known.set(term, marks);
  }
  return marks;
}

export const wellFormed = predicate<[Judgment]>({
  tag: "well formed",
  holds: ([judgment]) => marksIn(judgment) !== (DE_GROOTE | COROUTINES),
});
