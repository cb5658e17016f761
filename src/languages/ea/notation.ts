import { Notation, form } from "../../notation/index.js";
import { sum } from "../shared/arithmetic.js";
import { emptyContext } from "../shared/evaluation-contexts.js";
import { nonZero } from "./errors.js";
import * as syntax from "./syntax.js";

const { a, r, K, k } = syntax.sorts;

export const notation = new Notation(
  {
    sorts: [a, r, K, k],
    forms: [
      form(syntax.plus, "#1 ⊕ #2", { level: 1, groups: "left" }),
      form(syntax.failure, "⊥"),
      form(emptyContext, "[]"),

      form(syntax.evaluates, "#1 ⇓ #2"),
      form(syntax.steps, "#1 → #2"),
      form(syntax.reaches, "#1 →* #2"),
      form(syntax.reduces, "#1 ↦ #2"),
      form(syntax.reducesTo, "#1 ↦* #2"),
      form(syntax.errEvaluates, "err ⊢ #1 ⇓ #2"),
      form(syntax.errSteps, "err ⊢ #1 → #2"),
      form(syntax.errReaches, "err ⊢ #1 →* #2"),

      form(sum, "#1 + #2"),
      form(syntax.plug, "#1[#2]"),
      form(nonZero, "#1 ≠ 0", { otherwise: "it is 0" }),
    ],
    notes: [
      "`⊕` groups to the left, and may be written `+`.",
      "Under `err`, `⊕` stands in for a division: a right operand of 0 is an error, `⊥`.",
    ],
  },
  syntax.relations,
);
