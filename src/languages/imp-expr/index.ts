import { type Term, inhabits } from "../../kernel/index.js";
import { Notation, form } from "../../notation/index.js";
import { closureOf } from "../../search/index.js";
import { instructionForms, instructionNotes, pair } from "../imp-store/instructions.js";
import { innermostFirst } from "../imp-store/order.js";
import { PREFIX, phraseNotes, rnuForm, vocabulary } from "../imp/forms.js";
import { aop, lop, rel } from "../imp/index.js";
import { startingWith } from "../imp/programs.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { KIRCHNER } from "../shared/sources.js";
import { mutants } from "./mutants.js";
import { reduction } from "./rules.js";
import { ending, fst, reaches, ru, snd, sorts, steps } from "./syntax.js";

export { r2AsPrinted } from "./mutants.js";
export * from "./syntax.js";

const { a, b, c, e, v, op, σ, P, S, t, E, H, X, n, x } = sorts;

const rules = { steps: reduction, reaches: closureRules(X, steps, reaches) };
export type ImpExprRules = typeof rules;

function isFinal(state: Term): boolean {
  if (state.kind !== "node" || state.operator !== pair) return false;
  return inhabits(state.args[0], v) && inhabits(state.args[1], σ);
}

export const impExpr: Language<ImpExprRules> = {
  name: "imp-expr",
  title: "IMP with rnu, as a store-based language of expressions",
  source: `${KIRCHNER}, §5.3 and §5.4`,
  relations: [steps, reaches],
  rules,
  notation: new Notation(
    {
      ...vocabulary,
      sorts: [a, b, c, e, v, op, aop, rel, lop, σ, P, S, t, E, H, X, n, x],
      forms: [
        ...instructionForms(steps, reaches),
        rnuForm,
        form(ending, "end"),
        form(fst, "fst #1", { level: PREFIX }),
        form(snd, "snd #1", { level: PREFIX }),
        form(ru, "ru #1 #2", { level: PREFIX }),
      ],
      notes: [...phraseNotes, ...instructionNotes],
    },
    [steps, reaches],
  ),
  strategies: {
    steps: { tryFirst: ["Fst", "Snd", "Cong", "Arg"] },
    reaches: { tactic: closureOf(steps, innermostFirst(rules, isFinal)) },
  },
  evaluation: { programs: [P, c, e], start: startingWith(pair), by: steps, isFinal },
  examples: ["⟨rnu X 1, {X ↦ 5}⟩ →* ?", "⟨2 + rnu Y (Z + 1), {Y ↦ 3, Z ↦ 7}⟩ → ?"],
  mutants,
};
