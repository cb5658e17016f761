import { stepToTyped } from "../../generators/fun.js";
import { fun, types } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const subjectExpansion = theorem({
  id: "fun.subject-expansion",
  language: fun,
  place: "Exercise 2",
  statement: "For closed `e`, if `e → e'` and `⊢ e' : τ` then `⊢ e : τ`.",
  falseBecause: "A step can throw away a value that has no type, as the exercise sets out to show.",
  inputs: stepToTyped,
  check({ chosen: { e }, given: [, typing] }, trial) {
    const [Γ, , τ] = typing.conclusion.args;
    trial.conclude(types(Γ, e, τ));
    trial.steps++;
  },
});
