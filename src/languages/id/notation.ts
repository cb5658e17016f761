import { type Node, mapArgs, node } from "../../kernel/index.js";
import { Notation, explained, form, list } from "../../notation/index.js";
import { someOf } from "../fd/conditions.js";
import * as shared from "../fd/shared-notation.js";
import { atoms, exists } from "../fd/types.js";
import { elaborate } from "../loop/elaboration.js";
import { BARE, contextForms, phraseForms, starForms } from "../loop/notation.js";
import { contextSugars } from "../loop/sugar.js";
import * as L from "../loop/syntax.js";
import { CONTEXT } from "../system-t/notation.js";
import { generalised, isOver, negation, operations, updated } from "./conditions.js";
import { holdsData, listsBoth } from "./evaluation.js";
import { listing } from "./listing.js";
import {
  UNCHANGED,
  hintSugars,
  jumpSugars,
  tripleSugars,
  typeSugars,
  typedNames,
} from "./sugar.js";
import * as I from "./syntax.js";
import { faultOf, wellFormed } from "./well-formed.js";

const { a, s, c, b, e, P, X, E, A, μ, τ, T, O, Γ, Δ, Θ, Ψ, n, N, t, x, i, f, q } = I.sorts;

/** In a triple `assert` is mutable, and the variables end as they start unless it says how. */
function elaborated(whole: Node): Node {
  if (whole.operator !== I.triple) return elaborate(whole);
  const [contexts, , , end] = whole.args;
  if (contexts.kind !== "node" || end.kind !== "node") return whole;
  const filled = mapArgs(end, (it) => (it === UNCHANGED ? contexts.args[1] : it));
  return elaborate(node(I.triple, whole.args.with(3, filled)), [I.assertion]);
}

export const notation = new Notation(
  {
    ...shared.words,
    sorts: [
      a,
      s,
      c,
      b,
      e,
      P,
      X,
      E,
      A,
      μ,
      τ,
      T,
      O,
      Γ,
      Δ,
      Θ,
      Ψ,
      n,
      N,
      I.sorts.I,
      t,
      x,
      i,
      f,
      atoms,
      q,
    ],
    symbols: [{ symbol: "×", ascii: ["*"], latex: "\\times", isShared: true }],
    located: [e, c],
    elaborate: elaborated,
    listing,
    forms: [
      ...phraseForms(I.grammar),
      form(L.label, "#1: #2"),
      form(L.jump, "jump(#1, #2)#3"),
      ...jumpSugars,

      ...shared.indexForms,
      ...shared.baseTypeForms(τ),
      form(I.procType, "proc ∀#1 (in #2; #3)"),
      form(I.outputs, "∃#1 out #2"),
      form(exists, "∃#1(#2)"),
      list(T, BARE),
      ...typeSugars,
      form(I.contexts.entry, "#1 : #2"),
      list(Γ, CONTEXT),
      form(I.both, "#1; #2"),
      ...contextSugars(Δ, Γ, I.both, I.contexts.empty),
      form(I.post, "∃#1. #2"),
      form(I.ensures, "{#2} ▷ ∃#1. #3"),
      ...tripleSugars,
      list(typedNames, BARE),
      ...hintSugars,
      ...shared.controlForms,

      form(I.typesExpr, "#1 ⊢ #2 : #3"),
      form(I.typesCommand, "#1 ⊢ #2 ▷ #3"),
      form(I.typesSequence, "#1 ⊢ #2 ▷ #3", { inFull: [1] }),
      form(I.triple, "#1 ⊢ {#2} #3 #4"),
      form(I.evaluates, "#1 ⇓ #2"),
      ...starForms(I.stars),

      explained(wellFormed, "#1 well formed", ([judgment], show) => faultOf(judgment)?.(show)),
      ...shared.conditionForms,
      ...contextForms(I.contexts, operations),
      form(someOf, "∃#1(#2)"),
      form(generalised, "proc ∀#1 (in #2; #3)"),
      form(negation, "¬#1"),
      form(updated, "#1[#2[#4/#3]]"),
      form(isOver, "dom #1 = #2", { otherwise: "#1 does not have exactly the variables #2" }),
      form(listsBoth, "#1 = dom #2 = dom #3", { otherwise: "#2 and #3 have different variables" }),
      form(holdsData, "#1 holds no procedure", {
        otherwise: "#1 holds more than numerals, `*` and tuples",
      }),
    ],
    notes: [
      "Phrases, their short forms, well-formedness and `image` are those of `loop`. Before `▷`, a lone command is the judgment for commands: write `c; ε` for the sequence.",
      "`k: b` binds the constant `k` in `b`. `jump(k, E)` leaves that block, or re-enters its end, with `E` in the variables of its annotation and every other variable as it was when the block was entered. The annotation of a jump is `[]` if it is left out.",
      "The image of a label is `callcc (λk. s⋆)`, and that of a jump is `throw (k⋆, (E⋆))`. Terms, `⇝` and `⇝*` are those of `fd`.",
      "`¬τ` is `proc (in τ; out ⊥)`. A list of types in place of a type is `⊤` if it is empty, and its item if it has one. A triple with no `▷` ends with its own `Ω`.",
      ...shared.indexNotes,
      "`derive` follows hints, which are no part of a phrase: `(e : τ)`, `proc ∀I (in y : σ; ∃J out z : τ) b`, `for y := 0 until e @[i. Γ] b`, `p@[N](E; X)`, `c @[Θ]`, `c as J`, `pack@[N](e, …)` and `cast@[i. τ](e, e)`.",
    ],
  },
  I.relations,
);
