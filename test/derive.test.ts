import { describe, expect, it } from "vitest";
import { answer } from "../src/checking/index.js";
import { fun } from "../src/languages/fun/index.js";
import { derive, render } from "../src/library.js";
import { left, right } from "./helpers.js";

describe("derive", () => {
  it.each([
    ["⊢ fun f → fun x → f x : ?", "⊢ fun f → fun x → f x : (T1 → T2) → T1 → T2"],
    ["x : T1 ⊢ fun y → x : ?", "x : T1 ⊢ fun y → x : T2 → T1"],
    [
      "(fun x → x + x) 9007199254740993 ⇓ ?",
      "(fun x → x + x) 9007199254740993 ⇓ 18014398509481986",
    ],
    ["let x = 1 in x + y →* ?", "let x = 1 in x + y →* 1 + y"],
    ["⟦let x = 1 in x⟧ = ?", "⟦let x = 1 in x⟧ = (fun x → x) 1"],
  ])("answers %s", (query, answer) => {
    expect(right(derive("fun", query)).judgment).toBe(answer);
  });

  it.each([
    ["1 + y ⇓ ?", "stuck at:        y ⇓ ?1"],
    ["⊢ fun x → x x : ?", "only an infinite term"],
    ["(fun x → x x) (fun x → x x) ⇓ ?", "never ends"],
    ["1 + 2 ⇓ 4", "the rules give:  1 + 2 ⇓ 3"],
  ])("says why %s has no derivation", (query, reason) => {
    const { kind, message } = left(derive("fun", query));
    expect(kind).toBe("not-derivable");
    expect(message).toContain(reason);
  });

  it.each(["⇓", "→*"])("gives up, and does not say no, when %s runs for ever", (arrow) => {
    const counter = "(fun f → fun n → f f (n + 1))";
    const query = `${counter} ${counter} 0 ${arrow} ?`;
    expect(left(derive("fun", query, { fuel: 2000 })).kind).toBe("gave-up");
  });

  it("shares a step's result with its premise, so memory is not quadratic in depth", () => {
    const step = right(answer(fun, "1 + 2 + 3 + 4 → ?"));
    expect(step.conclusion.args[1].args[0]).toBe(step.premises[0].conclusion.args[1]);
  });
});

describe("formats", () => {
  const derivation = right(derive("fun", "⊢ fun a_b → a_b : int → int"));

  it.each(["drv", "tree", "latex"])("prints %s", (format) => {
    expect(render(derivation, format)).toMatchSnapshot();
  });

  it("prints ASCII on request, and a whole page of HTML", () => {
    expect(render(derivation, "tree", { ascii: true })).toMatch(/^[ -~\n]+$/);
    expect(render(derivation, "html")).toMatch(/^<!doctype html>[^]*a_b : int ⊢ a_b : int/);
  });

  it("cuts a wide tree into named parts", () => {
    const wide = right(derive("fun", "1 + 2 + 3 + 4 + 5 + 6 + 7 + 8 + 9 + 10 + 11 + 12 ⇓ ?"));
    const text = render(wide, "tree");
    expect(text).toContain("where D1 is");
    expect(text.match(/ E[pv]/g)).toHaveLength(wide.size);
  });
});
