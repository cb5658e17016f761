import { stepOrEvaluation } from "../../generators/fun.js";

import { anyExpr, evaluates, fun, steps } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";
import { expectAtMostOne } from "../steps.js";

export const determinism = theorem({
  id: "fun.determinism",
  language: fun,
  place: "note to Remark 8",
  statement: "A term has at most one `→` successor and at most one `⇓` result.",
  inputs: stepOrEvaluation,
  check({ chosen: { e }, given: [given] }, trial) {
    for (const question of [steps(e, anyExpr), evaluates(e, anyExpr)]) {
      const found = trial.answers(question);
      expectAtMostOne(trial, given.conclusion.tag === question.tag ? [given, ...found] : found);
    }
    if (given.conclusion.tag === "steps") trial.steps++;
  },
});
