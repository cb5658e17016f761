import { evaluationOrRun } from "../../generators/ea.js";
import { by, invert } from "../../src/kernel/index.js";
import {
  type Ea,
  type Evaluation,
  type Expr,
  type Step,
  ea,
  evaluates,
  plus,
  reaches,
  steps,
} from "../../src/languages/ea/index.js";
import { chained, stepsIn } from "../../src/languages/shared/closure.js";
import { induction, theorem } from "../../src/testing/index.js";
import { under } from "../steps.js";

export const bigSmall = theorem({
  id: "ea.big-small",
  language: ea,
  place: "Propositions 1 and 2",
  statement: "`a ⇓ k` if and only if `a →* k`.",
  executableProof: true,
  inputs: evaluationOrRun,
  check({ given: [given] }, trial) {
    const { language } = trial;
    const [a, k] = given.conclusion.args;
    const isBig = given.rule === "Ek" || given.rule === "Ep";
    trial.note("from ⇓ to →*", isBig);
    trial.note("from →* to ⇓", !isBig);
    if (isBig) {
      trial.conclude(reaches(a, k), () => chained(language, reaches, a, toSteps(language, given)));
    } else {
      trial.conclude(evaluates(a, k), () =>
        stepsIn(given).reduceRight(
          (rest, step) => expand(language, step, rest),
          constant(language, k),
        ),
      );
    }
  },
});

function constant(language: Ea, k: Expr): Evaluation {
  return by(language).Ek(evaluates(k, k));
}

/** Proposition 1, by induction on the evaluation. */
const toSteps = induction((language: Ea, evaluation: Evaluation): Step[] => {
  if (evaluation.rule === "Ek") return [];
  const [left, right] = evaluation.premises;
  const [[a1, k1], [, k2]] = [left.conclusion.args, right.conclusion.args];
  return [
    ...under("Cd", (it) => plus(a1, it), toSteps(language, right)),
    ...under("Cg", (it) => plus(it, k2), toSteps(language, left)),
    by(language).A(steps(plus(k1, k2), evaluation.conclusion.args[1])),
  ];
});

/** For Proposition 2: if `a → a'` and `a' ⇓ k` then `a ⇓ k`. By induction on the step. */
const expand = induction((language: Ea, step: Step, after: Evaluation): Evaluation => {
  const { Ep } = by(language);
  const [a] = step.conclusion.args;
  const goal = evaluates(a, after.conclusion.args[1]);
  if (step.rule === "A") {
    const [k1, k2] = a.tag === "plus" ? a.args : [a, a];
    return Ep(goal, constant(language, k1), constant(language, k2));
  }
  const [left, right] = invert(after, "Ep").premises;
  return step.rule === "Cd"
    ? Ep(goal, left, expand(language, step.premises[0], right))
    : Ep(goal, expand(language, step.premises[0], left), right);
});
