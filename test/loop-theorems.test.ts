import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { firstSteps, typedStates } from "../generators/loop/states.js";
import { loop } from "../src/languages/loop/index.js";
import { systemT } from "../src/languages/system-t/index.js";
import { derivationLines } from "../src/render/index.js";
import { testTheorem } from "../src/testing/index.js";
import { loopTheorems } from "../theorems/loop/index.js";
import { systemTTheorems } from "../theorems/system-t/index.js";
import { catches, speaking } from "./helpers.js";

const theorems = [...loopTheorems, ...systemTTheorems];
const run = (id, options = {}) =>
  testTheorem(
    theorems.find((it) => it.id === id),
    { seed: 3, ...options },
  );

describe("of 100 runs", () => {
  it.each(theorems.filter((it) => it.expected === "holds" && !it.inputCount))(
    "$id holds",
    ({ id }) => {
      const { verdict, distinct, meanSize, ruleHits, features } = run(id, { runs: 100 });
      expect(verdict).toBe("holds");
      expect(distinct).toBeGreaterThanOrEqual(80);
      expect(meanSize).toBeGreaterThanOrEqual(15);
      // Each case of a proof is a rule of its hypotheses, so this reaches every case too.
      expect(Object.keys(ruleHits).filter((rule) => ruleHits[rule] === 0)).toEqual([]);
      expect(Object.keys(features).filter((feature) => features[feature] < 2)).toEqual([]);
    },
  );
});

it("makes every transition rule the axiom of 1% of the simulated steps", () => {
  const { steps, ruleHits } = run("loop.simulation", { runs: 100 });
  for (const rule of Object.keys(loop.rules.transition))
    expect(ruleHits[rule] / steps, rule).toBeGreaterThan(0.01);
  expect(ruleHits["Rec-Zero"]).toBe(ruleHits["S-For-Zero"]);
});

it("runs Ackermann on each pair of arguments once", () => {
  expect(run("loop.ackermann", { runs: 1000 })).toMatchObject({
    verdict: "holds",
    runs: 16,
    distinct: 16,
  });
});

it("refutes the simulation as printed for just the rules that have a repair", () => {
  const { verdict, counterexamples } = run("loop.simulation-as-printed");
  expect(verdict).toBe("refuted");
  expect(counterexamples.map(({ kind }) => kind).sort()).toEqual([
    "S-Call",
    "S-For-Succ",
    "S-For-Zero",
    "S-Inc",
    "S-Var-End",
  ]);
  for (const { size } of counterexamples) expect(size).toBeLessThanOrEqual(20);
  expect(run("loop.translation-typing-as-printed").verdict).toBe("refuted");
});

it("checks what it prints", () => {
  const inputs = [typedStates(loop), firstSteps(loop)].flatMap((it) =>
    fc.sample(it, { seed: 1, numRuns: 60 }),
  );
  for (const [i, derivation] of inputs.flatMap(({ given }) => given).entries()) {
    const lines = derivationLines(loop.notation, derivation, "drv", { ascii: i % 2 === 0 });
    expect(speaking(loop).check([...lines].join("\n")).errors).toEqual([]);
  }
});

describe("mutants", () => {
  /** The rest fall to `loop.simulation`. */
  const caughtBy = {
    "loop.dec-stuck": "loop.progress",
    "loop.call-no-rename": "loop.well-formedness",
    "loop.var-end-any": "loop.determinism",
    "loop.out-zero": "loop.translation-typing",
    "loop.for-any-type": "loop.translation-typing",
    "loop.inc-any-type": "loop.progress",
    "loop.call-old-types": "loop.preservation",
    "system-t.let-by-name": "system-t.determinism",
    "system-t.no-pred-zero": "system-t.progress",
    "system-t.rec-any-step": "system-t.preservation",
  };
  const mutants = [...loop.mutants, ...systemT.mutants];
  const named = (id) => mutants.find((it) => it.id === id);

  it.each(mutants)("$id is refuted", (mutant) => {
    const by = caughtBy[mutant.id] ?? "loop.simulation";
    expect(
      catches(
        theorems.find(({ id }) => id === by),
        mutant,
        3,
      ),
    ).toBe(true);
  });

  it("does not blame a theorem for the failure of another", () => {
    expect(run("loop.progress", { runs: 40, mutant: named("loop.for-order") }).verdict).not.toBe(
      "refuted",
    );
    expect(run("loop.agreement", { runs: 15, mutant: named("system-t.let-by-name") }).verdict).toBe(
      "gave-up",
    );
  });
});
