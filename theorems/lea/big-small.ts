import { evaluationOrRun } from "../../generators/lea.js";
import { by, impossible, invert } from "../../src/kernel/index.js";
import {
  type Evaluation,
  type Expr,
  type Lea,
  type Step,
  eletAsPrinted,
  evaluates,
  lea,
  letIn,
  plus,
  reaches,
  steps,
} from "../../src/languages/lea/index.js";
import { chained, stepsIn } from "../../src/languages/shared/closure.js";
import { induction, withAsPrinted } from "../../src/testing/index.js";
import { under } from "../steps.js";

export const withEletAsPrinted = {
  falseBecause:
    "The printed Elet has the body evaluate to the bound value, and leaves the result of the whole open.",
  changes: { rules: { evaluates: { Elet: eletAsPrinted } } },
};

export const bigSmall = withAsPrinted(
  {
    id: "lea.big-small",
    language: lea,
    place: "§2.2",
    statement: "`a ⇓ k` if and only if `a →* k`.",
    executableProof: true,
    inputs: evaluationOrRun,
    check({ given: [given] }, trial) {
      const { language } = trial;
      const [a, k] = given.conclusion.args;
      const isRun = given.rule === "Refl" || given.rule === "Step";
      trial.note("from ⇓ to →*", !isRun);
      trial.note("from →* to ⇓", isRun);
      if (isRun) {
        trial.conclude(evaluates(a, k), () =>
          stepsIn(given).reduceRight(
            (rest, step) => expand(language, step, rest),
            constant(language, k),
          ),
        );
      } else {
        trial.conclude(reaches(a, k), () =>
          chained(language, reaches, a, toSteps(language, given)),
        );
      }
    },
  },
  withEletAsPrinted,
);

function constant(language: Lea, k: Expr): Evaluation {
  return by(language).Ek(evaluates(k, k));
}

/** By induction on the evaluation. */
const toSteps = induction((language: Lea, evaluation: Evaluation): Step[] => {
  if (evaluation.rule === "Ek") return [];
  const { A, Alet } = by(language);
  const [a, k] = evaluation.conclusion.args;
  const [first, second] = evaluation.premises;
  const [[a1, k1], [a2, k2]] = [first.conclusion.args, second.conclusion.args];
  if (evaluation.rule === "Ep") {
    return [
      ...under("Cd", (it) => plus(a1, it), toSteps(language, second)),
      ...under("Cg", (it) => plus(it, k2), toSteps(language, first)),
      A(steps(plus(k1, k2), k)),
    ];
  }
  const [x, , body] = a.tag === "let" ? a.args : impossible(evaluation);
  return [
    ...under("Cl", (it) => letIn(x, it, body), toSteps(language, first)),
    Alet(steps(letIn(x, k1, body), a2)),
    ...toSteps(language, second),
  ];
});

/** If `a → a'` and `a' ⇓ k` then `a ⇓ k`. By induction on the step. */
const expand = induction((language: Lea, step: Step, after: Evaluation): Evaluation => {
  const { Ep, Elet } = by(language);
  const [a] = step.conclusion.args;
  const goal = evaluates(a, after.conclusion.args[1]);
  const operand = (i: number): Evaluation =>
    a.kind === "node" ? constant(language, a.args[i]) : impossible(step);
  switch (step.rule) {
    case "A":
      return Ep(goal, operand(0), operand(1));
    case "Cd": {
      const [left, right] = invert(after, "Ep").premises;
      return Ep(goal, left, expand(language, step.premises[0], right));
    }
    case "Cg": {
      const [left, right] = invert(after, "Ep").premises;
      return Ep(goal, expand(language, step.premises[0], left), right);
    }
    case "Alet":
      return Elet(goal, operand(1), after);
    case "Cl": {
      const [bound, body] = invert(after, "Elet").premises;
      return Elet(goal, expand(language, step.premises[0], bound), body);
    }
  }
});
