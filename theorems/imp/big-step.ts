/** What the notes say of `⇓` alone. */
import { executed, loopOrUnfoldingExecuted } from "../../generators/imp/inputs.js";
import { by, hole, impossible, invert } from "../../src/kernel/index.js";
import {
  type Execution,
  type Imp,
  type While,
  executes,
  imp,
  sequence,
  skip,
  sorts,
  unfolded,
} from "../../src/languages/imp/index.js";
import { sameKeys } from "../../src/languages/shared/maps.js";
import { theorem } from "../../src/testing/index.js";
import { expectAtMostOne } from "../steps.js";
import { noteLoops } from "./features.js";

export const determinism = theorem({
  id: "imp.determinism",
  language: imp,
  place: "Salou, Lemma 15",
  statement: "If `c, σ ⇓ σ1` and `c, σ ⇓ σ2` then `σ1 = σ2`.",
  fuel: 5000,
  inputs: executed,
  check({ chosen: { c, σ }, given: [given] }, trial) {
    noteLoops(trial, given);
    expectAtMostOne(trial, trial.answers(executes(c, σ, hole(sorts.σ))));
  },
});

export const domain = theorem({
  id: "imp.domain",
  language: imp,
  place: "Salou, Definition 21",
  statement: "If `c, σ ⇓ σ'` then `dom σ' = dom σ`.",
  inputs: executed,
  check({ chosen: { σ }, given: [given] }, trial) {
    noteLoops(trial, given);
    trial.expect(
      sameKeys(σ, given.conclusion.args[2]),
      () => "the two stores have different variables",
    );
  },
});

export const unfold = theorem({
  id: "imp.unfold",
  language: imp,
  place: "Salou, §5.2",
  statement:
    "`while b do c` and `if b then (c; while b do c) else skip` have the same `⇓` results.",
  executableProof: true,
  inputs: loopOrUnfoldingExecuted,
  check({ chosen: { c }, given: [given] }, trial) {
    const loop = c.tag === "while" ? c : impossible(given);
    const [executed, σ, σʹ] = given.conclusion.args;
    noteLoops(trial, given);
    trial.conclude(executes(executed === loop ? unfolded(...loop.args) : loop, σ, σʹ), () =>
      otherForm(trial.language, loop, given),
    );
  },
});

/** By cases on the last rule. */
function otherForm(language: Imp, loop: While, execution: Execution): Execution {
  const { Eskip, Eseq, Eit, Eif, Ewf, Ewt } = by(language);
  const [, σ, σʹ] = execution.conclusion.args;
  const [asLoop, asIf] = [executes(loop, σ, σʹ), executes(unfolded(...loop.args), σ, σʹ)];
  switch (execution.rule) {
    case "Ewf":
      return Eif(asIf, execution.premises[0], Eskip(executes(skip, σ, σ)));
    case "Ewt": {
      const [test, body, rest] = execution.premises;
      return Eit(asIf, test, Eseq(executes(sequence(loop.args[1], loop), σ, σʹ), body, rest));
    }
    case "Eif":
      return Ewf(asLoop, execution.premises[0]);
    case "Eit": {
      const [body, rest] = invert(execution.premises[1], "Eseq").premises;
      return Ewt(asLoop, execution.premises[0], body, rest);
    }
    default:
      return impossible(execution);
  }
}
