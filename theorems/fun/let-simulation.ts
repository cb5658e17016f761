import { step } from "../../generators/fun.js";
import { instantiate } from "../../src/kernel/index.js";
import { fun, steps, translated } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const letSimulation = theorem({
  id: "fun.let-simulation",
  language: fun,
  place: "Proposition 4",
  statement: "If `e → e'` then `⟦e⟧ → ⟦e'⟧`.",
  inputs: step,
  check({ given: [taken] }, trial) {
    const [e, eʹ] = taken.conclusion.args;
    trial.conclude(instantiate(trial.language, steps(translated(e), translated(eʹ))));
    trial.steps++;
  },
});
