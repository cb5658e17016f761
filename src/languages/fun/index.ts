import { type Derivation, inhabits } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { SALOU } from "../shared/sources.js";
import { bigStep } from "./big-step.js";
import { constraintGeneration } from "./constraints.js";
import { type Constrains, firstOrderSorts, unifies, unifiesTo } from "./first-order.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { smallStep } from "./small-step.js";
import { type Evaluates, type Steps, type Types, reaches, sorts, steps } from "./syntax.js";
import { givenConstraints } from "./tactics/given-constraints.js";
import { translation } from "./translation.js";
import { typing } from "./typing.js";
import { anyOrder, unification } from "./unification.js";

export { eletAsPrinted } from "./big-step.js";
export { ctfAsPrinted } from "./constraints.js";
export { isSolvedForm, under, unifiesAll, unknownsOf } from "./equation-sets.js";
export * from "./first-order.js";
export * from "./syntax.js";
export { headOf } from "./unification.js";
export { translated } from "./translation.js";

const rules = {
  evaluates: bigStep,
  steps: smallStep,
  reaches: closureRules(sorts.e, steps, reaches),
  translates: translation,
  types: typing,
  constrains: constraintGeneration,
  unifies: unification,
  unifiesTo: closureRules(firstOrderSorts.S, unifies, unifiesTo),
};

export type FunRules = typeof rules;
export type Fun = Language<FunRules>;
export type Typing = Derivation<FunRules, Types>;
export type Evaluation = Derivation<FunRules, Evaluates>;
export type Generation = Derivation<FunRules, Constrains>;
export type Step = Derivation<FunRules, Steps>;

export const fun: Fun = {
  name: "fun",
  title: "FUN, a simply typed functional language with let",
  source: `${SALOU}, §3 and §4`,
  relations: notation.relations,
  rules,
  notation,
  strategies: {
    evaluates: { loopCheck: true },
    reaches: { tactic: closureOf(steps) },
    constrains: givenConstraints,
    unifiesTo: { tactic: closureOf(unifies, anyOrder) },
  },
  evaluation: { programs: [sorts.e], by: steps, isFinal: (e) => inhabits(e, sorts.v) },
  examples: [
    "⊢ fun g → g (g 7) : ?",
    "(fun x → x + x) (7 + 7) ⇓ ?",
    "let x = 1 + 2 in x + x →* ?",
    "CT(fun g → g (g 7), ∅, T0) = ?",
    "({f(a, g(X)) = f(Z, Y), g(T) = g(Z)}, ∅) →* ?",
    "({f(X, Y) = g(Z)}, ∅) → ?",
    "({f(X, Y) = X}, ∅) → ?",
    "({f(a, X) = f(Y, a), g(X) = g(Y)}, ∅) →* ?",
  ],
  mutants,
};
