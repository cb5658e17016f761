export type * from "./hypotheses.js";
export * from "./inputs.js";
export * from "./mutant-hunt.js";
export * from "./runner.js";
export * from "./selection.js";
export type { Figures } from "./statistics.js";
export * from "./theorem.js";
export type { Trial } from "./trial.js";
