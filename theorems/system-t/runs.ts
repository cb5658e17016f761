import { hole } from "../../src/kernel/index.js";
import { type Expr, type Step, sorts, steps, systemT } from "../../src/languages/system-t/index.js";
import type { Trial } from "../../src/testing/index.js";

/** How far a theorem about every step follows a run. */
export const MOST_STEPS = 40;

export function stepsOf(trial: Pick<Trial, "answersIn">, t: Expr): Step[] {
  return trial.answersIn(systemT, steps(t, hole(sorts.t)));
}

/** The first steps of the run of `t`. */
export function* runOf(trial: Pick<Trial, "answersIn">, t: Expr): Iterable<Step> {
  for (let [now, taken] = [t, 0]; taken < MOST_STEPS; taken++) {
    const step = stepsOf(trial, now).at(0);
    if (step === undefined) return;
    yield step;
    now = step.conclusion.args[1];
  }
}

/** The last term of the run of `t`, and the number of steps to it. It ends only if fuel does. */
export function normalForm(trial: Pick<Trial, "answersIn" | "only">, t: Expr): [Expr, number] {
  for (let [last, count] = [t, 0]; ; count++) {
    const step = trial.only(stepsOf(trial, last));
    if (step === undefined) return [last, count];
    last = step.conclusion.args[1];
  }
}
