import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { equal, node } from "../src/kernel/index.js";
import { builtInLanguages } from "../src/languages/catalogue.js";
import { fun, sorts } from "../src/languages/fun/index.js";
import { Printer, ascii, parseJudgment, unicode } from "../src/notation/index.js";
import { randomTerm } from "../src/search/index.js";
import { left, right, speaking } from "./helpers.js";

describe.each(builtInLanguages())("$name", ({ notation, relations }) => {
  it.each(relations.map((it) => [it.tag, it]))("reads back what it prints of %s", (_, relation) => {
    const property = fc.property(fc.gen(), fc.constantFrom(unicode, ascii), (g, style) => {
      const dice = { nextInt: (min, max) => g(fc.integer, { min, max }) };
      const args = relation.sorts.map((sort) => randomTerm(sort, 9, [], { dice, closed: [] }));
      const text = new Printer(notation, style).print(node(relation, args));
      expect(equal(right(parseJudgment(notation, text)), node(relation, args)), text).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 100, unbiased: true });
  });
});

describe("the syntax of fun", () => {
  const { term, show } = speaking(fun);

  it.each([
    ["(1 + 2) + (3 + 4)", "1 + 2 + (3 + 4)"],
    ["(f x) (g y)", "f x (g y)"],
    ["f -2", "f -2"],
    ["fun x y -> x ⊕ y", "fun x → fun y → x + y"],
    ["1 + fun x -> x + 2", "1 + (fun x → x + 2)"],
    ["123456789012345678901234567890", "123456789012345678901234567890"],
  ])("reads %s as %s", (text, printed) => {
    expect(show(term(text, sorts.e))).toBe(printed);
  });

  it.each([
    ["", 0, "expected a judgment"],
    ["1 + ⇓ 2", 4, "expected an expression, found `⇓`"],
    ["f fun x → x ⇓ 1", 2, "found `fun`"],
    ["x : int, x : int ⊢ x : int", 9, "occurs twice"],
    ["? ⇓ 1", 0, "only for an output"],
  ])("refuses `%s`", (text, start, message) => {
    const error = left(parseJudgment(fun.notation, text));
    expect(error.start).toBe(start);
    expect(error.message).toContain(message);
  });

  it.each([
    ["1 + (", ")"],
    ["fun x → ", ""],
    ["(", ")"],
  ])("nests `%s` 990 deep, and refuses it at 5000", (open, close) => {
    const nested = (n) => parseJudgment(fun.notation, `${open.repeat(n)}1${close.repeat(n)} ⇓ 1`);
    expect(right(nested(990)).tag).toBe("evaluates");
    expect(left(nested(5000)).message).toContain("nested more than 1000");
  });
});
