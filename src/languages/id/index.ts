import {
  type Derivation,
  type Judgment,
  freeNames,
  hole,
  inhabits,
  node,
} from "../../kernel/index.js";
import { reduction, runs } from "../fd/reduction.js";
import { unhinted } from "../fd/tactics/guides.js";
import type { Language } from "../language.js";
import { star, state } from "../loop/syntax.js";
import { translationRules } from "../loop/translation.js";
import { SOURCE } from "../system-t/index.js";
import { evaluation, throughImage } from "./evaluation.js";
import { examples } from "./examples.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { evaluates, grammar, relations, sorts, stars, stores } from "./syntax.js";
import { guide } from "./tactics/sequences.js";
import { commandTyping, expressionTyping, hoareLogic, sequenceTyping } from "./typing.js";
import { wellFormed } from "./well-formed.js";

export { overwrittenBy, restrictedTo } from "./conditions.js";
export { procAsPrinted, starAsPrinted } from "./mutants.js";
export * from "./syntax.js";
export * from "./translation.js";

const rules = {
  expression: expressionTyping,
  command: commandTyping,
  sequence: sequenceTyping,
  triple: hoareLogic,
  evaluation,
  ...translationRules(grammar, sorts.t, stars),
  ...reduction,
};

export type IdRules = typeof rules;
export type Id = Language<IdRules>;
export type Of<J extends Judgment> = Derivation<IdRules, J>;

const byHints = unhinted(guide);

export const id: Id = {
  name: "id",
  title: "ID, LOOPω with dependent types, labels and jumps",
  source: SOURCE,
  relations,
  rules,
  wellFormed: [wellFormed],
  notation,
  guide,
  strategies: {
    ...runs,
    expression: byHints,
    command: byHints,
    sequence: byHints,
    triple: byHints,
    evaluation: { tactic: throughImage },
  },
  evaluation: {
    programs: [sorts.a, sorts.s],
    question(program) {
      // A bare sequence starts with each of its variables unset.
      const unset = stores.of(freeNames(program).map((y) => [y, star]));
      const start = inhabits(program, sorts.s) ? state(program, unset) : program;
      return node(evaluates, [start, hole(stores.sort)]);
    },
  },
  examples,
  mutants,
};
