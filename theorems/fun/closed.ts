import { closedStepOrEvaluation } from "../../generators/fun.js";
import { freeNames } from "../../src/kernel/index.js";
import { fun } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const closed = theorem({
  id: "fun.closed",
  language: fun,
  place: "Lemma 7 and Remark 11",
  statement: "`→` and `⇓` take closed terms to closed terms.",
  inputs: closedStepOrEvaluation,
  check({ given: [{ conclusion }] }, trial) {
    const [, result] = conclusion.args;
    const free = freeNames(result);
    trial.expect(free.length === 0, () => `${trial.show(free[0])} is free in the result`);
    if (conclusion.tag === "steps") trial.steps++;
  },
});
