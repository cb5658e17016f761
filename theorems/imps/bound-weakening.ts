import { narrowerContexts } from "../../generators/imps/deduction.js";
import { narrowerEnvironments } from "../../generators/imps/natural.js";
import { equal, freeNames } from "../../src/kernel/index.js";
import { impsNds, ndsTyper, type } from "../../src/languages/imps-nds/index.js";
import { imps, impsTyper, types } from "../../src/languages/imps/index.js";
import { theorem } from "../../src/testing/index.js";
import { transport } from "./transport.js";

export const boundWeakening = theorem({
  id: "imps.bound-weakening",
  language: imps,
  place: "Lemma 1.2",
  statement: "If `E, x : D, E' ⊢ a : A` and `D' <: D` then `E, x : D', E' ⊢ a : A`.",
  executableProof: true,
  isLemma: true,
  inputs: narrowerEnvironments,
  check({ given: [typing], x, narrower }, trial) {
    const [E, a, A] = typing.conclusion.args;
    trial.note("x is used, at a proper subtype", freeNames(a).includes(x) && !equal(E, narrower));
    trial.conclude(types(narrower, a, A), () =>
      transport(impsTyper(trial.language), typing, narrower, a),
    );
  },
});

export const boundWeakeningNds = theorem({
  id: "imps.bound-weakening-nds",
  language: impsNds,
  place: "Lemma 2, (bound-weak)",
  statement: "If `Γ, x : A ⊢ type(b, C)` and `sub(B, A)` then `Γ, x : B ⊢ type(b, C)`.",
  executableProof: true,
  isLemma: true,
  inputs: narrowerContexts,
  check({ given: [typing], x, narrower }, trial) {
    const [Γ, b, C] = typing.conclusion.args;
    trial.note("x is used, at a proper subtype", freeNames(b).includes(x) && !equal(Γ, narrower));
    trial.conclude(type(narrower, b, C), () =>
      transport(ndsTyper(trial.language), typing, narrower, b),
    );
  },
});
