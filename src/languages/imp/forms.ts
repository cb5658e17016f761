/** How every presentation of IMP writes its expressions, commands and stores. */
import type { Operator } from "../../kernel/index.js";
import {
  type Form,
  type NotationTable,
  type Precedence,
  form,
  list,
} from "../../notation/index.js";
import * as ops from "./operators.js";
import * as imp from "./phrases.js";
import { lookup, update } from "./syntax.js";

const [SEQUENCE, COMMAND] = [1, 2];
const [OR, AND, NOT, COMPARISON, SUM, PRODUCT] = [1, 2, 3, 4, 5, 6];
/** The level of `rnu`, and of whatever else is written before its operands. */
export const PREFIX = 7;

const OPERATORS: readonly (readonly [ops.Op, sign: string, Precedence])[] = [
  [ops.add, "+", { level: SUM, groups: "left" }],
  [ops.sub, "−", { level: SUM, groups: "left" }],
  [ops.mul, "×", { level: PRODUCT, groups: "left" }],
  [ops.eq, "=", { level: COMPARISON }],
  [ops.ne, "≠", { level: COMPARISON }],
  [ops.le, "≤", { level: COMPARISON }],
  [ops.lt, "<", { level: COMPARISON }],
  [ops.ge, "≥", { level: COMPARISON }],
  [ops.gt, ">", { level: COMPARISON }],
  [ops.and, "∧", { level: AND, groups: "left" }],
  [ops.or, "∨", { level: OR, groups: "left" }],
];

/** `add t t` and the like, for an operator whose second argument is the `op`. */
export function byWord(of: Operator): Form[] {
  const operands = { level: PREFIX, levels: { 0: PREFIX + 1 } };
  return [
    form(of, "w(#2) #1 #3", operands),
    ...OPERATORS.map(([op]) => form(of, `${op.tag} #1 #3`, { ...operands, given: [1, op] })),
  ];
}

export const phraseForms: NotationTable["forms"] = [
  form(ops.TRUE.operator, "true"),
  form(ops.FALSE.operator, "false"),
  form(imp.binary, "#1 #2 #3", { level: OR }),
  ...OPERATORS.flatMap(([op, sign, precedence]) => [
    form(op.operator, sign),
    form(imp.binary, `#1 ${sign} #3`, { ...precedence, given: [1, op] }),
  ]),
  form(imp.not, "¬#1", { level: NOT, groups: "right" }),

  form(imp.skipping, "skip"),
  form(imp.assign, "#1 := #2", { level: COMMAND, levels: { 1: 0 } }),
  form(imp.sequence, "#1; #2", { level: SEQUENCE, groups: "right" }),
  form(imp.ifThen, "if #1 then #2 else #3", { level: COMMAND, levels: { 1: COMMAND, 2: COMMAND } }),
  form(imp.whileDo, "while #1 do #2", { level: COMMAND, groups: "right" }),

  form(imp.stores.entry, "#1 ↦ #2"),
  list(imp.σ, { separator: ",", brackets: ["{", "}"], emptySign: "read" }),

  form(lookup, "#1(#2)", { otherwise: "#2 is not in the store" }),
  form(update, "#1[#2 ↦ #3]", { otherwise: "#2 is not in the store, which never grows" }),
  form(ops.operate, "#1 #2 #3", { otherwise: "#2 does not take #1 and #3" }),
  form(ops.negate, "¬#1", { otherwise: "#1 is not a truth value" }),
];

export const rnuForm = form(imp.rnu, "rnu #1 #2", { level: PREFIX });

export const vocabulary: Pick<NotationTable, "symbols" | "reserved"> = {
  symbols: [{ symbol: "+", ascii: ["+"], latex: "+", aliases: ["⊕"] }],
  reserved: ["in"],
};

export const phraseNotes = [
  "Tightest first: `×`; `+` and `−`; comparisons; `¬`; `∧`; `∨`. Both operands are always evaluated.",
  "`;` is loosest and groups to the right. A branch or the body of a loop stops at a `;`.",
  "A store never grows: `σ(x)` and `σ[x ↦ n]` are defined only if `x` is in `σ`.",
];
