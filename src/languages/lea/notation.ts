import { subst } from "../../kernel/index.js";
import { Notation, form, list } from "../../notation/index.js";
import { sum } from "../shared/arithmetic.js";
import { emptyContext } from "../shared/evaluation-contexts.js";
import * as syntax from "./syntax.js";

const { a, K, E, k, x } = syntax.sorts;
const { environments } = syntax;

const SUM = 1;

export const notation = new Notation(
  {
    sorts: [a, K, E, k, x],
    reserved: ["bot", "err", "fun", "int", "CT"],
    forms: [
      form(syntax.plus, "#1 ⊕ #2", { level: SUM, groups: "left" }),
      form(syntax.letIn, "let #1 = #2 in #3", { lastOperandUpTo: SUM }),
      form(emptyContext, "[]"),
      form(environments.entry, "#1 ↦ #2"),
      list(E, { separator: ",", brackets: ["{", "}"], emptySign: "read" }),

      form(syntax.evaluates, "#1 ⇓ #2"),
      form(syntax.steps, "#1 → #2"),
      form(syntax.reaches, "#1 →* #2"),
      form(syntax.contracts, "#1 ↦ₐ #2"),
      form(syntax.reduces, "#1 ↦ #2"),
      form(syntax.reducesTo, "#1 ↦* #2"),
      form(syntax.evaluatesIn, "#1, #2 ⇓ #3"),

      form(subst, "#1[#3/#2]", { level: SUM + 1, groups: "left" }),
      form(sum, "#1 + #2"),
      form(syntax.plug, "#1[#2]"),
      form(environments.extend, "#1[#2 ↦ #3]"),
      form(environments.lookup, "#1(#2)", { otherwise: "#2 is not in the environment" }),
    ],
    notes: [
      "`⊕` groups to the left, and may be written `+`. `let` reaches as far right as it can.",
      "`E[x ↦ k]` adds `x` to `E`, or overwrites it.",
    ],
  },
  syntax.relations,
);
