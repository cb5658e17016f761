import { executedOrRun } from "../../generators/imp/inputs.js";
import { by } from "../../src/kernel/index.js";
import {
  type Execution,
  contextsAsPrinted,
  executes,
  imp,
  pair,
  reaches,
  skip,
} from "../../src/languages/imp/index.js";
import { chained, stepsIn } from "../../src/languages/shared/closure.js";
import { withAsPrinted } from "../../src/testing/index.js";
import { expand } from "./expansion.js";
import { noteLoops } from "./features.js";
import { toSteps } from "./to-steps.js";

export const withContextsAsPrinted = {
  falseBecause: "The printed contexts do not reach under `¬`, or into the operand of `rnu`.",
  changes: contextsAsPrinted,
};

export const bigSmall = withAsPrinted(
  {
    id: "imp.big-small",
    language: imp,
    place: "the two papers together",
    statement: "For `c` without `rnu`: `c, σ ⇓ σ'` if and only if `⟨c, σ⟩ →* ⟨skip, σ'⟩`.",
    executableProof: true,
    outOfPlay: ["Rnu"],
    inputs: executedOrRun,
    check({ chosen: { c, σ }, given: [given] }, trial) {
      const { language } = trial;
      const isRun = given.rule === "Refl" || given.rule === "Step";
      noteLoops(trial, given);
      trial.note("from ⇓ to →*", !isRun);
      trial.note("from →* to ⇓", isRun);
      if (isRun) {
        const [, σʹ] = given.conclusion.args[1].args;
        trial.conclude(executes(c, σ, σʹ), () =>
          stepsIn(given).reduceRight<Execution>(
            (rest, step) => expand(language, step, rest),
            by(language).Eskip(executes(skip, σʹ, σʹ)),
          ),
        );
      } else {
        trial.conclude(reaches(pair(c, σ), pair(skip, given.conclusion.args[2])), () =>
          chained(language, reaches, pair(c, σ), toSteps(language, given)),
        );
      }
    },
  },
  withContextsAsPrinted,
);
