import { describe, expect, it } from "vitest";
import { testTheorem } from "../src/testing/index.js";
import { impsTheorems } from "../theorems/imps/index.js";

const holding = impsTheorems.filter((it) => it.expected === "holds");
const HARD = [
  "subsumption",
  "update through a supertype",
  "clone then update",
  "self-returning method",
  "diverging method",
  "cyclic store",
  "non-empty starting store",
  "non-empty starting stack",
];
const withAllFeatures = ["imps.subject-reduction", "imps.soundness", "imps.subject-reduction-nds"];

describe("of 120 runs", () => {
  it.each(holding.filter((it) => !it.isLemma))("$id holds, on inputs of substance", (theorem) => {
    const { verdict, distinct, meanSize, ruleHits, features } = testTheorem(theorem, {
      seed: 3,
      runs: 120,
    });
    expect(verdict).toBe("holds");
    expect(distinct).toBeGreaterThanOrEqual(96);
    expect(meanSize).toBeGreaterThanOrEqual(15);
    // Each case of a proof is a rule of its hypotheses, so this reaches every case too.
    expect(Object.keys(ruleHits).filter((rule) => ruleHits[rule] === 0)).toEqual([]);
    const required = withAllFeatures.includes(theorem.id) ? HARD : Object.keys(features);
    for (const feature of required) expect(features[feature], feature).toBeGreaterThanOrEqual(3);
  });
});

it.each(holding.filter((it) => it.isLemma))("$id holds", (theorem) => {
  const { verdict, distinct } = testTheorem(theorem, { seed: 3, runs: 30 });
  expect(verdict).toBe("holds");
  expect(distinct).toBeGreaterThanOrEqual(24);
});

it.each(impsTheorems.filter((it) => it.expected === "refuted"))("$id is refuted", (theorem) => {
  const { verdict, counterexample } = testTheorem(theorem, { seed: 3 });
  expect(verdict).toBe("refuted");
  expect(counterexample.size).toBeLessThanOrEqual(15);
});
