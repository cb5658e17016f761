import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hole, integer, node, postorder } from "../src/kernel/index.js";
import { builtInLanguages } from "../src/languages/catalogue.js";
import { sorts } from "../src/languages/fun/index.js";
import { Printer } from "../src/notation/index.js";
import { Bindings } from "../src/search/bindings.js";
import { Engine, Fuel, GaveUp, general, randomTerm } from "../src/search/index.js";
import { diceFrom } from "../src/search/dice.js";
import { recursionFor } from "../src/search/plans.js";
import { recursively } from "../src/search/recursive.js";

const questionOf = (relation, input) =>
  node(
    relation,
    relation.sorts.map((sort, i) => (relation.outputs.includes(i) ? hole(sort, i) : input(sort))),
  );

describe("a relation that is defined by recursion", () => {
  const found = builtInLanguages().flatMap((language) =>
    language.relations
      .filter((it) => recursionFor(language, questionOf(it, hole)))
      .map((relation) => [`${language.name} ${relation.tag}`, language, relation]),
  );

  test("is told from one that is not", () => {
    const names = found.map(([name]) => name);
    expect(names).toEqual(expect.arrayContaining(["ea steps", "fun steps"]));
    expect(names).not.toContain("fun evaluates");
    expect(names).not.toContain("fun types");
  });

  test.each(found)("has the answers that unification finds: %s", (_, language, relation) => {
    const printer = new Printer(language.notation);
    const shown = (root) => postorder(root).map((it) => [it.rule, printer.print(it.conclusion)]);
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 14 }), (seed, size) => {
        const options = { dice: diceFrom(seed), closed: [] };
        const goal = questionOf(relation, (sort) => randomTerm(sort, size, [], options));
        // A search that is to explain itself takes no short cut.
        const engine = new Engine(language, general, new Fuel(1e5), { explain: true });
        const expected = [...engine.solutions({ goals: [goal] })].map((it) => it.derivations[0]);
        expect(recursively(language, goal, new Fuel(1e5)).map(shown)).toEqual(expected.map(shown));
      }),
      { seed: 1, numRuns: 60 },
    );
  });
});

test("unknowns of sorts with nothing in common do not unify", () => {
  const bindings = new Bindings(new Fuel(100));
  expect(bindings.unify(bindings.variable(sorts.k), bindings.variable(sorts.x))).toBe(false);
  expect(bindings.unify(bindings.variable(sorts.k), bindings.variable(sorts.v))).toBe(true);
});

test("a bound on several searches ends with them", () => {
  const fuel = new Fuel(1000);
  expect(() => Fuel.within(10, () => fuel.burn(11))).toThrow(GaveUp);
  expect(() => fuel.burn(100)).not.toThrow();
});

test("the values of a loop that doubles have different hashes", () => {
  const hashes = Array.from({ length: 30 }, (_, n) => integer(2n ** BigInt(40 + n)).hash);
  expect(new Set(hashes).size).toBe(30);
});
