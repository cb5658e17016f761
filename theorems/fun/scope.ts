import { typedInContext } from "../../generators/fun.js";
import { freeNames } from "../../src/kernel/index.js";
import { fun } from "../../src/languages/fun/index.js";
import { keysOf } from "../../src/languages/shared/maps.js";
import { theorem } from "../../src/testing/index.js";

export const scope = theorem({
  id: "fun.scope",
  language: fun,
  place: "Lemma 9",
  statement: "If `Γ ⊢ e : τ` then `fv(e) ⊆ dom Γ`.",
  inputs: typedInContext,
  check({ chosen: { Γ, e } }, trial) {
    trial.note("e is open", freeNames(e).length > 0);
    for (const x of freeNames(e)) {
      trial.expect(keysOf(Γ).includes(x), () => `${trial.show(x)} is not in the context`);
    }
  },
});
