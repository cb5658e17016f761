import { typedWithUnusedVariable } from "../../generators/fun.js";
import { fun, types } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const strengthening = theorem({
  id: "fun.strengthening",
  language: fun,
  place: "Lemma 9",
  statement: "If `Γ, x : τ0 ⊢ e : τ` and `x ∉ fv(e)` then `Γ ⊢ e : τ`.",
  inputs: typedWithUnusedVariable,
  check({ chosen: { Γ }, given: [typing] }, trial) {
    const [, e, τ] = typing.conclusion.args;
    trial.conclude(types(Γ, e, τ));
  },
});
