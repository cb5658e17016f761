/** Hints: what a query may say for `derive` alone. They are no part of a term, and no rule sees one. */
import { type Int, type Node, type Term, integer, mapArgs, operator } from "../kernel/index.js";
import type { Span } from "./source.js";

/** No sort admits one, so the kernel refuses a judgment that still has a hint. */
export interface Hinted<P extends Term> extends Node<"hinted", readonly [hint: Node, phrase: P]> {}

const wrapper = operator<Hinted<Term>>("hinted");

export function hinted<P extends Term>(hint: Node, phrase: P): Hinted<P>;
export function hinted(hint: Node, phrase: Term): Term {
  return wrapper(hint, phrase);
}

const stripped = new WeakMap<Node, Term>();

export function withoutHints<T extends Term>(term: T): T;
export function withoutHints(term: Term): Term {
  if (term.kind !== "node") return term;
  let plain = stripped.get(term);
  if (plain === undefined) {
    plain = term.operator === wrapper ? withoutHints(term.args[1]) : mapArgs(term, withoutHints);
    stripped.set(term, plain);
  }
  return plain;
}

const place = operator<Node<"place", readonly [start: Int, end: Int]>>("place");

/** The hint that says where a phrase was written. It outlives the renaming of the phrase. */
export function placeHint({ start, end }: Span): Node {
  return place(integer(BigInt(start)), integer(BigInt(end)));
}

export function spanIn(hint: Node): Span | undefined {
  if (hint.operator !== place) return undefined;
  const [start, end] = hint.args.map((it) => (it.kind === "int" ? Number(it.value) : 0));
  return { start, end };
}
