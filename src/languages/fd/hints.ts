/** The hints of FD and ID. An index variable in one means whatever the hints around it call so. */
import { type Name, type Node, type Term, operator } from "../../kernel/index.js";
import { type Hinted, type Span, spanIn } from "../../notation/index.js";
import type { Indices, Variables } from "./indices.js";
import type { Type } from "./types.js";

export { type Hinted, hinted, withoutHints } from "../../notation/index.js";

/** These three stand for a step of their own. */
export interface Ascription extends Node<"ascription", readonly [Type]> {}
export interface Packing extends Node<"packing", readonly [Indices]> {}
export interface Casting extends Node<"casting", readonly [i: Name, τ: Type, proof: Term]> {}

/** These tell the rule of the phrase what it cannot see. */
export interface Naming extends Node<"naming", readonly [Variables]> {}
export interface Parameter extends Node<"parameter", readonly [Type]> {}
export interface Witnesses extends Node<"witnesses", readonly [Indices]> {}
/** A type for `rec`, and a context for a loop. */
export interface Invariant extends Node<"invariant", readonly [i: Name, Term]> {}
/** The type of a procedure, or the `Θ` of a command. */
export interface Outcome extends Node<"outcome", readonly [Term]> {}

export type Hint =
  Ascription | Packing | Casting | Naming | Parameter | Witnesses | Invariant | Outcome;

export const ascription = operator<Ascription>("ascription");
export const packing = operator<Packing>("packing");
export const casting = operator<Casting>("casting");
export const naming = operator<Naming>("naming");
export const parameter = operator<Parameter>("parameter");
export const witnessing = operator<Witnesses>("witnesses");
export const invariant = operator<Invariant>("invariant");
export const outcome = operator<Outcome>("outcome");

export type Hints = { readonly [H in Hint as H["tag"]]?: H["args"] };

export interface Peeled<P> {
  readonly phrase: P;
  readonly hints: Hints;
  readonly place: Span | undefined;
}

const STEPS: readonly string[] = [ascription.tag, packing.tag, casting.tag];

const isHinted = (term: Term): term is Hinted<Term> =>
  term.kind === "node" && term.tag === "hinted";

/** The phrase under the hints of `term`. It stops after a hint that stands for a step. */
export function peeled<P extends Term>(term: P): Peeled<P>;
export function peeled(term: Term): Peeled<Term> {
  const hints: Record<string, readonly Term[]> = {};
  let place: Span | undefined;
  let phrase = term;
  while (isHinted(phrase)) {
    const [hint, inner] = phrase.args;
    place ??= spanIn(hint);
    hints[hint.tag] = hint.args;
    phrase = inner;
    if (STEPS.includes(hint.tag)) break;
  }
  return { phrase, hints, place };
}

/** The phrase that `term` is, unless a step of its own comes first. */
export function headOf<P extends Term>(term: P): P {
  const { phrase, hints } = peeled(term);
  return STEPS.some((tag) => tag in hints) ? term : phrase;
}
