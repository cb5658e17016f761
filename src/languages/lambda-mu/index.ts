import { type Derivation, inhabits } from "../../kernel/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { SOURCE } from "../system-t/index.js";
import { evaluation } from "./evaluation.js";
import { transitions } from "./machines.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { readBack } from "./read-back.js";
import { safety } from "./safety.js";
import * as syntax from "./syntax.js";
import { running, stepping } from "./tactics/given-keys.js";
import { typing } from "./typing.js";
import { wellFormed } from "./well-formed.js";

export { gs } from "./operators.js";
export { readBack } from "./read-back.js";
export * from "./syntax.js";
export { absAsPrinted } from "./variants.js";

const { closure, initial, isFinal, reaches, relations, sorts, steps } = syntax;

const rules = {
  steps: transitions,
  reaches: closureRules(sorts.σ, steps, reaches),
  evaluates: evaluation,
  safe: safety,
  types: typing,
};

export type MuRules = typeof rules;
export type LambdaMu = Language<MuRules>;
export type Step = Derivation<MuRules, syntax.Steps>;
export type Evaluation = Derivation<MuRules, syntax.Evaluates>;
export type Safety = Derivation<MuRules, syntax.Safe>;
export type Typing = Derivation<MuRules, syntax.Types>;

export const lambdaMu: LambdaMu = {
  name: "lambda-mu",
  title: "Krivine's machine, with catch and throw or with coroutines",
  source: SOURCE,
  relations,
  rules,
  wellFormed: [wellFormed],
  notation,
  strategies: { steps: stepping, reaches: running },
  evaluation: {
    programs: [sorts.t, sorts.σ],
    start: (program) => (inhabits(program, sorts.t) ? initial(program) : program),
    by: steps,
    isFinal,
    result(σ) {
      if (!inhabits(σ, sorts.σ)) return σ;
      const [t, L, M] = σ.args;
      return readBack(closure(t, L, M));
    },
  },
  examples: [
    "(λx. x) (λy. y) ⇓ ?",
    "catch a (throw a λx. x) (λy. y) ⇓ ?",
    "(get-context a λx. set-context a x) (λy. y) ⇓ ?",
    "⊢ λx. get-context a λy. set-context a x safe",
    "⊢ λf. catch a f (λx. throw a x) : ((A → B) → A) → A",
    "⊢ λf. catch a f (λx. throw a x) safe",
  ],
  mutants,
};
