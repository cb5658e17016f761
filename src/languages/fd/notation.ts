import { type Name, type Term, equal } from "../../kernel/index.js";
import { Notation, form, list, sugar } from "../../notation/index.js";
import { lacking } from "../loop/sugar.js";
import { APPLICATION, CONTEXT, wellFormedForm } from "../system-t/notation.js";
import { type Expr, type Pattern, abs, app, letIn, rec } from "../system-t/syntax.js";
import { someOf } from "./conditions.js";
import { cpsImage } from "./cps.js";
import { hinted, invariant, naming, parameter, witnessing } from "./hints.js";
import type { Indices, Variables } from "./indices.js";
import * as shared from "./shared-notation.js";
import { conjunctions, contexts, cps, grammar, relations, sorts, types } from "./syntax.js";
import * as F from "./types.js";
import { declarations, endsRun, generalised } from "./typing.js";

const { t, v, p, τ, n, N, I, Γ, C, x, i, f, q } = sorts;
const [ARROW, AND, NOT] = [1, 2, 3];
const BINDER = { lastOperandUpTo: 0 };
const QUANTIFIED_ARROW = { levels: { 1: ARROW + 1 } };

function negated(term: Term): readonly Term[] | undefined {
  const parts = lacking(F.forall, 0)(term);
  return parts && equal(parts[1], F.bottom) ? [parts[0]] : undefined;
}

const typeForms = [
  ...shared.baseTypeForms(τ),
  form(F.forall, "∀#1(#2 ⇒ #3)", QUANTIFIED_ARROW),
  form(F.exists, "∃#1(#2)"),
  list(conjunctions, { separator: "∧", level: AND }),
  sugar(τ, "¬#1", { level: NOT, groups: "right", sorts: [τ], expand: F.not, contract: negated }),
  sugar(τ, "#1 ⇒ #2", {
    level: ARROW,
    groups: "right",
    sorts: [τ, τ],
    expand: F.arrow,
    contract: lacking(F.forall, 0),
  }),
  sugar(τ, "#1", {
    level: AND,
    groups: "left",
    sorts: [{ ...conjunctions, hasLength: (length) => length > 1 }],
    expand: (T: F.Components) => F.product(...T.args),
    contract: lacking(F.exists, 0),
  }),
  sugar(τ, "∀#1(¬#2)", {
    levels: { 1: NOT },
    sorts: [I, τ],
    expand: (is: Variables, σ: F.Type) => F.forall(is, σ, F.bottom),
  }),
  sugar(τ, "∃#1(#2)", { sorts: [I, τ], expand: (is: Variables, σ: F.Type) => F.asType([σ], is) }),
];

const hintForms = [
  ...shared.valueHints(t, grammar.tuples, τ),
  sugar(t, "λ@[#1] #2. #3", {
    ...BINDER,
    sorts: [I, p, t],
    expand: (is: Variables, xs: Pattern, body: Expr) => hinted(naming(is), abs(xs, body)),
  }),
  sugar(t, "λ(#1 : #2). #3", {
    ...BINDER,
    sorts: [p, τ, t],
    expand: (xs: Pattern, σ: F.Type, body: Expr) => hinted(parameter(σ), abs(xs, body)),
  }),
  sugar(t, "λ@[#1] (#2 : #3). #4", {
    ...BINDER,
    sorts: [I, p, τ, t],
    expand: (is: Variables, xs: Pattern, σ: F.Type, body: Expr) =>
      hinted(naming(is), hinted(parameter(σ), abs(xs, body))),
  }),
  sugar(t, "let@[#1] #2 = #3 in #4", {
    ...BINDER,
    sorts: [I, p, t, t],
    expand: (js: Variables, xs: Pattern, u: Expr, body: Expr) =>
      hinted(naming(js), letIn(xs, u, body)),
  }),
  sugar(t, "rec@[#1. #2](#3, #4, #5)", {
    sorts: [i, τ, t, t, t],
    expand: (turn: Name, σ: F.Type, bound: Expr, base: Expr, step: Expr) =>
      hinted(invariant(turn, σ), rec(bound, base, step)),
  }),
  sugar(t, "#1 @[#2] #3", {
    level: APPLICATION,
    groups: "left",
    sorts: [t, N, t],
    expand: (fn: Expr, ns: Indices, u: Expr) => hinted(witnessing(ns), app(fn, u)),
  }),
];

export const notation = new Notation(
  {
    ...shared.words,
    sorts: [t, v, p, τ, conjunctions, n, N, I, Γ, C, x, i, f, F.atoms, q],
    located: [t],
    forms: [
      ...shared.controlForms,
      ...shared.indexForms,
      ...typeForms,
      ...hintForms,
      form(contexts.entry, "#1 : #2"),
      list(Γ, {
        ...CONTEXT,
        optionalBrackets: [
          ["{", "}"],
          ["(", ")"],
        ],
      }),

      form(types, "#1 ⊢ #2 : #3"),
      form(cps, "cps(#1) = #2"),

      ...shared.conditionForms,
      form(generalised, "∀#1(#2 ⇒ #3)", QUANTIFIED_ARROW),
      form(someOf, "∃#1(#2)"),
      form(endsRun, "#1 is #2 or ⊥"),
      form(cpsImage, "image(#1)", {
        otherwise: "#1 holds a continuation, or a `rec` whose last argument is not `λx. λp. t`",
      }),
      form(contexts.lookup, "#1(#2)", { otherwise: "#2 is not in the context" }),
      form(declarations.over, "#1, #2"),
      list(declarations.entryList, { separator: "," }),
      wellFormedForm,
    ],
    notes: [
      "Terms are those of `system-t`, with three more values. `cont` arises only by reduction, and has no type. `¬τ` is `τ ⇒ ⊥`. `¬` binds tightest, then `∧`, then `⇒`, which groups to the right.",
      ...shared.indexNotes,
      "A rule with `ᵢ` holds for each number of items. The `σᵢ` of a pattern stand for their conjunction: `⊤` if there are none, and that type if there is one.",
      "`derive` follows hints, which are no part of a term: `(t : τ)`, `λ@[I] p. t`, `λ(p : σ). t`, `let@[I] p = u in t`, `rec@[i. τ](t, t, t)`, `t @[N] u`, `pack@[N](t, …)` and `cast@[i. τ](t, v)`.",
      "`image(t)` is `t°`. A name or numeral becomes `λk. k t`; `λp. t` becomes `λk. k (λp. t°)`; `t u` becomes `λk. t° (λa. u° (λb. a b k))`; `S`, `pred`, tuples and `let` name their operands in the same way.",
      "`callcc°` is `λk. k (λa. λb. a (λc. λj. b c) b)`, `throw°` is `λk. k (λ(a, b). λc. a b (λj. j))`, and `rec(t, u, λx. λp. w)°` is `λk. t° (λa. u° (λb. rec(a, λj. j b, λx. λc. λj. c (λp. w° j)) k))`.",
    ],
  },
  relations,
);
