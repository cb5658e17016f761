import { describe, expect, it } from "vitest";
import { check as checkText, render } from "../src/library.js";
import { fun } from "../src/languages/fun/index.js";
import { left, right, speaking } from "./helpers.js";

const { check } = speaking(fun);

describe("one mistake gives one error", () => {
  it.each([
    ["1 + 2 → 4 by Rpk", "`k = k1 + k2` of Rpk fails: expected `3`, found `4`"],
    ["1 + 2 → 3 by Rpd", "rule Rpk fits here"],
    ["⊢ 1 : int by Tkk", "did you mean Tk?"],
    ["1 ⇓ 1 by Tk", "is a rule for `Γ ⊢ e : τ`"],
    ["⊢ y : int by Tv", "`y` is not in the context"],
    ["1 + 2 ⇓ 3 by Ep { 1 ⇓ 1 by Ev }", "takes 2 premises, but this step has 1"],
    ["1 + 2 ⇓ 3 by Ep { 2 ⇓ 2 by Ev; 1 ⇓ 1 by Ev }", "premises 1 and 2 are swapped"],
    ["x ⇓ x by Ev", "expected a value"],
    ["(fun f → fun y → f) (fun z → y) → fun y → fun z → y by Rbeta", "captures `y`"],
    ["⊢ fun y → x : int → int by Tf { x : int ⊢ x : int by Tv }", "captures the free `x`"],
    ["x : int ⊢ fun x → x : int → int by Tf { x : int ⊢ x : int by Tv }", "`x ∉ dom Γ`"],
    ["⊢ fun x → 1 : int → int by Tf { x : int, y : T ⊢ 1 : int by Tk }", "premise 1"],
    ["(1 + 2) + (3 + 4) → 3 + (3 + 4) by Rpg { 1 + 2 → 3 by Rpk }", "expected an integer"],
  ])("%s", (text, message) => {
    const { verdict, errors } = check(text);
    expect(verdict).toBe("wrong");
    expect(errors).toEqual([expect.objectContaining({ line: 1, column: 1 })]);
    expect(errors[0].message).toContain(message);
  });

  it("keeps the ancestors of wrong nodes quiet, and finds them all", () => {
    const { errors } = check("1 + 2 ⇓ 5 by Ep {\n  1 ⇓ 2 by Ev;\n  2 ⇓ 3 by Ev\n}");
    expect(errors.map(({ line, column, rule }) => [line, column, rule])).toEqual([
      [2, 3, "Ev"],
      [3, 3, "Ev"],
    ]);
  });

  it("shows the place, the source, the rule and the part that differs", () => {
    const text = "language fun\n⊢ 1 + 2 : int by Tp { ⊢ 1 : int by Tk; ⊢ 3 : int by Tk }";
    expect(left(checkText(text, { file: "a.drv" })).message).toMatchInlineSnapshot(`
      "a.drv:2:1: wrong step: premise 2 does not fit Tp: expected \`2\`, found \`3\`
        2 | ⊢ 1 + 2 : int by Tp { ⊢ 1 : int by Tk; ⊢ 3 : int by Tk }
          | ^^^^^^^^^^^^^^^^^^^

            Γ ⊢ e1 : int    Γ ⊢ e2 : int
            ──────────────────────────── Tp
                 Γ ⊢ e1 + e2 : int

        expected  ⊢ 2 : int
                    ^
        found     ⊢ 3 : int
                    ^
        note: the rule has \`e2\` there, and the conclusion makes that \`2\`

      a.drv: wrong (1 wrong step)"
    `);
  });
});

