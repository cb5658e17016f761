import { type Derivation, inhabits } from "../../kernel/index.js";
import type { Language } from "../language.js";
import { SOURCE } from "../system-t/index.js";
import { wellFormed } from "../system-t/well-formed.js";
import { cpsRules } from "./cps.js";
import { examples } from "./examples.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { reduction, runs } from "./reduction.js";
import { type Types, relations, sorts, steps } from "./syntax.js";
import { unhinted } from "./tactics/guides.js";
import { guide } from "./tactics/terms.js";
import { type continuationRule, typing } from "./typing.js";

export { cpsImage, doublyNegated, notNot } from "./cps.js";
export { type Equations, definition, equations, equationsOf, under } from "./equations.js";
export * from "./hints.js";
export * from "./indices.js";
export { absAsPrinted, substAsPrinted } from "./mutants.js";
export { normalForm } from "./rewriting.js";
export * from "./syntax.js";
export * from "./types.js";
export { continuationRule, typeOfCallcc, typeOfThrow } from "./typing.js";

const rules = { types: typing, ...reduction, cps: cpsRules };

export type FdRules = typeof rules;
export type Fd = Language<FdRules>;
/** It may use `continuationRule`, which only the test of preservation adds. */
export type Typing = Derivation<
  { types: typeof typing & { "T-Cont": ReturnType<typeof continuationRule> } },
  Types
>;

export const fd: Fd = {
  name: "fd",
  title: "FD, System T with dependent types and control operators",
  source: SOURCE,
  relations,
  rules,
  wellFormed: [wellFormed],
  notation,
  guide,
  strategies: { ...runs, types: unhinted(guide) },
  evaluation: { programs: [sorts.t], by: steps, isFinal: (t) => inhabits(t, sorts.v) },
  examples,
  mutants,
};
