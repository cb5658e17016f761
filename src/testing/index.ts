export type * from "./hypotheses.js";
export * from "./inputs.js";
export * from "./mutant-hunt.js";
export * from "./runner.js";
export * from "./selection.js";
export type { Figures } from "./tally.js";
export { type Counterexample, type Finding, withoutDerivations } from "./findings.js";
export * from "./listing.js";
export {
  type Clock,
  type Exhaustion,
  type Machine,
  type Part,
  type PartResult,
  runPart,
  thisProcess,
} from "./parts.js";
export * from "./theorem.js";
export { type Observations, Refutation, type Row, type Trial } from "./trial.js";
export * from "./built-inputs.js";
export * from "./derived-inputs.js";
export * from "./terms.js";
export { type Dice, diceFrom } from "../search/index.js";
export { Choices } from "./choices.js";
export { reuseNames } from "./shadowing.js";
export * from "./tracing.js";
export type { Variants } from "./variants.js";
export * from "./shards.js";
