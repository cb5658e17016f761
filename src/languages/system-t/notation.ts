import { subst } from "../../kernel/index.js";
import {
  Notation,
  type NotationTable,
  explained,
  form,
  list,
  sugar,
} from "../../notation/index.js";
import { emptyContext } from "../shared/evaluation-contexts.js";
import { fits } from "./reduction.js";
import * as syntax from "./syntax.js";
import { declarations } from "./typing.js";
import { isNotUnderLet } from "./variants.js";
import { repeatedIn, wellFormed } from "./well-formed.js";

const { t, v, p, τ, Γ, C, x, n } = syntax.sorts;
export const [APPLICATION, ARROW, PRODUCT] = [1, 1, 2];

export const TUPLE = { separator: ",", brackets: ["(", ")"] } as const;
export const CONTEXT = { separator: ",", optionalBrackets: [["{", "}"]] } as const;

/** LOOPω has the same words, as its translation writes terms of both. */
export const lexicon = {
  word: /[A-Za-z][A-Za-z0-9_']*/,
  reserved:
    "cst var for until inc dec proc in out eps star nat unit sigma mu not forall exists bot".split(
      " ",
    ),
} satisfies Partial<NotationTable>;

export const termForms = ({ t, tuples }: syntax.TermGrammar): NotationTable["forms"] => [
  list(syntax.patterns, TUPLE),
  list(tuples, TUPLE),
  form(syntax.successor, "S(#1)"),
  form(syntax.pred, "pred(#1)"),
  form(syntax.rec, "rec(#1, #2, #3)"),
  form(syntax.app, "#1 #2", { level: APPLICATION, groups: "left" }),
  form(syntax.abs, "λ#1. #2", { lastOperandUpTo: 0 }),
  form(syntax.letIn, "let #1 = #2 in #3", { lastOperandUpTo: 0 }),
  sugar(t, "succ", {
    sorts: [],
    expand: () => syntax.succ,
    contract: (term) => (term === syntax.succ ? [] : undefined),
  }),
  form(subst, "#1[#3/#2]", { level: APPLICATION + 1, groups: "left" }),
];

/** What the rules of `⇝` are written with. */
export const reductionForms = ({ itemLists, plug }: syntax.TermGrammar): NotationTable["forms"] => [
  form(emptyContext, "[]"),
  form(syntax.inTuple, "(#1, #2, #3)"),
  list(itemLists, { separator: "," }),
  form(plug, "#1[#2]"),
  form(fits, "#1 fits #2", { otherwise: "#1 is no tuple with an item for each name of #2" }),
];

export const wellFormedForm = explained(wellFormed, "#1 well formed", ([judgment], show) => {
  const y = repeatedIn(judgment);
  return y && `${show(y)} occurs twice in a pattern or a context`;
});

export const notation = new Notation(
  {
    ...lexicon,
    sorts: [t, v, p, τ, Γ, C, x, n],
    forms: [
      ...termForms(syntax.grammar),
      form(syntax.natType, "nat"),
      form(syntax.unitType, "unit"),
      list(syntax.products, { separator: "×", level: PRODUCT }),
      form(syntax.arrow, "#1 → #2", { level: ARROW, groups: "right" }),
      form(syntax.contexts.entry, "#1 : #2"),
      list(Γ, {
        ...CONTEXT,
        optionalBrackets: [
          ["{", "}"],
          ["(", ")"],
        ],
      }),
      ...reductionForms(syntax.grammar),

      form(syntax.steps, "#1 ⇝ #2"),
      form(syntax.reaches, "#1 ⇝* #2"),
      form(syntax.types, "#1 ⊢ #2 : #3"),

      form(isNotUnderLet, "#1 does not end in let"),
      form(syntax.contexts.lookup, "#1(#2)", { otherwise: "#2 is not in the context" }),
      form(declarations.over, "#1, #2"),
      list(declarations.entryList, { separator: "," }),
      wellFormedForm,
    ],
    notes: [
      "Application groups to the left. `λ` and `let` reach as far right as they can. `×` binds tighter than `→`, which groups to the right.",
      "A numeral `n` is `S(…S(0))`, and `succ` is `λx. S(x)`. There are no 1-tuples, and `()` has type `unit`.",
      "A value fits a name, and an n-tuple fits a pattern of n names.",
      "A rule with `ᵢ` holds for each number of items. A pattern `(xᵢ)` has the product of the `σᵢ` for its type; with one name it is that name.",
      "A premise may rename a bound variable, which may replace an entry of the context.",
    ],
  },
  syntax.relations,
);
