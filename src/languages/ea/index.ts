import type { Derivation } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { type Sums, sumEvaluation, sumSteps } from "../shared/arithmetic.js";
import { closureRules } from "../shared/closure.js";
import { SALOU } from "../shared/sources.js";
import { inContext } from "./contexts.js";
import { bigStepWithErrors, smallStepWithErrors } from "./errors.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import * as syntax from "./syntax.js";

export { epAsPrinted } from "./errors.js";
export * from "./syntax.js";

const { a, r, K } = syntax.sorts;
const sums: Sums<syntax.Expr> = { a, plus: syntax.plus };

const rules = {
  evaluates: sumEvaluation(sums, syntax.evaluates),
  steps: sumSteps(sums, syntax.steps),
  reaches: closureRules(a, syntax.steps, syntax.reaches),
  reduces: inContext(K),
  reducesTo: closureRules(a, syntax.reduces, syntax.reducesTo),
  errEvaluates: bigStepWithErrors,
  errSteps: smallStepWithErrors,
  errReaches: closureRules(r, syntax.errSteps, syntax.errReaches),
};

export type EaRules = typeof rules;
export type Ea = Language<EaRules>;
export type Evaluation = Derivation<EaRules, syntax.Evaluates>;
export type Step = Derivation<EaRules, syntax.Steps>;

export const ea: Ea = {
  name: "ea",
  title: "EA, sums of integers",
  source: `${SALOU}, §1`,
  relations: syntax.relations,
  rules,
  notation,
  strategies: {
    reaches: { tactic: closureOf(syntax.steps) },
    reducesTo: { tactic: closureOf(syntax.reduces) },
    errEvaluates: { remember: true },
    errSteps: { remember: true },
    errReaches: { tactic: closureOf(syntax.errSteps) },
  },
  evaluation: { programs: [a], by: syntax.steps, isFinal: (state) => state.kind === "int" },
  examples: [
    "3 ⊕ (2 ⊕ 5) ⇓ ?",
    "1 ⊕ (3 ⊕ 7) →* ?",
    "3 ⊕ ((1 ⊕ 2) ⊕ 5) ↦ ?",
    "err ⊢ 1 ⊕ (2 ⊕ 0) ⇓ ?",
  ],
  mutants,
};
