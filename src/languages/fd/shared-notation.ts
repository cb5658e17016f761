/** What FD and ID write alike: indices, base types, side conditions, control, and three hints. */
import { type Name, type Sort, type Term, equal } from "../../kernel/index.js";
import { type NotationTable, explained, form, list, sugar } from "../../notation/index.js";
import { TUPLE, lexicon, reductionForms, termForms } from "../system-t/notation.js";
import { callccOperator, cont, throwOperator } from "../system-t/syntax.js";
import * as conditions from "./conditions.js";
import * as E from "./equations.js";
import { ascription, casting, hinted, packing } from "./hints.js";
import * as X from "./indices.js";
import { reified } from "./reduction.js";
import { grammar, reaches, steps } from "./syntax.js";
import { type Type, bottomOperator, equation, nat, top } from "./types.js";

type Forms = NotationTable["forms"];

const { i, f, n, N, I } = X.indexSorts;
export const [SUM, PRODUCT] = [1, 2];

export const words = {
  word: lexicon.word,
  reserved: [...lexicon.reserved, ..."jump pack cast as equations top".split(" ")],
  unreserved: ["0", "s", "p", "cps"],
  namesLike: [[f, /^(?![sp]$)/]],
  preamble: E.preamble,
} satisfies Partial<NotationTable>;

export const indexForms: Forms = [
  form(X.nextOperator, "s(#1)"),
  form(X.previous, "p(#1)"),
  form(X.plus, "#1 + #2", { level: SUM, groups: "left" }),
  form(X.times, "#1 × #2", { level: PRODUCT, groups: "left" }),
  form(X.applied, "#1(#2)"),
  list(N, { separator: ",", blank: true }),
  list(I, { separator: ",", nonEmpty: true }),
  form(E.definition, "#1 = #2"),
  list(E.equationLists, { separator: ";" }),
];

export const baseTypeForms = (τ: Sort<Type>): Forms => [
  form(nat, "nat(#1)"),
  form(equation, "(#1 = #2)"),
  sugar(τ, "#1 = #2", { sorts: [n, n], expand: equation }),
  form(bottomOperator, "⊥"),
  sugar(τ, "⊤", {
    sorts: [],
    expand: () => top,
    contract: (term) => (equal(term, top) ? [] : undefined),
  }),
];

export const conditionForms: Forms = [
  list(conditions.togetherLists, TUPLE),
  form(conditions.instance, "#1[#3/#2]"),
  form(conditions.isNotEmpty, "#1 ≠ ∅", { otherwise: "the list is empty" }),
  form(E.declared, "E"),
  explained(E.provable, "#1 ⊢ #2 = #3", E.whyUnprovable),
  explained(
    conditions.rewrites,
    "#1 = #3[#5/#4], #2 = #3[#6/#4]",
    ([a, b, , , n, m], show) =>
      `putting ${show(m)} for ${show(n)} does not make ${show(b)} of ${show(a)}`,
  ),
  explained(conditions.avoids, "#1 ∉ FV#2", ([is, others], show) => {
    const caught = conditions.firstCaught(is, others);
    return caught && `${show(caught)} must be new, but it is free in ${show(others)}`;
  }),
];

/** The terms of FD, and their steps. */
export const controlForms: Forms = [
  ...termForms(grammar),
  form(callccOperator, "callcc"),
  form(throwOperator, "throw"),
  form(cont, "(cont #1. #2)"),
  ...reductionForms(grammar),
  form(reified, "(cont x. #1[x])"),
  form(steps, "#1 ⇝ #2"),
  form(reaches, "#1 ⇝* #2"),
];

export function valueHints(t: Sort, tuples: Sort, τ: Sort<Type>): Forms {
  const packed = (ns: X.Indices, items: Term): Term => hinted(packing(ns), items);
  return [
    sugar(t, "(#1 : #2)", {
      sorts: [t, τ],
      expand: (phrase: Term, type: Type) => hinted(ascription(type), phrase),
    }),
    sugar(t, "pack@[#1](#2)", { sorts: [N, t], expand: packed }),
    sugar(t, "pack@[#1]#2", { sorts: [N, tuples], expand: packed }),
    sugar(t, "cast@[#1. #2](#3, #4)", {
      sorts: [i, τ, t, t],
      expand: (hole: Name, type: Type, phrase: Term, proof: Term) =>
        hinted(casting(hole, type, proof), phrase),
    }),
  ];
}

export const indexNotes: readonly string[] = [
  "`×` binds tighter than `+`, and both group to the left. A numeral is `s(…s(0))`. `⊤` is `(0 = 0)`. A quantifier with no variables is left out.",
  "`equations { l = r; … }` may stand before a judgment. `E` holds those, and the equations that define `p`, `+` and `×` by their last argument. `E ⊢ n = m` means that both sides rewrite to one normal form.",
  "The witnesses `N`, and the `ρ` and `i` of a rule for equations, are not written: the checker finds them by matching. A premise may rename a bound variable or index.",
];
