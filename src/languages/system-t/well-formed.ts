/** No pattern and no context has a name twice. */
import { type Judgment, type Name, type Term, predicate } from "../../kernel/index.js";
import { namesIn, repeated } from "../shared/declarations.js";
import { contexts, tuplePattern } from "./syntax.js";

const sound = new WeakSet<Term>();

export function repeatedIn(term: Term): Name | undefined {
  if (term.kind !== "node" || term.depth < 2 || sound.has(term)) return undefined;
  const isContext = term.tag === contexts.sort.operator.tag;
  if (isContext || term.operator === tuplePattern) {
    const x = repeated(namesIn(term));
    if (x !== undefined) return x;
  } else {
    for (const arg of term.args) {
      const x = repeatedIn(arg);
      if (x !== undefined) return x;
    }
  }
  sound.add(term);
  return undefined;
}

export const wellFormed = predicate<[Judgment]>({
  tag: "well formed",
  holds: ([{ args }]) => args.every((arg) => repeatedIn(arg) === undefined),
});
