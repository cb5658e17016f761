import { Notation, form, list } from "../../notation/index.js";
import { isPositive } from "../shared/arithmetic.js";
import { emptyContext, isProper } from "../shared/evaluation-contexts.js";
import { predecessor, related, valueOf } from "./denotation.js";
import { phraseForms, phraseNotes, rnuForm, vocabulary } from "./forms.js";
import { aop, lop, rel } from "./operators.js";
import { stores } from "./phrases.js";
import * as syntax from "./syntax.js";

const { a, b, c, e, v, bv, op, σ, p, P, R, Ξ, K, n, m, x } = syntax.sorts;

export const notation = new Notation(
  {
    ...vocabulary,
    sorts: [a, b, c, e, v, bv, op, aop, rel, lop, σ, p, P, R, Ξ, syntax.Θ, syntax.L, K, n, m, x],
    unreserved: ["D", "F"],
    forms: [
      ...phraseForms,
      rnuForm,
      form(syntax.pair, "⟨#1, #2⟩"),
      form(syntax.transition, "(#1, #2)"),
      list(R, { separator: ",", brackets: ["{", "}"], emptySign: "read", mayRepeat: () => true }),
      form(emptyContext, "[]"),

      form(syntax.evaluates, "#1, #2 ⇓ #3"),
      form(syntax.executes, "#1, #2 ⇓ #3"),
      form(syntax.yields, "(#1, #2) ∈ D(#3)"),
      form(syntax.denotes, "(#1, #2) ∈ D(#3)"),
      form(syntax.iterates, "(#1, #2) ∈ F^#3(#4)", { latex: "(#1, #2) \\in \\mathsf{F}^{#3}(#4)" }),
      form(syntax.applies, "(#1, #2) ∈ F(#3)(#4)"),
      form(syntax.steps, "#1 → #2"),
      form(syntax.reaches, "#1 →* #2"),

      form(syntax.plug, "#1[#2]"),
      form(stores.extend, "#1[#2 ↦ #3]"),
      form(isProper, "#1 ≠ []", { otherwise: "the premise is the conclusion itself" }),
      form(valueOf, "value(#1, #2)", {
        otherwise: "#1 has an `rnu`, or a variable that is not in #2",
      }),
      form(isPositive, "#1 ≥ 1", { otherwise: "no pair is in `F^0`" }),
      form(predecessor, "#1 − 1", { otherwise: "no pair is in `F^0`" }),
      form(related, "(#1, #2) ∈ #3"),
    ],
    notes: [
      ...phraseNotes,
      "`rnu x a` stores the value of `a` in `x` and gives the old one. It binds tightest, and has only small steps.",
      "`F^m(c)` is the loop's `F`, applied `m` times to the empty relation. `value(e, σ)` is the value of `e` in `σ`.",
      "A context may be crossed in one step of Ctx or CtxE, or in several.",
    ],
  },
  syntax.relations,
);
