import { describe, expect, it } from "vitest";
import { fun } from "../src/languages/fun/index.js";
import { testTheorem } from "../src/testing/index.js";
import { funTheorems } from "../theorems/fun/index.js";

const named = (id) => funTheorems.find((it) => it.id === id);

describe("of 100 runs", () => {
  it.each(funTheorems.filter((it) => it.expected === "holds"))("$id holds", (theorem) => {
    const result = testTheorem(theorem, { seed: 11, runs: 100 });
    expect(result).toMatchObject({ verdict: "holds", runs: 100, discarded: 0 });
    expect(result.distinct).toBeGreaterThanOrEqual(80);
    expect(result.meanSize).toBeGreaterThanOrEqual(theorem.id === "fun.preservation" ? 35 : 15);
    // Each case of a proof is a rule of its hypothesis, so this reaches every case too.
    expect(Object.values(result.ruleHits)).not.toContain(0);
    if (!theorem.id.startsWith("fun.unify")) expect(result.features.shadowing).toBeGreaterThan(10);
    expect(Object.values(result.features)).not.toContain(0);
  });

  it.each(funTheorems.filter((it) => it.expected === "refuted"))("$id is refuted", (theorem) => {
    const { verdict, counterexample } = testTheorem(theorem, { seed: 11 });
    expect(verdict).toBe("refuted");
    expect(counterexample.size).toBeLessThanOrEqual(12);
  });
});

describe("mutants", () => {
  const caughtBy = {
    "fun.elet-first-value": "fun.big-small",
    "fun.beta-any-argument": "fun.determinism",
    "fun.let-body-steps": "fun.determinism",
    "fun.rpg-missing": "fun.progress",
    "fun.ta-any-argument": "fun.preservation",
    "fun.tp-any-right": "fun.progress",
    "fun.tf-swapped": "fun.preservation",
    "fun.tl-bound-type": "fun.preservation",
    "fun.ctf-third-unknown": "fun.ct-sound",
    "fun.u3-keeps-values": "fun.unify-mgu",
  };

  it.each(fun.mutants)("$id is refuted", (mutant) => {
    const { verdict, counterexample } = testTheorem(named(caughtBy[mutant.id]), {
      seed: 1,
      mutant,
    });
    expect(verdict).toBe("refuted");
    expect(counterexample.size).toBeLessThanOrEqual(12);
  });
});
