/** Why the iterates of `F` have a limit. */
import { inFOfSmaller, inIterate } from "../../generators/imp/inputs.js";
import { by, inferOrThrow, integer } from "../../src/kernel/index.js";
import {
  type Imp,
  type Iterate,
  type Iterates,
  applies,
  imp,
  iterates,
} from "../../src/languages/imp/index.js";
import { induction, theorem } from "../../src/testing/index.js";
import { noteLoops } from "./features.js";

export const monotone = theorem({
  id: "imp.monotone",
  language: imp,
  place: "Salou, §5.2",
  statement: "If `R ⊆ R'` then `F(R) ⊆ F(R')`.",
  executableProof: true,
  inputs: inFOfSmaller,
  check({ chosen: { Rʹ }, given: [given] }, trial) {
    const [σ, σʹ, loop, R] = given.conclusion.args;
    const goal = applies(σ, σʹ, loop, Rʹ);
    trial.note("the pair comes from R", given.rule === "Ft");
    trial.note("R' is larger", Rʹ.args.length > R.args.length);
    // R is in no premise, only in a side condition that R' meets too.
    trial.conclude(goal, () => inferOrThrow(trial.language, given.rule, goal, given.premises));
  },
});

export const chain = theorem({
  id: "imp.chain",
  language: imp,
  place: "Salou, §5.2",
  statement: "A pair in `F^m` of a loop is in its `F^(m+1)`.",
  executableProof: true,
  inputs: inIterate,
  check({ given: [given] }, trial) {
    noteLoops(trial, given);
    trial.conclude(inNext(given), () => raise(trial.language, given));
  },
});

function inNext({
  conclusion: {
    args: [σ, σʹ, m, loop],
  },
}: Iterate): Iterates {
  return iterates(σ, σʹ, integer(m.value + 1n), loop);
}

/** By induction on `m`. */
const raise = induction((language: Imp, iterate: Iterate): Iterate => {
  const { Ff, Ft } = by(language);
  if (iterate.rule === "Ff") return Ff(inNext(iterate), iterate.premises[0]);
  const [test, body, rest] = iterate.premises;
  return Ft(inNext(iterate), test, body, raise(language, rest));
});
