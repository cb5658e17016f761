/** There is one way to take a step, whether by rules or by contexts. */
import { anyExpression, compound } from "../../generators/ea.js";
import { hole } from "../../src/kernel/index.js";
import { ea, evaluates, reduces, sorts, steps } from "../../src/languages/ea/index.js";
import { theorem } from "../../src/testing/index.js";
import { expectDeterminism, expectSameSteps } from "../steps.js";

export const determinism = theorem({
  id: "ea.determinism",
  language: ea,
  place: "§1.2",
  statement: "An expression has at most one `→` successor and at most one `⇓` result.",
  inputs: anyExpression,
  check: ({ chosen: { a } }, trial) => expectDeterminism(trial, a, evaluates, steps),
});

export const decomposition = theorem({
  id: "ea.decomposition",
  language: ea,
  place: "Lemma 4",
  statement: "An expression that is no constant is `K[k1 ⊕ k2]` in exactly one way.",
  inputs: compound,
  check({ chosen: { a } }, trial) {
    // Ctx is tried at each cut, so there is one derivation for each.
    const ways = trial.answers(reduces(a, hole(sorts.a))).length;
    trial.expect(ways === 1, () => `it is that in ${ways} ways`);
  },
});

export const contextual = theorem({
  id: "ea.contextual",
  language: ea,
  place: "Proposition 3",
  statement: "`a → a'` if and only if `a ↦ a'`. It is tested along whole runs.",
  inputs: anyExpression,
  check: ({ chosen: { a } }, trial) => expectSameSteps(trial, a, steps, reduces),
});
