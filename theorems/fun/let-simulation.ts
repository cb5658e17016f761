import { step } from "../../generators/fun.js";
import { by, instantiate } from "../../src/kernel/index.js";
import {
  type Fun,
  type Step,
  type Steps,
  fun,
  steps,
  translated,
} from "../../src/languages/fun/index.js";
import { induction, theorem } from "../../src/testing/index.js";

export const letSimulation = theorem({
  id: "fun.let-simulation",
  language: fun,
  place: "Proposition 4",
  statement: "If `e → e'` then `⟦e⟧ → ⟦e'⟧`.",
  executableProof: true,
  inputs: step,
  check({ given: [taken] }, trial) {
    trial.conclude(imageOf(trial.language, taken), () => simulate(trial.language, taken));
    trial.steps++;
  },
});

function imageOf(language: Fun, { conclusion }: Step): Steps {
  const [e, eʹ] = conclusion.args;
  return instantiate(language, steps(translated(e), translated(eʹ)));
}

/** By induction on the step. By Lemma 8, `⟦·⟧` keeps values and commutes with substitution. */
const simulate = induction((language: Fun, taken: Step): Step => {
  const rules = by(language);
  const goal = imageOf(language, taken);
  switch (taken.rule) {
    case "Rpk":
    case "Rbeta":
      return rules[taken.rule](goal);
    case "Rpd":
    case "Rpg":
    case "Rad":
    case "Rag":
      return rules[taken.rule](goal, simulate(language, taken.premises[0]));
    case "Rlv":
      return rules.Rbeta(goal);
    case "Rlg":
      return rules.Rad(goal, simulate(language, taken.premises[0]));
  }
});
