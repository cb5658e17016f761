/** Makes an exercise of a judgment: what to ask, and the solution that a student would find. */
import { type AnyDerivation, type Judgment, unmetAtRoot } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import {
  Engine,
  Fuel,
  type Policy,
  asQuestion,
  derive,
  first,
  plain,
  unlessOutOfFuel,
} from "../../search/index.js";
import { stopsEarly } from "../grading/goals.js";

export interface Problem {
  readonly goal: Judgment;
  readonly solution: AnyDerivation;
}

const FUEL_PER_STEP = 50;

/**
 * The outputs are left to find, unless an axiom would then do. The solution is the search's, since
 * a random derivation may take detours.
 */
export function pose(language: Language, drawn: AnyDerivation): Problem | undefined {
  const { conclusion } = drawn;
  if (unmetAtRoot(language, conclusion) !== undefined) return undefined;
  const fuel = FUEL_PER_STEP * (drawn.size + 10);
  const question = asQuestion(language, conclusion);
  const isTooEasy = drawn.size > 1 && hasAxiomFor(language, question, fuel);
  const goal = isTooEasy ? conclusion : question;
  const outcome = derive(language, goal, fuel);
  if (outcome.kind === "derived") return { goal, solution: outcome.derivation };
  return outcome.kind === "gave-up" ? { goal: conclusion, solution: drawn } : undefined;
}

const axiomsOnly: Policy = {
  ...plain,
  order: (candidates) => candidates.filter(({ clause }) => clause.premises.length === 0),
};

function hasAxiomFor(language: Language, question: Judgment, fuel: number): boolean {
  const engine = new Engine({ ...language, strategies: {} }, axiomsOnly, new Fuel(fuel));
  const found = unlessOutOfFuel(() => first(engine.solutions({ goals: [question] })));
  return found !== undefined && !stopsEarly(language, found.derivations[0].conclusion, question);
}
