/** Runs of the machines, step by step, so that one that is stuck can be looked at too. */
import { by, equal, hole, instantiate } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { chained } from "../../src/languages/shared/closure.js";
import type { Scene, Trial } from "../../src/testing/index.js";

export type MuTrial = Trial<M.MuRules>;

/** A longer run decides nothing. */
export const MOST_STEPS = 300;

export interface Run {
  readonly t: M.Expr;
  readonly steps: readonly M.Step[];
  readonly last: M.State;
}

/** The run of `t`, cut off as soon as its steps are enough. */
export function startOfRun(
  trial: MuTrial,
  t: M.Expr,
  areEnough: (steps: readonly M.Step[]) => boolean,
): Run {
  const steps: M.Step[] = [];
  let last = M.initial(t);
  while (!areEnough(steps)) {
    const step = trial.only(trial.answers(M.steps(last, hole(M.sorts.σ))));
    if (step === undefined) break;
    steps.push(step);
    last = step.conclusion.args[1];
  }
  return { t, steps, last };
}

/** Floyd's method: a run that goes round in a circle comes to the state that it had half way. */
function areTooMany(steps: readonly M.Step[]): boolean {
  const n = steps.length;
  const isCircle =
    n > 0 && equal(steps[n >> 1].conclusion.args[0], steps[n - 1].conclusion.args[1]);
  return isCircle || n > MOST_STEPS;
}

/** The whole run of `t`. It gives up on one that is too long. */
export function runOf(trial: MuTrial, t: M.Expr): Run {
  const run = startOfRun(trial, t, areTooMany);
  if (areTooMany(run.steps)) trial.giveUp(`the run has more than ${MOST_STEPS} steps`);
  return run;
}

/** The `v` of `t ⇓ v`, if there is one. The kernel confirms it. */
export function resultOf(trial: MuTrial, { t, steps, last }: Run): M.Expr | undefined {
  if (!M.isFinal(last)) return undefined;
  const { language } = trial;
  const [head, L, labels] = last.args;
  const v = instantiate(language, M.readBack(M.closure(head, L, labels)));
  if (!v.ground) return undefined;
  by(language).Eval(M.evaluates(t, v), chained(language, M.reaches, M.initial(t), steps));
  return v;
}

/** How a run ends, in words. */
export function ending(trial: MuTrial, run: Run): string {
  const v = resultOf(trial, run);
  if (v !== undefined) return trial.show(M.evaluates(run.t, v));
  const fault = M.isFinal(run.last) ? "has no read-back" : "is stuck";
  return `the run of ${trial.show(run.t)} ends in ${trial.show(run.last)}, which ${fault}`;
}

/** The run of `t`, for `vdash explain`. */
export function sceneOfRun(trial: MuTrial, title: string, t: M.Expr): Scene {
  const { steps, last } = runOf(trial, t);
  const outcome = M.isFinal(last) ? "reaches a final state" : "gets stuck";
  return { title, text: `\`${trial.show(t)}\` ${outcome}.`, run: steps };
}

/** Counts the steps of `run`, and records what makes it worth testing. */
export function observe(trial: MuTrial, { steps }: Run): void {
  const jumps = steps.filter(({ rule }) => rule === "Throw").map((it) => it.conclusion.args);
  trial.steps += steps.length;
  trial.note("ten steps or more", steps.length >= 10);
  trial.note(
    "a throw changes the stack",
    jumps.some(([before, after]) => before.args[3] !== after.args[3]),
  );
}
