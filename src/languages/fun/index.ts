import { type Derivation, inhabits } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { bigStep } from "./big-step.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { smallStep } from "./small-step.js";
import { type Steps, type Types, reaches, relations, sorts, steps } from "./syntax.js";
import { translation } from "./translation.js";
import { typing } from "./typing.js";

export { eletAsPrinted } from "./big-step.js";
export * from "./syntax.js";
export { translated } from "./translation.js";

const rules = {
  evaluates: bigStep,
  steps: smallStep,
  reaches: closureRules(sorts.e, steps, reaches),
  translates: translation,
  types: typing,
};

export type FunRules = typeof rules;
export type Fun = Language<FunRules>;
export type Typing = Derivation<FunRules, Types>;
export type Step = Derivation<FunRules, Steps>;

export const fun: Fun = {
  name: "fun",
  title: "FUN, a simply typed functional language with let",
  source: "Salou, Sémantique opérationnelle (course notes), §3 and §4",
  relations,
  rules,
  notation,
  strategies: {
    evaluates: { loopCheck: true },
    reaches: { tactic: closureOf(steps) },
  },
  evaluation: { programs: [sorts.e], by: steps, isFinal: (e) => inhabits(e, sorts.v) },
  examples: ["⊢ fun g → g (g 7) : ?", "(fun x → x + x) (7 + 7) ⇓ ?", "let x = 1 + 2 in x + x →* ?"],
  mutants,
};
