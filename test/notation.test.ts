import { describe, expect, it } from "vitest";
import { fun, sorts } from "../src/languages/fun/index.js";
import { parseJudgment } from "../src/notation/index.js";
import { left, right, speaking } from "./helpers.js";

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
    expect(left(nested(5000)).message).toMatch(/nested .* 1000 levels/);
  });
});
