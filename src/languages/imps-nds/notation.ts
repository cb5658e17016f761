import { subst } from "../../kernel/index.js";
import { Notation, form, list } from "../../notation/index.js";
import { ROUND, lexicon, sharedNotes, storeForms, termForms } from "../imps/forms.js";
import { objects } from "../imps/terms.js";
import * as contexts from "./contexts.js";
import { allocation } from "./evaluation.js";
import * as syntax from "./syntax.js";

const { a, m, A, v, c, k, s, M, Σ, h, Γ, x, l, ι } = syntax.sorts;

export const notation = new Notation(
  {
    ...lexicon,
    sorts: [a, objects.sort, m, A, v, c, k, s, M, Σ, h, Γ, x, l, ι],
    unreserved: ["ground", "bind", ...syntax.relations.map(({ tag }) => tag)],
    forms: [
      ...termForms,
      ...storeForms(syntax.stores, allocation),
      form(syntax.ground, "ground(#1)"),
      form(syntax.bind, "bind(#1, λ#2. #3)"),
      form(syntax.lambda, "λ#1. #2"),
      form(syntax.hasValue, "#1 ↦ #2"),
      form(syntax.hasType, "#1 : #2"),
      form(syntax.isClosed, "closed(#1)"),
      form(syntax.hasCores, "cores(#1, #2, #3)"),
      list(Γ, {
        ...ROUND,
        mayRepeat: (item) => item.kind === "node" && ["is closed", "has cores"].includes(item.tag),
        onRepeat:
          "a variable has one result and one type: give a binder that shadows it a new name",
      }),

      ...syntax.relations.map((relation) => {
        const places = relation.sorts.slice(1).map((_, i) => `#${i + 2}`);
        return form(relation, `#1 ⊢ ${relation.tag}(${places.join(", ")})`);
      }),

      form(subst, "#1{#3/#2}"),
      form(contexts.assume, "#1, #2"),
      form(contexts.isAssumed, "#1 ∈ #2", { otherwise: "#1 is not in the context" }),
      form(contexts.valueOf, "#1(#2)", { otherwise: "the context gives #2 no result" }),
      form(contexts.typeOf, "#1(#2)", { otherwise: "the context gives #2 no type" }),
      form(contexts.isOpenIn, "#1 open in #2", { otherwise: "#2 has no variable left to bind" }),
      form(contexts.isGuarded, "#1 guarded", {
        otherwise: "its context assumes `cores`, which only a t_cores step below it may do",
      }),
    ],
    notes: [
      ...sharedNotes,
      "A context is a set. `y open in b` says that `y` is free in `b`, and `closed(y)` is not assumed.",
      "A cyclic derivation is a finite tree, in which `hyp` leads back to a t_cores step. So the root may not assume `cores`.",
    ],
  },
  syntax.relations,
);
