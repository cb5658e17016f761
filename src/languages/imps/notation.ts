import { Notation, explained, form, list } from "../../notation/index.js";
import { ROUND, lexicon, sharedNotes, storeForms, termForms } from "./forms.js";
import { mutantForms } from "./mutants.js";
import { allocation } from "./reduction.js";
import * as syntax from "./syntax.js";
import { objects } from "./terms.js";
import { danglingIn, ok } from "./well-formed.js";

const { a, m, A, v, S, E, k, σ, M, Σ, x, l, ι } = syntax.sorts;
const { stacks, environments } = syntax;

const onRepeat = "if a binder shadows a variable, give it a new name in the premise";

export const notation = new Notation(
  {
    ...lexicon,
    sorts: [a, objects.sort, m, A, v, S, E, k, σ, M, Σ, x, l, ι],
    forms: [
      ...termForms,
      ...storeForms(syntax.stores, allocation),
      form(syntax.closure, "⟨#2, #1⟩"),
      form(stacks.entry, "#1 ↦ #2"),
      list(S, { ...ROUND, onRepeat }),
      form(environments.entry, "#1 : #2"),
      list(E, { ...ROUND, onRepeat }),

      form(syntax.reduces, "#1 • #2 ⊢ #3 ⇝ #4 • #5"),
      form(syntax.subtypes, "#1 ⊢ #2 <: #3"),
      form(syntax.types, "#1 ⊢ #2 : #3"),
      form(syntax.typesResult, "#1 ⊨ #2 : #3"),
      form(syntax.typesStack, "#1 ⊨ #2 : #3"),
      form(syntax.typesStore, "#1 ⊨ #2"),
      form(syntax.extension, "#1 ≥ #2"),

      form(stacks.extend, "#1, #2 ↦ #3", { otherwise: "#2 is in the stack already" }),
      form(stacks.lookup, "#1(#2)", { otherwise: "#2 is not in the stack" }),
      form(environments.extend, "#1, #2 : #3", { otherwise: "#2 is in the environment already" }),
      form(environments.lookup, "#1(#2)", { otherwise: "#2 is not in the environment" }),
      explained(ok, "ok(#1, #2)", (args) => {
        const dangling = danglingIn(...args);
        return (
          dangling && `a stack points to location ${dangling.value}, which is not in the store`
        );
      }),
      ...mutantForms,
    ],
    notes: [
      ...sharedNotes,
      "Stacks and environments are ordered. Their parentheses may be left out before `⊢`. The variables of a closure's stack bind in its method.",
      "`ok(σ, S)`: `σ` has every location in `S` and in the stacks of its closures. `ok(Σ)`: in each `A ⇒ B`, `B` is a component of `A`.",
    ],
  },
  syntax.relations,
);