describe("the file format", () => {
  it.each([
    "(fun x → x) 1 → 1 by r_β;",
    "(* a (* nested *) comment *) 1 ==> 1 by E-V {} // by ?",
    "def G = x : int\ndef t = x + x\n$G, y : T |- $t : int by Tp { y : T, $G |- x : int by Tv; $G, y : T |- x : int by Tv; }",
    "x : int ⊢ fun x → x : T → T by Tf { x : int, y : T ⊢ y : T by Tv }",
    "\uFEFF1 ⇓ 1 by Ev\r\n2 ⇓ 2 by Ev\r\n",
  ])("accepts %j", (text) => {
    expect(check(text)).toMatchObject({ verdict: "valid", errors: [] });
  });

  it("goes on after a syntax error", () => {
    const { verdict, errors } = check("1 + ⇓ 2 by Ev\n1 ⇓ 1\n1 ⇓ 2 by Ev");
    expect(verdict).toBe("unreadable");
    expect(errors.map(({ line, rule }) => [line, rule])).toEqual([
      [1, null],
      [2, null],
      [3, "Ev"],
    ]);
  });

  it.each(["1 ⇓ 1 by Ev {", "1 ⇓ 1 by Ev }", "1 ⇓ 1 by Ev (*", "1 ⇓ ? by Ev", "$a ⇓ 1 by Ev"])(
    "cannot read %j",
    (text) => expect(check(text).verdict).toBe("unreadable"),
  );

  it("lists open goals", () => {
    expect(check("1 + 2 ⇓ 3 by Ep { 1 ⇓ 1 by Ev;\n2 ⇓ 2 by ? }")).toMatchObject({
      verdict: "incomplete",
      errors: [],
      openGoals: [{ line: 2, column: 1, judgment: "2 ⇓ 2" }],
    });
  });

  it.each(["", "// nothing", "def a = 1"])("never passes %j", (text) => {
    expect(check(text).verdict).toBe("incomplete");
  });
});

describe("JSON", () => {
  const leaf = { judgment: "1 ⇓ 1", rule: "Ev", premises: [] };
  const file = {
    format: "vdash-derivation",
    version: 1,
    language: "fun",
    nodes: [leaf],
    roots: [0],
  };

  it("reads version 1", () => {
    expect(check(JSON.stringify(file)).verdict).toBe("valid");
  });

  it.each([
    [{ version: 2 }, "version: 2 is newer"],
    [{ nodes: [{ ...leaf, rule: 3 }] }, "nodes[0].rule: expected a string, found `3`"],
    [{ nodes: [{ ...leaf, premises: [0] }] }, "nodes[0].premises[0]: node 0 must stand before"],
    [{ nodes: [{ ...leaf, judgment: "1 ⇓" }] }, "nodes[0].judgment: at character 4"],
    [{ nodes: [leaf, leaf] }, "nodes[1]: this node is neither"],
    [{ roots: [0, 7] }, "roots[1]: there is no node 7"],
    [{ root: 0 }, "root: no such field"],
  ])("refuses %j with a path", (change, message) => {
    const { verdict, errors } = check(JSON.stringify({ ...file, ...change }));
    expect(verdict).toBe("unreadable");
    expect(errors[0].message).toContain(message);
  });
});

it("checks, prints and reads back a derivation 20,000 levels deep", () => {
  const Ω = "(fun x → x x) (fun x → x x)";
  const level = `${Ω} →* ${Ω} by Step { ${Ω} → ${Ω} by Rbeta;\n`;
  const text = `language fun\n${level.repeat(2e4)}${Ω} →* ${Ω} by Refl${"}".repeat(2e4)}`;
  const [derivation] = right(checkText(text));
  expect(derivation.size).toBe(40_001);
  const [again] = right(checkText(render(derivation, "json")));
  expect(render(again, "drv") === render(derivation, "drv")).toBe(true);
  expect(render(again, "latex").match(/\\infer/g)).toHaveLength(40_001);
});

describe("a step that is repeated", () => {
  const sum = (a, b) => `⊢ 1 + 2 : int by Tp { ⊢ ${a} : int by Tk; ⊢ ${b} : int by Tk }\n`;

  it.each([
    ["premises in another order", sum(2, 1)],
    ["another rule", sum(1, 2).replace("Tp", "Ta")],
    ["a premise too few", "⊢ 1 + 2 : int by Tp { ⊢ 1 : int by Tk }"],
  ])("is judged anew with %s", (_, again) => {
    const both = (second) => check(`⊢ (1 + 2) + (1 + 2) : int by Tp {\n${sum(1, 2)};${second}}`);
    expect(both(sum(1, 2))).toMatchObject({ verdict: "valid", nodes: 7 });
    expect(both(again)).toMatchObject({ verdict: "wrong", errors: [{ line: 3 }] });
  });
});
