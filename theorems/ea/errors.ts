/** §1.4, where a zero on the right of `⊕` is an error. */
import { anyExpression, evaluationOrRunWithErrors } from "../../generators/ea.js";
import { hole } from "../../src/kernel/index.js";
import {
  type Result,
  ea,
  epAsPrinted,
  errEvaluates,
  errReaches,
  errSteps,
  sorts,
} from "../../src/languages/ea/index.js";
import { withAsPrinted } from "../../src/testing/index.js";
import { expectAtMostOne, following } from "../steps.js";

const result = hole(sorts.r);

const asPrinted = {
  falseBecause: "The printed Ep asks that the sum be non-zero, and not the right operand.",
  changes: { rules: { errEvaluates: { Ep: epAsPrinted } } },
};

export const errDeterminism = withAsPrinted(
  {
    id: "ea.err-determinism",
    language: ea,
    place: "§1.4",
    statement: "Under `err`, an expression has exactly one `⇓` result and at most one successor.",
    inputs: anyExpression,
    check({ chosen: { a } }, trial) {
      const results = trial.answers(errEvaluates(a, result));
      trial.expect(results.length > 0, () => "it has no result");
      expectAtMostOne(trial, results);
      trial.note("an error", results[0].conclusion.args[1].tag === "failure");
      for (const [, next] of following(a, (it: Result) => trial.answers(errSteps(it, result)))) {
        expectAtMostOne(trial, next);
        trial.steps += next.length;
      }
    },
  },
  asPrinted,
);

export const errBigSmall = withAsPrinted(
  {
    id: "ea.err-big-small",
    language: ea,
    place: "§1.4",
    statement: "Under `err`, `a ⇓ r` if and only if `a →* r`, where `r` is an integer or `⊥`.",
    inputs: evaluationOrRunWithErrors,
    check({ given: [{ conclusion }] }, trial) {
      const [a, r] = conclusion.args;
      trial.note("an error", r.tag === "failure");
      trial.conclude(conclusion.tag === "errEvaluates" ? errReaches(a, r) : errEvaluates(a, r));
    },
  },
  asPrinted,
);
