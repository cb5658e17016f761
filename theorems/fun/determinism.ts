import { stepOrEvaluation } from "../../generators/fun.js";
import { type Judgment, distinct } from "../../src/kernel/index.js";
import { anyExpr, evaluates, fun, steps } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const determinism = theorem({
  id: "fun.determinism",
  language: fun,
  place: "note to Remark 8",
  statement: "A term has at most one `→` successor and at most one `⇓` result.",
  inputs: stepOrEvaluation,
  check({ chosen: { e }, given: [{ conclusion: given }] }, trial) {
    for (const question of [steps(e, anyExpr), evaluates(e, anyExpr)]) {
      const found: Judgment[] = trial.answers(question).map((answer) => answer.conclusion);
      const results = distinct(given.tag === question.tag ? [given, ...found] : found);
      const others = (): string[] =>
        results.filter((it) => it !== given).map((it) => trial.show(it));
      trial.expect(results.length <= 1, () => `also ${others().join(" and ")}`);
    }
    if (given.tag === "steps") trial.steps++;
  },
});
