import { type Changes, inhabits } from "../../kernel/index.js";
import { Notation, form } from "../../notation/index.js";
import { closureOf } from "../../search/index.js";
import { phraseNotes, vocabulary } from "../imp/forms.js";
import { aop, lop, rel, sequence } from "../imp/index.js";
import { startingWith } from "../imp/programs.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { KIRCHNER } from "../shared/sources.js";
import { instructionForms, instructionNotes, pair } from "./instructions.js";
import { innermostFirst } from "./order.js";
import { reduction } from "./rules.js";
import { reaches, rule, sorts, steps, valueIn } from "./syntax.js";

export { pair } from "./instructions.js";
export * from "./syntax.js";

const { a, b, c, e, v, op, σ, S, I, t, E, H, X, n, x } = sorts;

const rules = { steps: reduction, reaches: closureRules(X, steps, reaches) };
export type ImpStoreRules = typeof rules;

const r4Swapped = rule(({ c1, c2, S }) => ({
  premises: [],
  conclusion: steps(pair(sequence(c1, c2), S), pair(c1, pair(c2, S))),
}));

/** The two rules that the paper leaves out. */
export const withoutCongE: Changes = { rules: { steps: { CongE: null } } };
export const withoutVal: Changes = { rules: { steps: { Val: null } } };

export const impStore: Language<ImpStoreRules> = {
  name: "imp-store",
  title: "IMP, in store-based semantics",
  source: `${KIRCHNER}, §4.2`,
  relations: [steps, reaches],
  rules,
  notation: new Notation(
    {
      ...vocabulary,
      sorts: [a, b, c, e, v, op, aop, rel, lop, σ, S, I, t, E, H, X, n, x],
      forms: [...instructionForms(steps, reaches), form(valueIn, "(#1, #2)")],
      notes: [...phraseNotes, ...instructionNotes],
    },
    [steps, reaches],
  ),
  strategies: {
    steps: { tryFirst: ["Val", "Op", "Cong", "CongE", "Arg"] },
    reaches: {
      tactic: closureOf(
        steps,
        innermostFirst(rules, (it) => inhabits(it, σ)),
      ),
    },
  },
  evaluation: {
    programs: [X, c],
    start: startingWith(pair),
    by: steps,
    isFinal: (state) => inhabits(state, σ) || inhabits(state, v),
  },
  examples: ["⟨X := 4; X := 5, {X ↦ 8, Y ↦ 12}⟩ →* ?", "(X + 3, {X ↦ 4}) →* ?"],
  mutants: [
    {
      id: "imp-store.sequence-swapped",
      mistake: "R4 gives ⟨c1, ⟨c2, S⟩⟩",
      rules: { steps: { R4: r4Swapped } },
    },
    { id: "imp-store.conge-missing", mistake: "CongE is missing", ...withoutCongE },
  ],
};
