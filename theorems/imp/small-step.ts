/** What Kirchner says of the steps between pairs. Both are tested along whole runs. */
import { runInFullStore, runWithRnu } from "../../generators/imp/inputs.js";
import { hole } from "../../src/kernel/index.js";
import { imp, sorts, steps } from "../../src/languages/imp/index.js";
import { stepsIn } from "../../src/languages/shared/closure.js";
import { theorem, withAsPrinted } from "../../src/testing/index.js";
import { expectAtMostOne } from "../steps.js";
import { withContextsAsPrinted } from "./big-small.js";
import { noteLoops, noteRnu } from "./features.js";

export const smallDeterminism = theorem({
  id: "imp.small-determinism",
  language: imp,
  place: "Kirchner, §3.1",
  statement: "A pair has at most one successor. It is tested along whole runs.",
  inputs: runWithRnu,
  check({ chosen: { c }, given: [run] }, trial) {
    noteLoops(trial, run);
    noteRnu(trial, c);
    for (const { conclusion } of stepsIn(run)) {
      expectAtMostOne(trial, trial.answers(steps(conclusion.args[0], hole(sorts.P))));
      trial.steps++;
    }
  },
});

export const progress = withAsPrinted(
  {
    id: "imp.progress",
    language: imp,
    place: "Kirchner, §3.2 and §5.1",
    statement:
      "If `σ` has every variable of `c`, then `c` is `skip` or `⟨c, σ⟩` has a step. It is tested along whole runs.",
    inputs: runInFullStore,
    check({ chosen: { c }, given: [run] }, trial) {
      noteLoops(trial, run);
      noteRnu(trial, c);
      // No step brings in a variable or drops one from the store, so the hypothesis lasts.
      const [, last] = run.conclusion.args;
      if (last.args[0].tag !== "skip") trial.conclude(steps(last, hole(sorts.P)));
      trial.steps += stepsIn(run).length;
    },
  },
  withContextsAsPrinted,
);
