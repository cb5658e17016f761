/** What Kirchner's two store-based systems share: instructions whose operands are being computed. */
import {
  type Node,
  type Operator,
  type Production,
  type Rule,
  type Sort,
  type Term,
  operator,
  rulesOver,
} from "../../kernel/index.js";
import { CLOSED, type NotationTable, form } from "../../notation/index.js";
import { PREFIX, byWord, phraseForms } from "../imp/forms.js";
import { FALSE, type Phrases, TRUE, op, unfolded, whileDo, x } from "../imp/index.js";
import { emptyContext, frame, plugging, theHole } from "../shared/evaluation-contexts.js";

export const pair = operator<Node<"pair", readonly [Term, Term]>>("pair");
export const aff = operator<Node<"aff", readonly [x: Term, t: Term]>>("aff");
export const cond = operator<Node<"cond", readonly [t: Term, c1: Term, c2: Term]>>("cond");
export const word = operator<Node<"word", readonly [t1: Term, op: Term, t2: Term]>>("word");
export const neg = operator<Node<"neg", readonly [Term]>>("neg");
export const plug = plugging<Term>();

export type Steps = Node<"steps", readonly [from: Term, to: Term]>;
export type Reaches = Node<"reaches", readonly [from: Term, to: Term]>;

/** The instructions that wait for a value, with `t` in its place. */
export function waiting(t: Sort, { c }: Phrases): Production[] {
  return [frame(aff, x, t), frame(cond, t, c, c)];
}

export function operations(t: Sort): Production[] {
  return [frame(word, t, op, t), frame(neg, t)];
}

/** The places at which an operand may step. */
export function operandPlaces(t: Sort, phrases: Phrases): Production[] {
  return [
    ...waiting(theHole, phrases),
    frame(word, theHole, op, t),
    frame(word, t, op, theHole),
    frame(neg, theHole),
  ];
}

type Axiom = Rule<Steps, []>;

export function controlRules(
  { b, c }: Phrases,
  S: Sort,
  steps: (from: Term, to: Term) => Steps,
): Record<"R6" | "R7" | "R8", Axiom> {
  const { rule } = rulesOver({ b, c, S });
  return {
    R6: rule(({ c1, c2, S }) => ({
      premises: [],
      conclusion: steps(pair(cond(TRUE, c1, c2), S), pair(c1, S)),
    })),
    R7: rule(({ c1, c2, S }) => ({
      premises: [],
      conclusion: steps(pair(cond(FALSE, c1, c2), S), pair(c2, S)),
    })),
    R8: rule(({ b, c, S }) => ({
      premises: [],
      conclusion: steps(pair(whileDo(b, c), S), pair(unfolded(b, c), S)),
    })),
  };
}

export function instructionForms(steps: Operator, reaches: Operator): NotationTable["forms"] {
  return [
    ...phraseForms,
    form(pair, "⟨#1, #2⟩"),
    form(aff, "aff #1 #2", { level: PREFIX }),
    form(cond, "cond #1 #2 #3", { level: PREFIX, levels: { 0: PREFIX + 1, 1: CLOSED, 2: CLOSED } }),
    ...byWord(word),
    form(neg, "neg #1", { level: PREFIX }),
    form(emptyContext, "[]"),
    form(steps, "#1 → #2"),
    form(reaches, "#1 →* #2"),
    form(plug, "#1[#2]"),
  ];
}

export const instructionNotes = [
  "`w(op)` is the operator's word: `add`, `sub`, `mul`, `eq`, `ne`, `le`, `lt`, `ge`, `gt`, `and` or `or`.",
  "`σ` is a finished store, and `S` any store. Steps may be taken in any order.",
];
