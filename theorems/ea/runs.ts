/** Lemmas 1 to 3: runs can be joined, and taken within a sum. */
import { runAndExpression, runAndInteger, twoRuns } from "../../generators/ea.js";
import { type EaRules, type Expr, ea, plus, reaches } from "../../src/languages/ea/index.js";
import { chained, stepsIn } from "../../src/languages/shared/closure.js";
import { type Definition, type InputOf, theorem } from "../../src/testing/index.js";
import { under } from "../steps.js";

export const transitivity = theorem({
  id: "ea.transitivity",
  language: ea,
  place: "Lemma 1",
  statement: "If `a →* b` and `b →* c` then `a →* c`.",
  executableProof: true,
  inputs: twoRuns,
  check({ chosen: { a }, given: [first, second] }, trial) {
    const steps = [...stepsIn(first), ...stepsIn(second)];
    trial.note("both runs take a step", first.rule === "Step" && second.rule === "Step");
    trial.conclude(reaches(a, second.conclusion.args[1]), () =>
      chained(trial.language, reaches, a, steps),
    );
    trial.steps += steps.length;
  },
});

type Check = Definition<EaRules, InputOf<typeof runAndExpression>>["check"];

/** The claim that a run may be taken within `frame`, and its proof by `rule` at each step. */
function liftedBy(rule: "Cd" | "Cg", frame: (part: Expr, other: Expr) => Expr): Check {
  return ({ chosen: { a, other }, given: [run] }, trial) => {
    const within = (part: Expr): Expr => frame(part, other);
    const { language } = trial;
    trial.conclude(reaches(within(a), within(run.conclusion.args[1])), () =>
      chained(language, reaches, within(a), under(rule, within, stepsIn(run))),
    );
    trial.steps += stepsIn(run).length;
  };
}

export const rightContext = theorem({
  id: "ea.right-context",
  language: ea,
  place: "Lemma 2",
  statement: "If `a2 →* a2'` then `a1 ⊕ a2 →* a1 ⊕ a2'`.",
  executableProof: true,
  inputs: runAndExpression,
  check: liftedBy("Cd", (a2, a1) => plus(a1, a2)),
});

export const leftContext = theorem({
  id: "ea.left-context",
  language: ea,
  place: "Lemma 3",
  statement: "If `a1 →* a1'` then `a1 ⊕ k →* a1' ⊕ k`.",
  executableProof: true,
  inputs: runAndInteger,
  check: liftedBy("Cg", plus),
});

export const leftContextAny = theorem({
  id: "ea.left-context-any",
  language: ea,
  place: "after Lemma 3",
  statement: "If `a1 →* a1'` then `a1 ⊕ a2 →* a1' ⊕ a2`.",
  falseBecause:
    "The right operand goes first, as the notes warn. `ea.left-context` has it finished.",
  inputs: runAndExpression,
  check: liftedBy("Cg", plus),
});
