import { type Derivation, inhabits } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { KIRCHNER, SALOU } from "../shared/sources.js";
import { commands, expressions } from "./big-step.js";
import { functional, kleeneIterates, ofCommands, ofExpressions } from "./denotation.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { startingWith } from "./programs.js";
import { smallStep } from "./small-step.js";
import * as syntax from "./syntax.js";
import { countingTurns } from "./tactics/counting-turns.js";

export { contextsAsPrinted } from "./mutants.js";
export * from "./operators.js";
export * from "./phrases.js";
export * from "./syntax.js";

const { P, p, v } = syntax.sorts;

const rules = {
  evaluates: expressions,
  executes: commands,
  yields: ofExpressions,
  denotes: ofCommands,
  iterates: kleeneIterates,
  applies: functional,
  steps: smallStep,
  reaches: closureRules(P, syntax.steps, syntax.reaches),
};

export type ImpRules = typeof rules;
export type Imp = Language<ImpRules>;
export type Evaluation = Derivation<ImpRules, syntax.Evaluates>;
export type Execution = Derivation<ImpRules, syntax.Executes>;
export type Denotation = Derivation<ImpRules, syntax.Denotes>;
export type Iterate = Derivation<ImpRules, syntax.Iterates>;
export type Step = Derivation<ImpRules, syntax.Steps>;
export type Run = Derivation<ImpRules, syntax.Reaches>;

const CONTEXT_RULES: readonly (string | undefined)[] = ["Ctx", "CtxE"];

export const imp: Imp = {
  name: "imp",
  title: "IMP, in big steps, denotations and small steps",
  source: `${SALOU}, §5, and ${KIRCHNER}, §3 and §5.1`,
  relations: syntax.relations,
  rules,
  notation,
  strategies: {
    evaluates: { remember: true },
    executes: { loopCheck: true },
    denotes: countingTurns,
    // A context within a context is a context, so one cut does what any number do.
    steps: {
      isRedundant: (rule, _, below) => [rule, below].every((it) => CONTEXT_RULES.includes(it)),
    },
    reaches: { tactic: closureOf(syntax.steps) },
  },
  evaluation: {
    programs: [P, p],
    start: startingWith(syntax.pair),
    by: syntax.steps,
    isFinal: (state) =>
      inhabits(state, P) && (state.args[0].tag === "skip" || inhabits(state.args[0], v)),
  },
  examples: [
    "z := 1; while x > 0 do (z := z × x; x := x − 1), {x ↦ 3, z ↦ 0} ⇓ ?",
    "({x ↦ 5}, ?) ∈ D(while x ≠ 3 do x := x − 1)",
    "⟨X := 4; X := 5, {X ↦ 8, Y ↦ 12}⟩ →* ?",
    "⟨2 + rnu Y (Z + 1), {Y ↦ 3, Z ↦ 7}⟩ →* ?",
  ],
  mutants,
};
