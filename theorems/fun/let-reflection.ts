import { stepBetweenTranslations } from "../../generators/fun.js";
import { fun, steps } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const letReflection = theorem({
  id: "fun.let-reflection",
  language: fun,
  place: "Proposition 5",
  statement: "If `⟦e⟧ → ⟦e'⟧` then `e → e'`.",
  falseBecause:
    "A `let` and a β-redex have the same translation, so `⟦e'⟧` does not fix `e'`. What the proof in the notes shows is `fun.let-reflection-exists`.",
  inputs: stepBetweenTranslations,
  check({ chosen: { e }, given: [, , ofTarget] }, trial) {
    const [eʹ] = ofTarget.conclusion.args;
    trial.conclude(steps(e, eʹ));
    trial.steps++;
  },
});
