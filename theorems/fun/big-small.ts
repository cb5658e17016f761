import { evaluationOrRun } from "../../generators/fun.js";
import { by, impossible, invert } from "../../src/kernel/index.js";
import {
  type Evaluation,
  type Expr,
  type Fun,
  type Step,
  app,
  eletAsPrinted,
  evaluates,
  fun,
  letIn,
  plus,
  reaches,
  steps,
} from "../../src/languages/fun/index.js";
import { chained, stepsIn } from "../../src/languages/shared/closure.js";
import { induction, withAsPrinted } from "../../src/testing/index.js";
import { under } from "../steps.js";

export const bigSmall = withAsPrinted(
  {
    id: "fun.big-small",
    language: fun,
    place: "Lemma 5",
    statement: "`e ⇓ v` if and only if `e →* v`.",
    executableProof: true,
    inputs: evaluationOrRun,
    check({ given: [given] }, trial) {
      const { language } = trial;
      const [e, v] = given.conclusion.args;
      const isRun = given.rule === "Refl" || given.rule === "Step";
      trial.note("from ⇓ to →*", !isRun);
      trial.note("from →* to ⇓", isRun);
      if (isRun) {
        trial.conclude(evaluates(e, v), () =>
          stepsIn(given).reduceRight(
            (rest, step) => expand(language, step, rest),
            value(language, v),
          ),
        );
      } else {
        trial.conclude(reaches(e, v), () =>
          chained(language, reaches, e, toSteps(language, given)),
        );
      }
    },
  },
  {
    falseBecause:
      "The Elet of §2.1 has the body evaluate to the bound value, and leaves the result of the whole open.",
    changes: { rules: { evaluates: { Elet: eletAsPrinted } } },
  },
);

function value(language: Fun, v: Expr): Evaluation {
  return by(language).Ev(evaluates(v, v));
}

/** By induction on the evaluation. */
const toSteps = induction((language: Fun, evaluation: Evaluation): Step[] => {
  const { Rpk, Rbeta, Rlv } = by(language);
  const [e, v] = evaluation.conclusion.args;
  const run = (premise: Evaluation): Step[] => toSteps(language, premise);
  switch (evaluation.rule) {
    case "Ev":
      return [];
    case "Ep": {
      const [left, right] = evaluation.premises;
      const [[e1, k1], [, k2]] = [left.conclusion.args, right.conclusion.args];
      return [
        ...under("Rpd", (it) => plus(e1, it), run(right)),
        ...under("Rpg", (it) => plus(it, k2), run(left)),
        Rpk(steps(plus(k1, k2), v)),
      ];
    }
    case "Ea": {
      const [fn, argument, body] = evaluation.premises;
      const [[e1, v1], [, v2]] = [fn.conclusion.args, argument.conclusion.args];
      return [
        ...under("Rad", (it) => app(e1, it), run(argument)),
        ...under("Rag", (it) => app(it, v2), run(fn)),
        Rbeta(steps(app(v1, v2), body.conclusion.args[0])),
        ...run(body),
      ];
    }
    case "Elet": {
      const [bound, body] = evaluation.premises;
      const [x, , e2] = e.tag === "let" ? e.args : impossible(evaluation);
      return [
        ...under("Rlg", (it) => letIn(x, it, e2), run(bound)),
        Rlv(steps(letIn(x, bound.conclusion.args[1], e2), body.conclusion.args[0])),
        ...run(body),
      ];
    }
  }
});

/** If `e → e'` and `e' ⇓ v` then `e ⇓ v`. By induction on the step. */
const expand = induction((language: Fun, step: Step, after: Evaluation): Evaluation => {
  const { Ep, Ea, Elet } = by(language);
  const [e] = step.conclusion.args;
  const goal = evaluates(e, after.conclusion.args[1]);
  const operand = (i: number): Evaluation =>
    e.kind === "node" ? value(language, e.args[i]) : impossible(step);
  switch (step.rule) {
    case "Rpk":
      return Ep(goal, operand(0), operand(1));
    case "Rbeta":
      return Ea(goal, operand(0), operand(1), after);
    case "Rlv":
      return Elet(goal, operand(1), after);
    case "Rpd": {
      const [left, right] = invert(after, "Ep").premises;
      return Ep(goal, left, expand(language, step.premises[0], right));
    }
    case "Rpg": {
      const [left, right] = invert(after, "Ep").premises;
      return Ep(goal, expand(language, step.premises[0], left), right);
    }
    case "Rad": {
      const [fn, argument, body] = invert(after, "Ea").premises;
      return Ea(goal, fn, expand(language, step.premises[0], argument), body);
    }
    case "Rag": {
      const [fn, argument, body] = invert(after, "Ea").premises;
      return Ea(goal, expand(language, step.premises[0], fn), argument, body);
    }
    case "Rlg": {
      const [bound, body] = invert(after, "Elet").premises;
      return Elet(goal, expand(language, step.premises[0], bound), body);
    }
  }
});
