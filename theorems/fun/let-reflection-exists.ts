import { stepOfTranslation } from "../../generators/fun.js";
import { equal, instantiate } from "../../src/kernel/index.js";
import { anyExpr, fun, steps, translated } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const letReflectionExists = theorem({
  id: "fun.let-reflection-exists",
  language: fun,
  place: "proof of Proposition 5",
  statement: "If `⟦e⟧ → f` then `e → e'` for some `e'` with `⟦e'⟧ = f`.",
  inputs: stepOfTranslation,
  check({ chosen: { e }, given: [, taken] }, trial) {
    const [, f] = taken.conclusion.args;
    const successors = trial.answers(steps(e, anyExpr)).map((step) => step.conclusion.args[1]);
    trial.expect(
      successors.some((eʹ) => equal(instantiate(trial.language, translated(eʹ)), f)),
      () => `no successor of ${trial.show(e)} translates to ${trial.show(f)}`,
    );
    trial.steps++;
  },
});
