/** Fills in the annotations that were left out: a body's free mutable names, by first occurrence. */
import {
  type Name,
  type Node,
  type Term,
  boundIn,
  freeNames,
  mapArgs,
  node,
  subterms,
} from "../../kernel/index.js";
import { withoutHints } from "../../notation/index.js";
import { namesIn } from "../shared/declarations.js";
import { annotation, block, forLoop, names, proc, state, variable } from "./syntax.js";

/** What the parser puts for an annotation that is not written. It is told from `[]` by identity. */
export const UNWRITTEN = annotation();

/** `whole` is a judgment, a state, or a sequence, all of whose free names are then mutable. */
export function elaborate(whole: Node, alsoMutable: readonly Name[] = []): Node {
  if (!subterms(whole).includes(UNWRITTEN)) return whole;
  const [first, , third] = whole.args;
  let mutable: readonly Name[] = [];
  if (!("outputs" in whole.operator)) {
    mutable = whole.operator === state ? namesIn(whole.args[1]) : freeNames(whole);
  } else if (first.kind === "node" && first.tag === "contexts") mutable = namesIn(first.args[1]);
  else if (first.kind === "node" && first.operator === names) {
    mutable = namesIn(whole.args.length === 4 ? third : first);
  }
  return filled(whole, [...mutable, ...alsoMutable]);
}

function filled(phrase: Node, outer: readonly Name[]): Node {
  const { operator } = phrase;
  const mutable = operator === state ? namesIn(phrase.args[1]) : outer;
  const inner = mapArgs(phrase, (arg, i) => {
    if (arg.kind !== "node") return arg;
    const bound = boundIn(phrase, i);
    if (operator === proc && i === 1) {
      return procedureBody(
        arg,
        phrase.args[0],
        mutable.filter((y) => !bound.includes(y)),
      );
    }
    return filled(
      arg,
      operator === variable ? [...mutable, ...bound] : mutable.filter((y) => !bound.includes(y)),
    );
  });
  if ((operator !== block && operator !== forLoop) || inner.args.at(-1) !== UNWRITTEN) return inner;
  const at = inner.args.length - 2;
  const used = freeNames(withoutHints(inner.args[at])).filter(
    (y) => mutable.includes(y) && !boundIn(inner, at).includes(y),
  );
  return node(operator, inner.args.with(at + 1, annotation(...used)));
}

function procedureBody(body: Node, parameters: Term, outer: readonly Name[]): Node {
  const outs = namesIn(parameters.kind === "node" ? parameters.args[1] : undefined);
  const annotated = mapArgs(body, (arg) => (arg === UNWRITTEN ? annotation(...outs) : arg));
  return filled(annotated, [...outer, ...outs]);
}
