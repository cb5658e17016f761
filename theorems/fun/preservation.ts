import { typedWithStep, typedWithStepOf } from "../../generators/fun.js";
import { by, invert } from "../../src/kernel/index.js";
import {
  type Expr,
  type Fun,
  type Step,
  type Typing,
  anyExpr,
  fun,
  steps,
  types,
} from "../../src/languages/fun/index.js";
import { keysOf } from "../../src/languages/shared/maps.js";
import { induction, theorem } from "../../src/testing/index.js";
import { substitutionLemma } from "./substitution.js";

export const preservation = theorem({
  id: "fun.preservation",
  language: fun,
  place: "Proposition 7",
  statement:
    "If `⊢ e : τ` and `e → e'` then `⊢ e' : τ`. It is tested at every step of the run of `e`.",
  executableProof: true,
  inputs: typedWithStep,
  reader: typedWithStepOf,
  check({ given: [first, firstStep] }, trial) {
    const [Γ, , τ] = first.conclusion.args;
    let typing: Typing = first;
    let step: Step | undefined = firstStep;
    while (step !== undefined) {
      const eʹ: Expr = step.conclusion.args[1];
      const hypotheses: [Step, Typing] = [step, typing];
      typing = trial.conclude(types(Γ, eʹ, τ), () => preserve(trial.language, ...hypotheses));
      trial.steps++;
      step = trial.answers(steps(eʹ, anyExpr)).at(0);
    }
  },
});

/** By induction on the step, inverting the typing of the closed term that takes it. */
const preserve = induction((language: Fun, step: Step, typing: Typing): Typing => {
  const { Tk, Tp, Ta, Tl } = by(language);
  const [Γ, , τ] = typing.conclusion.args;
  const goal = types(Γ, step.conclusion.args[1], τ);
  // Γ is empty, so the bound variable is the only one in the context of a body.
  const instantiated = (body: Typing, value: Typing): Typing =>
    substitutionLemma(language, body, keysOf(body.conclusion.args[0])[0], value);

  switch (step.rule) {
    case "Rpk":
      return Tk(goal);
    case "Rpd": {
      const [left, right] = invert(typing, "Tp").premises;
      return Tp(goal, left, preserve(language, step.premises[0], right));
    }
    case "Rpg": {
      const [left, right] = invert(typing, "Tp").premises;
      return Tp(goal, preserve(language, step.premises[0], left), right);
    }
    case "Rbeta": {
      const [fn, argument] = invert(typing, "Ta").premises;
      const [body] = invert(fn, "Tf").premises;
      return instantiated(body, argument);
    }
    case "Rad": {
      const [fn, argument] = invert(typing, "Ta").premises;
      return Ta(goal, fn, preserve(language, step.premises[0], argument));
    }
    case "Rag": {
      const [fn, argument] = invert(typing, "Ta").premises;
      return Ta(goal, preserve(language, step.premises[0], fn), argument);
    }
    case "Rlv": {
      const [bound, body] = invert(typing, "Tl").premises;
      return instantiated(body, bound);
    }
    case "Rlg": {
      const [bound, body] = invert(typing, "Tl").premises;
      return Tl(goal, preserve(language, step.premises[0], bound), body);
    }
  }
});
