import { stepping, typedTermOf, typedTerms } from "../../generators/loop/system-t.js";
import { isValue, systemT } from "../../src/languages/system-t/index.js";
import { type Theorem, theorem } from "../../src/testing/index.js";
import { preservation } from "./preservation.js";
import { progress } from "./progress.js";
import { normalForm, runOf, stepsOf } from "./runs.js";
import { termOf } from "./substitution.js";

const determinism = theorem({
  id: "system-t.determinism",
  language: systemT,
  place: "the reduction rules",
  statement:
    "At most one instance of a rule applies to a term. It is tested along runs, of open and ill-typed terms too.",
  inputs: stepping,
  check({ given: [first] }, trial) {
    for (const { conclusion } of runOf(trial, first.conclusion.args[0])) {
      const all = stepsOf(trial, conclusion.args[0]);
      trial.expect(all.length === 1, () =>
        all.map((it) => `${trial.show(it.conclusion)} by ${it.rule}`).join(", and "),
      );
      trial.steps++;
    }
  },
});

const termination = theorem({
  id: "system-t.termination",
  language: systemT,
  place: "the system FS",
  statement: "A closed typed term reaches a value. To run out of fuel refutes nothing.",
  fuel: 2000,
  inputs: typedTerms,
  reader: typedTermOf,
  check({ given: [typing] }, trial) {
    const [last, count] = normalForm(trial, termOf(typing));
    trial.expect(isValue(last), () => `its run ends at ${trial.show(last)}`);
    trial.steps += count;
  },
});

export const systemTTheorems: readonly Theorem[] = [
  determinism,
  progress,
  preservation,
  termination,
];
