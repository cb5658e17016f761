import { executedOrDenoted } from "../../generators/imp/inputs.js";
import { type Derivation, by, impossible, integer } from "../../src/kernel/index.js";
import {
  type Denotation,
  type Evaluation,
  type Execution,
  type Imp,
  type ImpRules,
  type Iterate,
  type Yields,
  denotes,
  executes,
  imp,
  iterates,
  yields,
} from "../../src/languages/imp/index.js";
import { induction, theorem } from "../../src/testing/index.js";
import { evaluation } from "./expressions.js";
import { noteLoops } from "./features.js";

export const bigDenot = theorem({
  id: "imp.big-denot",
  language: imp,
  place: "Salou, Theorem 3",
  statement: "`c, σ ⇓ σ'` if and only if `(σ, σ') ∈ D(c)`.",
  executableProof: true,
  inputs: executedOrDenoted,
  check({ chosen: { c, σ }, given: [given] }, trial) {
    noteLoops(trial, given);
    trial.note("from ⇓ to D", isExecution(given));
    trial.note("from D to ⇓", !isExecution(given));
    if (isExecution(given)) {
      trial.conclude(denotes(σ, given.conclusion.args[2], c), () =>
        toDenotation(trial.language, given),
      );
    } else {
      trial.conclude(executes(c, σ, given.conclusion.args[1]), () =>
        toExecution(trial.language, given),
      );
    }
  },
});

function isExecution(given: Execution | Denotation): given is Execution {
  return given.conclusion.tag === "executes";
}

type Yielding = Derivation<ImpRules, Yields>;

function toYielding(
  language: Imp,
  {
    conclusion: {
      args: [e, σ, v],
    },
  }: Evaluation,
): Yielding {
  return by(language).Dexp(yields(σ, v, e));
}

/** By induction on the execution. */
const toDenotation = induction((language: Imp, execution: Execution): Denotation => {
  const { Dskip, Daff, Dseq, Dit, Dif, Dwhile } = by(language);
  const [c, σ, σʹ] = execution.conclusion.args;
  const goal = denotes(σ, σʹ, c);
  switch (execution.rule) {
    case "Eskip":
      return Dskip(goal);
    case "Eaff":
      return Daff(goal, toYielding(language, execution.premises[0]));
    case "Eseq": {
      const [first, second] = execution.premises;
      return Dseq(goal, toDenotation(language, first), toDenotation(language, second));
    }
    case "Eit":
    case "Eif": {
      const [test, branch] = execution.premises;
      const rule = execution.rule === "Eit" ? Dit : Dif;
      return rule(goal, toYielding(language, test), toDenotation(language, branch));
    }
    case "Ewf":
    case "Ewt":
      return Dwhile(goal, toIterate(language, execution));
  }
});

/** A loop of n turns is in the iterate n + 1. */
const toIterate = induction((language: Imp, execution: Execution): Iterate => {
  const { Ff, Ft } = by(language);
  const [loop, σ, σʹ] = execution.conclusion.args;
  if (execution.rule === "Ewf") {
    return Ff(iterates(σ, σʹ, integer(1n), loop), toYielding(language, execution.premises[0]));
  }
  const [test, body, again] = execution.rule === "Ewt" ? execution.premises : impossible(execution);
  const rest = toIterate(language, again);
  const goal = iterates(σ, σʹ, integer(rest.conclusion.args[2].value + 1n), loop);
  return Ft(goal, toYielding(language, test), toDenotation(language, body), rest);
});

function toEvaluation(
  language: Imp,
  {
    conclusion: {
      args: [σ, , e],
    },
  }: Yielding,
): Evaluation {
  return evaluation(language, e, σ);
}

/** By induction on the command. */
const toExecution = induction((language: Imp, denotation: Denotation): Execution => {
  const { Eskip, Eaff, Eseq, Eit, Eif } = by(language);
  const [σ, σʹ, c] = denotation.conclusion.args;
  const goal = executes(c, σ, σʹ);
  switch (denotation.rule) {
    case "Dskip":
      return Eskip(goal);
    case "Daff":
      return Eaff(goal, toEvaluation(language, denotation.premises[0]));
    case "Dseq": {
      const [first, second] = denotation.premises;
      return Eseq(goal, toExecution(language, first), toExecution(language, second));
    }
    case "Dit":
    case "Dif": {
      const [test, branch] = denotation.premises;
      const rule = denotation.rule === "Dit" ? Eit : Eif;
      return rule(goal, toEvaluation(language, test), toExecution(language, branch));
    }
    case "Dwhile":
      return fromIterate(language, denotation.premises[0]);
  }
});

/** By induction on the index of the iterate. */
const fromIterate = induction((language: Imp, iterate: Iterate): Execution => {
  const { Ewf, Ewt } = by(language);
  const [σ, σʹ, , loop] = iterate.conclusion.args;
  const goal = executes(loop, σ, σʹ);
  const test = toEvaluation(language, iterate.premises[0]);
  if (iterate.rule === "Ff") return Ewf(goal, test);
  const [, body, rest] = iterate.premises;
  return Ewt(goal, test, toExecution(language, body), fromIterate(language, rest));
});
