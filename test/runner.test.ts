import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { typedClosed } from "../generators/fun.js";
import { impossible } from "../src/kernel/index.js";
import { fun } from "../src/languages/fun/index.js";
import { GaveUp } from "../src/search/index.js";
import { testTheorem, theorem } from "../src/testing/index.js";
import { preservation } from "../theorems/fun/preservation.js";

function run(check, inputs = typedClosed) {
  const claim = theorem({ id: "fun.t", language: fun, place: "", statement: "", inputs, check });
  return testTheorem(claim, { seed: 1, runs: 40 });
}

describe("verdicts", () => {
  it("is a proof gap when the claim holds and its proof fails", () => {
    const result = run(({ given: [d] }, trial) =>
      trial.conclude(d.conclusion, () => impossible(d)),
    );
    expect(result.verdict).toBe("proof-gap");
    expect(result.counterexample.size).toBe(1);
  });

  it("is a proof gap when the proof concludes something else", () => {
    const result = run(({ given: [d] }, trial) =>
      trial.conclude(d.conclusion, () => d.premises[0] ?? d),
    );
    expect(result.verdict).toBe("proof-gap");
  });

  it("gives up when no input is found, or runs are out of fuel", () => {
    const outOfFuel = () => {
      throw new GaveUp("out of fuel");
    };
    expect(run(outOfFuel)).toMatchObject({ verdict: "gave-up", runs: 0 });
    expect(run(outOfFuel, () => fc.constant(undefined))).toMatchObject({ verdict: "gave-up" });
  });

  it("does not take a crash for a counterexample", () => {
    expect(() => run(() => JSON.parse("{"))).toThrow(SyntaxError);
  });
});

it("replays a run from its seed", () => {
  const figures = (seed) => ({ ...testTheorem(preservation, { seed, runs: 30 }), cpuMs: 0 });
  expect(figures(5)).toEqual(figures(5));
  expect(figures(5)).not.toEqual(figures(6));
});
