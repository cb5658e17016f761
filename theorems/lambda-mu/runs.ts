/** Runs of the machines, step by step, so that one that is stuck can be looked at too. */
import { by, hole, instantiate } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { chained } from "../../src/languages/shared/closure.js";
import type { Trial } from "../../src/testing/index.js";

export type MuTrial = Trial<M.MuRules>;

/** A longer run decides nothing. */
export const MOST_STEPS = 300;

export interface Run {
  readonly t: M.Expr;
  readonly steps: readonly M.Step[];
  readonly last: M.State;
}

/** The whole run of `t`. It gives up on one that is too long. */
export function runOf(trial: MuTrial, t: M.Expr): Run {
  const steps: M.Step[] = [];
  for (let last = M.initial(t); steps.length <= MOST_STEPS;) {
    const step = trial.only(trial.answers(M.steps(last, hole(M.sorts.σ))));
    if (step === undefined) return { t, steps, last };
    steps.push(step);
    last = step.conclusion.args[1];
  }
  return trial.giveUp(`the run has more than ${MOST_STEPS} steps`);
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
