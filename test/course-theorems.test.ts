/** The theorems and mutants of ea, lea and IMP. */
import { describe, expect, it } from "vitest";
import { builtInLanguages } from "../src/languages/catalogue.js";
import { testTheorem } from "../src/testing/index.js";
import { eaTheorems } from "../theorems/ea/index.js";
import { impTheorems } from "../theorems/imp/index.js";
import { leaTheorems } from "../theorems/lea/index.js";
import { catches } from "./helpers.js";

const theorems = [...eaTheorems, ...leaTheorems, ...impTheorems];
const RUNS = 80;

it.each(theorems.filter((it) => it.expected === "holds"))(
  "$id holds, on inputs of substance",
  (theorem) => {
    const result = testTheorem(theorem, { seed: 11, runs: RUNS });
    expect(result).toMatchObject({ verdict: "holds", runs: RUNS });
    expect(result.discarded).toBeLessThan(RUNS / 20);
    expect(result.distinct).toBeGreaterThan(0.9 * RUNS);
    expect(result.meanSize).toBeGreaterThan(15);
    expect(Object.entries(result.ruleHits).filter(([, n]) => n === 0)).toEqual([]);
    expect(Object.values(result.features)).not.toContain(0);
    if (impTheorems.includes(theorem) && theorem.id !== "imp.monotone") {
      expect(result.features["a loop runs twice or more and ends"]).toBeGreaterThan(RUNS / 4);
    }
  },
);

it.each(theorems.filter((it) => it.expected === "refuted"))("$id is refuted", (theorem) => {
  const { verdict, counterexample } = testTheorem(theorem, { seed: 11 });
  expect(verdict).toBe("refuted");
  expect(counterexample.size).toBeLessThanOrEqual(10);
});

describe("mutants", () => {
  const caughtBy = {
    "ea.cg-any-right": "ea.determinism",
    "ea.both-operands-step": "ea.determinism",
    "ea.context-any-right": "ea.contextual",
    "ea.err-tests-sum": "ea.err-determinism",
    "lea.elet-first-value": "lea.big-small",
    "lea.subst-under-let": "lea.env-agrees",
    "lea.ha-second-operand": "lea.contextual",
    "imp.ewt-once": "imp.big-small",
    "imp.eseq-old-store": "imp.big-denot",
    "imp.eaff-grows": "imp.big-denot",
    "imp.ewf-no-premise": "imp.determinism",
    "imp.esub-swapped": "imp.big-small",
    "imp.ft-first-turn": "imp.big-denot",
    "imp.context-lacks-not": "imp.progress",
    "imp.context-any-left": "imp.small-determinism",
    "imp.while-once": "imp.big-small",
    "imp.rnu-new-value": "imp-expr.equivalence",
    "imp.ctxe-old-store": "imp-expr.equivalence",
    "imp-store.sequence-swapped": "imp-store.equivalence",
    "imp-store.conge-missing": "imp-store.confluence",
    "imp-expr.r2-bare-store": "imp-expr.equivalence",
    "imp-expr.snd-at-once": "imp-expr.confluence",
    "imp-expr.split-old-store": "imp-expr.equivalence",
    "imp-expr.test-drops-effects": "imp-expr.equivalence",
  };
  const mutants = builtInLanguages()
    .filter(({ name }) => /^(l?ea|imp(-.*)?)$/.test(name))
    .flatMap((it) => it.mutants);

  it.each(mutants)("$id is refuted", (mutant) => {
    const theorem = theorems.find(({ id }) => id === caughtBy[mutant.id]);
    expect(catches(theorem, mutant, 1)).toBe(true);
  });
});
