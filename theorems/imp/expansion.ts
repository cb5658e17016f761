/** From small steps to big ones: a step back keeps the result. */
import {
  type AnyDerivation,
  type Term,
  by,
  impossible,
  inferOrThrow,
  inhabits,
  invert,
  node,
  typedAs,
} from "../../src/kernel/index.js";
import * as imp from "../../src/languages/imp/index.js";
import type { Execution, Imp, Step } from "../../src/languages/imp/index.js";
import { induction } from "../../src/testing/index.js";
import { evaluation } from "./expressions.js";

const { FALSE, TRUE, executes, skip, sorts } = imp;

/** If `⟨c, σ⟩ → ⟨c', σ'⟩` and `c', σ' ⇓ σ''` then `c, σ ⇓ σ''`. By induction on the step. */
export const expand = induction((language: Imp, step: Step, after: Execution): Execution => {
  const { Eskip, Eaff, Eseq, Eit, Eif, Ewf, Ewt } = by(language);
  const [c, σ] = step.conclusion.args[0].args;
  if (!inhabits(c, sorts.c)) return impossible(step);
  const goal = executes(c, σ, after.conclusion.args[2]);
  switch (step.rule) {
    case "i":
      return Eaff(goal, evaluation(language, c.tag === "assign" ? c.args[1] : impossible(step), σ));
    case "ii":
      return Eseq(goal, Eskip(executes(skip, σ, σ)), after);
    case "iii":
      return Eit(goal, evaluation(language, TRUE, σ), after);
    case "iv":
      return Eif(goal, evaluation(language, FALSE, σ), after);
    case "v": {
      if (after.rule === "Eif") return Ewf(goal, after.premises[0]);
      const [test, turn] = invert(after, "Eit").premises;
      const [body, rest] = invert(turn, "Eseq").premises;
      return Ewt(goal, test, body, rest);
    }
    case "Ctx":
    case "CtxE":
      return typedAs(language, goal, throughContext(language, c, step.premises[0], after));
    case "Var":
    case "Op":
    case "Rnu":
      return impossible(step);
  }
});

/**
 * `whole` is a context around what takes `step`, and `after` evaluates that context around the
 * result. Each frame is one rule of `after`, so this goes down both to the hole, and expands there.
 */
function throughContext(
  language: Imp,
  whole: Term,
  step: Step,
  after: AnyDerivation,
): AnyDerivation {
  const [part, σ] = step.conclusion.args[0].args;
  if (whole.size === part.size || whole.kind !== "node") {
    if (inhabits(part, sorts.e)) return evaluation(language, part, σ);
    return expand(language, step, typedAs(language, executes(part, σ, σ), after));
  }
  const isRight = whole.tag === "binary" && inhabits(whole.args[0], sorts.v);
  const argument = isRight || whole.tag === "assign" ? whole.args.length - 1 : 0;
  const premise = isRight ? 1 : 0;
  const inner = throughContext(language, whole.args[argument], step, after.premises[premise]);
  const conclusion = node(after.conclusion.operator, [whole, σ, after.conclusion.args[2]]);
  return inferOrThrow(language, after.rule, conclusion, after.premises.with(premise, inner));
}
