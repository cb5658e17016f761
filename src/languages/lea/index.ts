import type { Derivation } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { SALOU } from "../shared/sources.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { bigStep, headStep, inContext, inEnvironment, smallStep } from "./rules.js";
import {
  type Evaluates,
  type Steps,
  reaches,
  reduces,
  reducesTo,
  relations,
  sorts,
  steps,
} from "./syntax.js";

export { eletAsPrinted, haAsPrinted } from "./mutants.js";
export * from "./syntax.js";

const rules = {
  evaluates: bigStep,
  steps: smallStep,
  reaches: closureRules(sorts.a, steps, reaches),
  contracts: headStep,
  reduces: inContext,
  reducesTo: closureRules(sorts.a, reduces, reducesTo),
  evaluatesIn: inEnvironment,
};

export type LeaRules = typeof rules;
export type Lea = Language<LeaRules>;
export type Evaluation = Derivation<LeaRules, Evaluates>;
export type Step = Derivation<LeaRules, Steps>;

export const lea: Lea = {
  name: "lea",
  title: "LEA, sums with local definitions",
  source: `${SALOU}, §2`,
  relations,
  rules,
  notation,
  strategies: {
    reaches: { tactic: closureOf(steps) },
    reducesTo: { tactic: closureOf(reduces) },
  },
  evaluation: { programs: [sorts.a], by: steps, isFinal: (state) => state.kind === "int" },
  examples: [
    "let x = 3 in x ⊕ x ⇓ ?",
    "let x = 2 in let y = x ⊕ 2 in x ⊕ y ↦* ?",
    "let x = 2 in let y = x ⊕ 2 in x ⊕ y, ∅ ⇓ ?",
  ],
  mutants,
};
