import { expect, it } from "vitest";
import { impsNds } from "../src/languages/imps-nds/index.js";
import { imps } from "../src/languages/imps/index.js";
import { testTheorem } from "../src/testing/index.js";
import { impsTheorems } from "../theorems/imps/index.js";
import { catches } from "./helpers.js";

/** The rest fall to `imps.soundness`. */
const caughtBy = {
  "imps.sel-loses-effects": "imps.subject-reduction",
  "imps.obj-empty-stack": "imps.subject-reduction",
  "imps.obj-reuses-locations": "imps.subject-reduction",
  "imps.upd-old-stack": "imps.subject-reduction",
  "imps.clone-shares": "imps.adequacy-reduction",
  "imps.upd-new-location": "imps.adequacy-reduction",
  "imps-nds.ground-open": "imps.adequacy-reduction",
  "imps-nds.cores-with-update": "imps.subject-reduction-nov",
};
const named = (id) => impsTheorems.find((it) => it.id === id);
const mutants = [...imps.mutants, ...impsNds.mutants];

it.each(mutants)("$id is refuted", (mutant) => {
  const theorem = named(caughtBy[mutant.id] ?? "imps.soundness");
  expect(catches(theorem, mutant, 2)).toBe(true);
});

it.each([
  ["imps.sel-loses-effects", "[l = ς(x) clone(x)].l", 4],
  ["imps.obj-empty-stack", "let y = [] in [l = ς(x) y]", 4],
  ["imps.clone-shares", "clone([l = ς(x) []])", 3],
])("the counterexample to %s is about as small as %s", (id, _, size) => {
  const mutant = mutants.find((it) => it.id === id);
  const { counterexample } = testTheorem(named(caughtBy[id]), { seed: 2, runs: 5000, mutant });
  expect(counterexample.size).toBeLessThanOrEqual(1.5 * size);
});

it.each(["imps.clone-shares", "imps.upd-new-location"])("%s is type safe", (id) => {
  const mutant = mutants.find((it) => it.id === id);
  expect(testTheorem(named("imps.soundness"), { seed: 2, runs: 100, mutant }).verdict).toBe(
    "holds",
  );
  // The proof is for other rules, and its failure is no counterexample.
  const { verdict } = testTheorem(named("imps.subject-reduction"), { seed: 2, runs: 40, mutant });
  expect(verdict).not.toBe("refuted");
});
