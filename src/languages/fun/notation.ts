import { type Name, type Node, collection, operator, subst } from "../../kernel/index.js";
import { Notation, form, list, sugar } from "../../notation/index.js";
import { sum } from "../shared/arithmetic.js";
import * as syntax from "./syntax.js";
import { translated } from "./translation.js";

const { k, x, e, v, T, τ, Γ } = syntax.sorts;
const { abs, contexts } = syntax;

type Parameters = Node<"parameters", readonly Name[]>;
const parameters = collection("xs", "a variable", operator<Parameters>("parameters"), x);

const [SUM, APPLICATION] = [1, 2];

export const notation = new Notation(
  {
    sorts: [e, v, τ, Γ, k, x, T],
    word: /[A-Za-z][A-Za-z0-9_']*/,
    namesLike: [[T, /^[A-Z]/]],
    reserved: ["bot", "err", "CT"],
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
    ],
    notes: [
      "Application binds tighter than `+`, and both group to the left. The `→` of types groups to the right.",
      "`fun` and `let` reach as far right as they can. `fun x y → e` is `fun x → fun y → e`.",
      "A type name `T` starts with a capital letter, and equals only itself.",
      "A premise may rename a bound variable, and must if the context has that name.",
      "`e without let` is `e` with each `let x = e1 in e2` made `(fun x → e2) e1`.",
    ],
  },
  syntax.relations,
);
