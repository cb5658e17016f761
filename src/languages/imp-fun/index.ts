import { hole, subst } from "../../kernel/index.js";
import { Notation, form } from "../../notation/index.js";
import { PREFIX, phraseForms, phraseNotes, rnuForm, vocabulary } from "../imp/forms.js";
import { aop, lop, rel } from "../imp/index.js";
import type { Language } from "../language.js";
import { KIRCHNER } from "../shared/sources.js";
import { evaluation } from "./evaluation.js";
import * as syntax from "./syntax.js";
import { withEffects, withPureExpressions } from "./translation.js";

export * from "./syntax.js";

const { a, b, c, e, p, v, op, σ, t, u, w, s, n, x } = syntax.sorts;

const rules = {
  translates: withPureExpressions,
  translatesRnu: withEffects,
  evaluates: evaluation,
};
export type ImpFunRules = typeof rules;

const APPLICATION = PREFIX;
const operands = { level: APPLICATION, levels: { 1: APPLICATION + 1 } };

const notation = new Notation(
  {
    ...vocabulary,
    sorts: [a, b, c, e, p, v, op, aop, rel, lop, σ, t, u, w, s, n, x],
    forms: [
      ...phraseForms,
      rnuForm,
      form(syntax.abs, "λ#1. #2", { level: 0, groups: "right" }),
      form(syntax.fix, "fix #1. #2", { level: 0, groups: "right" }),
      form(syntax.letIn, "let #1 = #2 in #3", { level: 0, groups: "right" }),
      form(syntax.choose, "if #1 then #2 else #3", { level: 0, groups: "right" }),
      form(syntax.app, "#1 #2", { level: APPLICATION, groups: "left" }),
      form(syntax.tuple, "(#1, #2)"),
      form(syntax.fst, "fst #1", operands),
      form(syntax.snd, "snd #1", operands),
      form(syntax.get, "get #1 #2", operands),
      form(syntax.set, "set #1 #2 #3", operands),

      form(syntax.translates, "⟦#1⟧ = #2"),
      form(syntax.translatesRnu, "rnu ⊢ ⟦#1⟧ = #2"),
      form(syntax.evaluates, "#1 ⇓ #2"),
      form(subst, "#1[#3/#2]", { level: APPLICATION + 1, groups: "left" }),
    ],
    notes: [
      ...phraseNotes,
      "Application binds tightest. `λ`, `fix`, `let` and `if` reach as far right as they can.",
    ],
  },
  syntax.relations,
);

export const impFun: Language<ImpFunRules> = {
  name: "imp-fun",
  title: "IMP, translated to functions of stores",
  source: `${KIRCHNER}, §4.1 and §5.2`,
  relations: syntax.relations,
  rules,
  notation,
  strategies: { evaluates: { loopCheck: true } },
  evaluation: { programs: [t], question: (program) => syntax.evaluates(program, hole(t)) },
  examples: ["⟦X := 4; X := 5⟧ = ?", "rnu ⊢ ⟦rnu Y 8⟧ = ?", "(λs. set X 4 s) {X ↦ 8} ⇓ ?"],
  mutants: [],
};
