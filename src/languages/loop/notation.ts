import type { Name, Term } from "../../kernel/index.js";
import { Notation, type NotationTable, explained, form, list } from "../../notation/index.js";
import { isPositive } from "../shared/arithmetic.js";
import type { MapKit } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { CONTEXT, TUPLE, lexicon, termForms } from "../system-t/notation.js";
import { natType, grammar as terms, unitType } from "../system-t/syntax.js";
import type { ContextOperations } from "./contexts.js";
import { elaborate } from "./elaboration.js";
import { contextSugars, modes, phraseSugars } from "./sugar.js";
import * as L from "./syntax.js";
import * as run from "./transitions.js";
import { imageOfExpr, imageOfSequence, imageOfState } from "./translation.js";
import { operations } from "./typing.js";
import { faultInJudgment, wellFormed } from "./well-formed.js";

const { a, s, c, b, e, P, X, E, A, μ, τ, Π, Γ, Δ, t, x, n } = L.sorts;
const { contexts, stores } = L;
export const BARE = { separator: ",", blank: true };

type Forms = NotationTable["forms"];

export const phraseForms = (grammar: L.PhraseGrammar): Forms => [
  form(L.starOperator, "*"),
  list(grammar.tuples, TUPLE),
  form(L.proc, "proc (#1) #2"),
  form(L.parameters, "in #1; out #2"),
  list(X, BARE),
  list(grammar.E, BARE),
  list(A, { separator: ",", brackets: ["[", "]"] }),
  form(L.block, "{#1}#2"),
  form(L.forLoop, "for #1 := 0 until #2 {#3}#4"),
  form(L.assign, "#1 := #2"),
  form(L.inc, "inc(#1)"),
  form(L.dec, "dec(#1)"),
  form(L.call, "#1(#2; #3)"),
  form(L.end, "ε"),
  form(L.andThen, "#1; #2"),
  form(L.cst, "cst #1 = #2; #3"),
  form(L.variable, "var #1 := #2; #3"),
  form(grammar.stores.entry, "#1 ↦ #2"),
  list(grammar.stores.sort, { separator: ",", brackets: ["{", "}"], emptySign: "read" }),
  form(L.state, "(#1, #2)"),
  ...phraseSugars(grammar),
];

export const starForms = ({ starOfExpr, starOfSequence, starOfState }: L.StarRelations): Forms => [
  form(starOfExpr, "⋆(#1) = #2"),
  form(starOfSequence, "⋆[#1](#2) = #3"),
  form(starOfState, "⋆[#1](#2, #3) = #4"),
  form(imageOfExpr, "image(#1)"),
  form(imageOfSequence, "image(#1, #2)"),
  form(imageOfState, "image(#1, #2, #3)"),
];

/** What the typing rules do with contexts. */
export const contextForms = <V extends Term, Tag extends string>(
  contexts: MapKit<Name, V, Tag>,
  { declarations, restrict, restrictLike, overwrite }: ContextOperations<V, Tag>,
): Forms => [
  form(fresh, "#1 ∉ #2", { otherwise: "#1 is in use already" }),
  form(contexts.lookup, "#1(#2)", { otherwise: "#2 is not in #1" }),
  form(contexts.extend, "#1, #2 : #3"),
  form(contexts.absent, "#1 ∉ dom #2", { otherwise: "#1 is in the context already" }),
  form(declarations.over, "#1[#2]"),
  form(declarations.only, "#1"),
  list(declarations.entryList, { separator: "," }),
  form(restrict, "#1↾#2"),
  form(restrictLike, "#1↾dom #2"),
  form(overwrite, "#1[#2]"),
];

export const notation = new Notation(
  {
    ...lexicon,
    unreserved: ["0"],
    sorts: [a, s, c, b, e, P, X, E, A, μ, τ, Π, L.sorts.L, Γ, Δ, t, x, n],
    elaborate,
    forms: [
      ...phraseForms(L.grammar),

      form(natType, "nat"),
      form(unitType, "unit"),
      list(L.tupleTypes, TUPLE),
      form(L.procType, "proc (#1)"),
      form(L.signature, "in #1; out #2"),
      list(L.sorts.L, BARE),
      form(contexts.entry, "#1 : #2"),
      list(Γ, CONTEXT),
      form(L.both, "#1; #2"),
      ...modes(Π, L.sorts.L, L.signature, L.typeList()),
      ...contextSugars(Δ, Γ, L.both, contexts.empty),
      ...termForms(terms),

      form(L.steps, "#1 ↦ #2"),
      form(L.reaches, "#1 ↦* #2"),
      form(L.typesExpr, "#1 ⊢ #2 : #3"),
      form(L.typesCommand, "#1 ⊢ #2 ▷ #3"),
      form(L.typesSequence, "#1 ⊢ #2 ▷ #3", { inFull: [1] }),
      ...starForms(L.stars),

      explained(wellFormed, "#1 well formed", ([judgment], show) =>
        faultInJudgment(judgment)?.(show),
      ),
      form(run.valueIn, "#1(#2)"),
      form(run.valuesIn, "#1(#2)"),
      form(stores.lookup, "#1(#2)", { otherwise: "#2 is not in the store" }),
      form(stores.extend, "#1 + {#2 ↦ #3}"),
      form(run.without, "#1 ∖ #2"),
      form(run.assigned, "#1[#2 ↦ #1(#3)]", {
        otherwise: "the value of #3 is no tuple with an item for each of #2",
      }),
      form(run.reset, "#1[#2 ↦ *]"),
      form(run.plusOne, "#1 + 1"),
      form(run.minusOne, "max(#1 − 1, 0)"),
      form(isPositive, "#1 > 0"),
      form(run.asLongAs, "|#1| = |#2|", {
        otherwise: "the call has #1 where the procedure has #2",
      }),
      form(run.asAnnotation, "[#1]"),
      form(run.joined, "(#1, #2)"),
      ...contextForms(contexts, operations),
    ],
    notes: [
      "`ε` may be left out after `;` and inside braces. Before `▷`, a lone command is the judgment for commands: write `c; ε` for the sequence.",
      "`var y` is `var y := *`. `(*` opens a comment, so write `( *, 1)`. Either half of `in …; out …` may be left out. A context with no `;` is `Ω` alone.",
      "The annotation `A` of a block lists the mutable variables that it uses. If it is left out, it is inferred.",
      "Globals: `p(E; Y)[Z]` is `p(E, Z; Y, Z)`, and `proc (in X; out Y)[Z] {s}` copies `Z` in and out.",
      "Well formed means: no name twice in a list of targets, outputs or parameters; only mutable variables are set; a procedure uses no mutable variable but its outputs; and an annotation has all that its block uses.",
      "`μ(e)` is `e` with the values of `μ` put in. A rule with `ᵢ` or `ⱼ` holds for each number of items.",
      "`image` is the translation into System T. For the variables `X`, `ε` becomes `X`; `c; s` becomes `let Y = t in s⋆`, where `c` sets `Y` to `t`; `cst y = e; s` becomes `let y = e⋆ in s⋆`; and `var y := e; s` becomes `s⋆[e⋆/y]`.",
      "That `t` is `e⋆` for an assignment, `succ y` or `pred(y)`, `p⋆ (E⋆)` for a call, the image of its body for a block, and `rec(e⋆, A, λy. λA. s⋆)` for a loop. A procedure becomes `λY. s⋆[()/Z]`.",
    ],
  },
  L.relations,
);
