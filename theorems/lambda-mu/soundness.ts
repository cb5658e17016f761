/** What a run of de Groote's machine keeps. A result may throw to `top`, so `catch top` closes it. */
import {
  type AboutTerm,
  anyTerms,
  safeTermOf,
  safeTerms,
  typedTermOf,
  typedTerms,
} from "../../generators/lambda-mu/inputs.js";
import { type AnyDerivation, freeNames } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { type Scene, theorem } from "../../src/testing/index.js";
import { type MuTrial, ending, observe, resultOf, runOf, sceneOfRun } from "./runs.js";

const common = { language: M.lambdaMu, place: "de Groote's machine", outOfPlay: ["Get", "Set"] };

/** The hypothesis, the run, and the same of the result. */
function tell({ chosen: { t }, given }: AboutTerm<[AnyDerivation]>, trial: MuTrial): Scene[] {
  return [
    { title: "The term", text: "It meets the hypothesis.", derivation: given[0] },
    sceneOfRun(trial, "The run", t),
    ...trial.concluded.map((derivation) => ({
      title: "The result",
      text: "`catch top` binds the label of the empty stack.",
      derivation,
    })),
  ];
}

export const progress = theorem({
  ...common,
  id: "lambda-mu.progress",
  statement: "The run of a closed term with `catch` and `throw` is never stuck.",
  inputs: anyTerms,
  check({ chosen: { t } }, trial) {
    const run = runOf(trial, t);
    observe(trial, run);
    trial.expect(M.isFinal(run.last), () => ending(trial, run));
  },
});

export const safeResult = theorem({
  ...common,
  id: "lambda-mu.safe-result",
  statement: "If `t` is safe and `t ⇓ v`, then `catch top v` is safe.",
  inputs: safeTerms,
  reader: safeTermOf,
  tell,
  check({ chosen: { t } }, trial) {
    const run = runOf(trial, t);
    const v = resultOf(trial, run) ?? trial.giveUp("the term has no result");
    observe(trial, run);
    trial.note("the result throws to top", freeNames(v).includes(M.top));
    trial.conclude(M.safe(M.emptyView, M.catchAt(M.top, v)));
  },
});

export const preservation = theorem({
  ...common,
  id: "lambda-mu.preservation",
  statement:
    "If `⊢ t : A`, then `t ⇓ v` for some `v`, and `⊢ catch top v : A`. It is tested at the most general `A`. To run out of fuel refutes nothing.",
  inputs: typedTerms,
  reader: typedTermOf,
  tell,
  check({ chosen: { t }, given: [typing] }, trial) {
    const run = runOf(trial, t);
    const v = resultOf(trial, run) ?? trial.refute(ending(trial, run));
    observe(trial, run);
    trial.note("the result throws to top", freeNames(v).includes(M.top));
    trial.conclude(M.types(M.emptySides, M.catchAt(M.top, v), typing.conclusion.args[2]));
  },
});
