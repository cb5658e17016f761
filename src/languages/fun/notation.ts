import { type Name, type Node, collection, operator, subst } from "../../kernel/index.js";
import { Notation, explained, form, list, sugar } from "../../notation/index.js";
import { sum } from "../shared/arithmetic.js";
import * as ct from "./constraints.js";
import * as sets from "./equation-sets.js";
import * as firstOrder from "./first-order.js";
import * as syntax from "./syntax.js";
import { translated } from "./translation.js";
import * as unification from "./unification.js";

const { k, x, e, v, T, τ, Γ } = syntax.sorts;
const { f, t, C, P, σ, S } = firstOrder.firstOrderSorts;
const { abs, contexts } = syntax;
const { solutions } = firstOrder;

type Parameters = Node<"parameters", readonly Name[]>;
const parameters = collection("xs", "a variable", operator<Parameters>("parameters"), x);

const [SUM, APPLICATION] = [1, 2];

const inference = [
  form(firstOrder.applied, "#1(#2)"),
  sugar(t, "#1()", { sorts: [f], expand: (symbol: Name) => symbol }),
  list(firstOrder.operandLists, { separator: ",", nonEmpty: true }),
  form(firstOrder.equation, "#1 = #2"),
  list(P, { separator: ",", brackets: ["{", "}"], emptySign: "read", mayRepeat: () => true }),
  form(solutions.entry, "#1 ↦ #2"),
  list(σ, { separator: ",", brackets: ["{", "}"], emptySign: "read" }),
  form(firstOrder.pending, "(#1, #2)"),
  form(firstOrder.failure, "⊥"),

  form(firstOrder.constrains, "CT(#1, #2, #3) = #4", { bracketed: [1] }),
  form(firstOrder.unifies, "#1 → #2"),
  form(firstOrder.unifiesTo, "#1 →* #2"),

  list(ct.unknownLists, { separator: "," }),
  explained(ct.areFresh, "#1 fresh", (args, show) => {
    const unknown = ct.stale(args);
    return unknown && `${show(unknown)} is used already`;
  }),
  explained(ct.areApart, "premises apart", (args, show) => {
    const unknown = ct.reused(args);
    return unknown && `a premise makes up ${show(unknown)}, which is used elsewhere in this step`;
  }),
  form(sets.written, "#1"),
  form(sets.union, "#1 ∪ #2"),
  form(sets.picked, "{#1 = #2} ⊎ #3"),
  form(sets.replaced, "#1[#3/#2]"),
  form(sets.composed, "[#2/#1] ∘ #3"),
  form(solutions.extend, "#1[#2 ↦ #3]"),
  form(unification.decomposed, "parts(#1, #2)", {
    otherwise: "#1 and #2 do not start with the same symbol",
  }),
  form(unification.clash, "clash(#1, #2)", {
    otherwise: "#1 and #2 do not start with two different symbols",
  }),
  form(unification.notIn, "#1 ∉ Vars(#2)", { otherwise: "#1 occurs in #2" }),
  form(unification.strictlyIn, "#1 ∈ Vars(#2), #2 ≠ #1", {
    otherwise: "#1 is not a proper part of #2",
  }),
];

export const notation = new Notation(
  {
    sorts: [e, v, τ, Γ, C, t, P, σ, S, k, x, T, f],

    namesLike: [
      [T, /^[A-Z]/],
      [f, /^[a-z]/],
    ],
    reserved: ["err"],
    symbols: [{ symbol: "+", ascii: ["+"], latex: "+", aliases: ["⊕"] }],
    forms: [
      form(syntax.plus, "#1 + #2", { level: SUM, groups: "left" }),
      form(syntax.app, "#1 #2", { level: APPLICATION, groups: "left" }),
      form(syntax.letIn, "let #1 = #2 in #3", { lastOperandUpTo: SUM }),
      form(abs, "fun #1 → #2", { lastOperandUpTo: SUM }),
      sugar(e, "fun #1 → #2", {
        lastOperandUpTo: SUM,
        sorts: [parameters, e],
        expand: (xs: Parameters, body: syntax.Expr) =>
          xs.args.reduceRight((inner: syntax.Expr, name) => abs(name, inner), body),
      }),
      list(parameters, { nonEmpty: true }),

      form(syntax.intType, "int"),
      form(syntax.arrow, "#1 → #2", { level: 1, groups: "right" }),
      form(contexts.entry, "#1 : #2"),
      list(Γ, {
        separator: ",",
        optionalBrackets: [
          ["(", ")"],
          ["{", "}"],
        ],
        onRepeat:
          "if a binder shadows a variable of the context, give it a new name in the premise",
      }),

      form(syntax.evaluates, "#1 ⇓ #2"),
      form(syntax.steps, "#1 → #2"),
      form(syntax.reaches, "#1 →* #2"),
      form(syntax.translates, "⟦#1⟧ = #2"),
      form(syntax.types, "#1 ⊢ #2 : #3"),

      form(subst, "#1[#3/#2]", { level: APPLICATION + 1, groups: "left" }),
      form(sum, "#1 + #2"),
      form(translated, "#1 without let", { level: APPLICATION, groups: "left" }),
      form(contexts.extend, "#1, #2 : #3"),
      form(contexts.lookup, "#1(#2)", { otherwise: "#2 is not in the context" }),
      form(contexts.absent, "#1 ∉ dom #2", { otherwise: "#1 is in the context already" }),
      ...inference,
    ],
    notes: [
      "Application binds tighter than `+`, and both group to the left. The `→` of types groups to the right.",
      "`fun` and `let` reach as far right as they can. `fun x y → e` is `fun x → fun y → e`.",
      "A type name `T` starts with a capital letter, and equals only itself.",
      "A premise may rename a bound variable, and must if the context has that name.",
      "`e without let` is `e` with each `let x = e1 in e2` made `(fun x → e2) e1`.",
      "`C` and `P` are sets, and `t = u` is the same equation as `u = t`. In `t`, `int` and `→` are symbols, and a name with another number of operands is another symbol.",
      "Unknowns are fresh if they differ, and are neither `T` nor in `Γ`. Premises are apart if no unknown that one makes up is `T`, or occurs in the other.",
      "`parts(f(t1, …, tn), f(u1, …, un))` is `{t1 = u1, …, tn = un}`. `clash(t, u)` says that they start with different symbols.",
      "`[t/X] ∘ σ` puts `t` for `X` in the values of `σ`, and adds `X ↦ t` unless `X` is a key.",
    ],
  },
  [
    syntax.evaluates,
    syntax.steps,
    syntax.reaches,
    syntax.translates,
    syntax.types,
    firstOrder.constrains,
    firstOrder.unifies,
    firstOrder.unifiesTo,
  ],
);
