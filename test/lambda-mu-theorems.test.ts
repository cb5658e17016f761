import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { safeProofs } from "../generators/lambda-mu/inputs.js";
import { lambdaMu, sorts } from "../src/languages/lambda-mu/index.js";
import { mutate } from "../src/languages/language.js";
import { derivationLines } from "../src/render/index.js";
import { testTheorem } from "../src/testing/index.js";
import { lambdaMuTheorems } from "../theorems/lambda-mu/index.js";
import { isIntuitionistic } from "../theorems/lambda-mu/intuitionistic.js";
import { speaking } from "./helpers.js";
import { follow } from "./manual.js";

const { check, term } = speaking(lambdaMu);
const run = (id, options = {}) =>
  testTheorem(
    lambdaMuTheorems.find((it) => it.id === `lambda-mu.${id}`),
    { seed: 3, ...options },
  );
const named = (id) => lambdaMu.mutants.find((it) => it.id === `lambda-mu.${id}`);

it.each([
  "substitution",
  "progress",
  "machines-agree",
  "prefix",
  "safe-result",
  "preservation",
  "safe-intuitionistic",
])("%s holds on varied inputs", (id) => {
  const { verdict, distinct, meanSize, ruleHits, features } = run(id, { runs: 150 });
  expect(verdict).toBe("holds");
  expect(distinct).toBeGreaterThanOrEqual(120);
  expect(meanSize).toBeGreaterThanOrEqual(15);
  expect(Object.keys(ruleHits).filter((rule) => ruleHits[rule] < 50)).toEqual([]);
  expect(Object.keys(features).filter((feature) => features[feature] < 4)).toEqual([]);
});

it("types callcc, which is not safe", () => {
  expect(run("callcc-unsafe").verdict).toBe("holds");
  expect(run("callcc-unsafe", { mutant: named("safe-keeps-visible") }).verdict).toBe("refuted");
});

it.each([
  ["machines-agree-unsafe", 10],
  ["prefix-as-printed", 19],
])("refutes %s on any seed", (id, largest) => {
  for (const seed of [1, 2, 3]) {
    const { verdict, counterexample } = run(id, { seed });
    expect(verdict).toBe("refuted");
    expect(counterexample.size).toBeLessThanOrEqual(largest);
  }
});

it.each([
  ["A → A", true],
  ["(A → B → C) → (A → B) → A → C", true],
  ["((((A → B) → A) → A) → B) → B", true],
  ["(((A → B) → B) → B) → A → B", true],
  ["A", false],
  ["(A → A) → A", false],
  ["((A → B) → A) → A", false],
  ["((A → B) → B) → (B → A) → A", false],
  ["((A → B) → C) → ((B → A) → C) → C", false],
])("%s is intuitionistic: %s", (type, verdict) => {
  expect(isIntuitionistic(term(type, sorts.A))).toBe(verdict);
});

it("checks what it prints", () => {
  const inputs = fc.sample(safeProofs(lambdaMu), { seed: 1, numRuns: 20 });
  for (const [i, derivation] of inputs.flatMap(({ given }) => given).entries()) {
    const lines = derivationLines(lambdaMu.notation, derivation, "drv", { ascii: i % 4 < 2 });
    expect(check([...lines].join("\n")).verdict).toBe("valid");
  }
});

describe("mutants", () => {
  const caughtBy = {
    "var-keeps-env": "substitution",
    "var-keeps-labels": "substitution",
    "app-drops-labels": "substitution",
    "catch-clears-stack": "substitution",
    "throw-keeps-stack": "substitution",
    "get-saves-nothing": "machines-agree",
    "set-restores-labels": "machines-agree",
    "safe-keeps-visible": "machines-agree",
  };

  it("are all listed", () => {
    expect(Object.keys(caughtBy).map(named)).toEqual(lambdaMu.mutants);
  });

  it.each(Object.entries(caughtBy))("%s is refuted by %s", (id, theorem) => {
    const { verdict, counterexample } = run(theorem, { mutant: named(id) });
    expect(verdict).toBe("refuted");
    expect(counterexample.size).toBeLessThanOrEqual(18);
  });

  it("finds a classical type once safety is lost", () => {
    const { verdict } = run("safe-intuitionistic", { mutant: named("safe-keeps-visible") });
    expect(verdict).toBe("refuted");
  });

  /** The two that change several rules are caught for neither change alone. */
  it.each(["var-keeps-env", "var-keeps-labels"])("%s needs both of its halves", (id) => {
    const { Var, ...binders } = named(id).rules.steps;
    for (const steps of [{ Var }, binders]) {
      const half = { id, mistake: "half of one", rules: { steps } };
      const theorem = lambdaMuTheorems.find((it) => it.id === "lambda-mu.substitution");
      const standIn = mutate(lambdaMu, half);
      const cases = () => theorem.cases(undefined, standIn);
      expect(testTheorem({ ...theorem, cases }, { seed: 3, runs: 150 }).verdict).toBe("holds");
    }
  });
});

it("does as its manual says", () => {
  expect(follow("docs/machines.md")).toBe(4);
});
