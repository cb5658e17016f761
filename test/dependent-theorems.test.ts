import { expect, it } from "vitest";
import { fd } from "../src/languages/fd/index.js";
import { id } from "../src/languages/id/index.js";
import { testTheorem } from "../src/testing/index.js";
import { fdTheorems } from "../theorems/fd/index.js";
import { idTheorems } from "../theorems/id/index.js";
import { catches } from "./helpers.js";

const theorems = [...fdTheorems, ...idTheorems];
const named = (name) => theorems.find((it) => it.id === name);
const run = (name, options = {}) => testTheorem(named(name), { seed: 1, ...options });
const never = (hits) => Object.keys(hits).filter((key) => hits[key] === 0);
const expected = (verdict) => theorems.filter((it) => it.expected === verdict);

it.each(expected("holds").filter((it) => !it.inputCount))(
  "$id holds on varied inputs",
  ({ id }) => {
    const { verdict, distinct, meanSize, ruleHits, proofCases, features } = run(id, { runs: 150 });
    expect(verdict).toBe("holds");
    expect(distinct).toBeGreaterThanOrEqual(120);
    expect(meanSize).toBeGreaterThanOrEqual(15);
    expect(never({ ...ruleHits, ...proofCases, ...features })).toEqual([]);
  },
);

it.each(expected("holds").filter((it) => it.inputCount))("$id holds", ({ id, inputCount }) => {
  expect(run(id)).toMatchObject({ verdict: "holds", runs: inputCount });
});

it.each(expected("refuted"))("$id is refuted", ({ id }) => {
  const { verdict, counterexample } = run(id);
  expect(verdict).toBe("refuted");
  expect(counterexample.size).toBeLessThanOrEqual(19);
});

const caughtBy = {
  "fd.abs-strict": "fd.ackermann",
  "fd.subst-any-term": "fd.representation",
  "fd.throw-returns": "fd.cps",
  "fd.callcc-forgets": "fd.cps",
  "id.out-final": "id.translation-typing",
  "id.out-zero": "id.translation-typing",
  "id.dec-succ": "id.representation",
  "id.for-no-entry": "id.representation",
  "id.for-no-step": "id.ackermann",
  "id.jump-any-value": "id.representation",
};

it.each([...fd.mutants, ...id.mutants])("$id is refuted", (mutant) => {
  expect(catches(named(caughtBy[mutant.id]), mutant, 1)).toBe(true);
});
