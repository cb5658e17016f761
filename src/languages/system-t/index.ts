import { type Derivation, inhabits } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { reductionIn } from "./reduction.js";
import { type Steps, type Types, grammar, reaches, relations, sorts, steps } from "./syntax.js";
import { typing } from "./typing.js";
import { wellFormed } from "./well-formed.js";

export * from "./syntax.js";
export { fusedRecZero, recAsPrinted } from "./variants.js";

const rules = {
  steps: reductionIn(grammar, steps),
  reaches: closureRules(sorts.t, steps, reaches),
  types: typing,
};

export type TRules = typeof rules;
export type SystemT = Language<TRules>;
export type Typing = Derivation<TRules, Types>;
export type Step = Derivation<TRules, Steps>;

export const SOURCE =
  "Crolard, Certification de programmes impératifs d'ordre supérieur avec mécanismes de contrôle (slides)";

export const systemT: SystemT = {
  name: "system-t",
  title: "call-by-value System T",
  source: SOURCE,
  relations,
  rules,
  wellFormed: [wellFormed],
  notation,
  strategies: {
    reaches: { tactic: closureOf(steps) },
    types: { isRedundant: (rule, { args: [, t] }) => rule === "T-Succ" && t.kind === "int" },
  },
  evaluation: { programs: [sorts.t], by: steps, isFinal: (t) => inhabits(t, sorts.v) },
  examples: ["⊢ λn. rec(n, 0, λi. λa. S(S(a))) : ?", "rec(1, 0, λi. λa. S(a)) ⇝* ?"],
  mutants,
};
