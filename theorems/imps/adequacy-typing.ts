import { typingsInOne } from "../../generators/imps/adequacy.js";
import { typingInOneOf } from "../../generators/imps/readers.js";
import { impsNds, ndsTyper, type } from "../../src/languages/imps-nds/index.js";
import { imps, impsTyper, types } from "../../src/languages/imps/index.js";
import { theorem } from "../../src/testing/index.js";
import { noteDirection } from "./features.js";
import { transport } from "./transport.js";

export const adequacyTyping = theorem({
  id: "imps.adequacy-typing",
  language: impsNds,
  also: [imps],
  place: "Theorem 4",
  statement:
    "If `Γ` and `E` give the same types, then `Γ ⊢ type(a, A)` if and only if `E ⊢ a : A`.",
  executableProof: true,
  inputs: typingsInOne,
  reader: typingInOneOf,
  check({ given: [typing], E, Γ }, trial) {
    const [, a, A] = typing.conclusion.args;
    const isNatural = typing.conclusion.tag === "types";
    noteDirection(trial, isNatural);
    if (isNatural) {
      trial.conclude(type(Γ, a, A), () => transport(ndsTyper(trial.language), typing, Γ, a));
    } else {
      trial.concludeAll([types(E, a, A)], () => [
        transport(impsTyper(trial.variants.of(imps)), typing, E, a),
      ]);
    }
  },
});
