import { expect, it } from "vitest";
import { vdash } from "./helpers.js";

it("gives a(3, 3) = 30 in both languages", () => {
  expect(vdash(["run", "loop", "examples/loop/ackermann.loop"]).stdout).toBe("(ε, {r ↦ 30})\n");
  expect(vdash(["run", "system-t", "examples/system-t/ackermann.t"]).stdout).toBe("30\n");
});

it.each([
  [0, "fun", "language fun\nlet x = 1 + 2 in x + x // six", "6\n"],
  [0, "loop", "(dec(x), {x |-> 1000000000})", "(ε, {x ↦ 999999999})\n"],
  [0, "imps", "[l = ς(x) x].l", "v = [l = 0]\nσ = {0 ↦ ⟨ς(x) x, ∅⟩}\n"],
  [0, "imps-nds", "let y = [] in [l = ς(x) y].l", "v = []\n"],
  [1, "fun", "1 + (fun x -> x)", "stuck after 0 steps"],
  [1, "fun", "(fun x -> x x) (fun x -> x x)", "never ends"],
  [1, "loop", "x := *; inc(x)", "stuck after 1 step"],
  [1, "loop", "cst k = 0; inc(k)", "ill formed: `k`"],
  [1, "imps", "[].l", "has no method `l`"],
  [3, "imps", "[l = ς(x) x.l].l", "gave up"],
  [3, "system-t", "rec(400, 0, λi. λa. S(a))", "out of fuel after 100 steps"],
])("ends with status %i in %s on %j", (status, language, program, output) => {
  const result = vdash(["run", language, "-", "--fuel", "100"], program);
  expect(result.stdout).toContain(output);
  expect(result.status).toBe(status);
});

it.each([
  ["loop", "x := 1;\ninc(", "-:2:5: "],
  ["fun", "1 + ?", "-:1:5: "],
  ["loop", "x := (*, 1)", "write `( *`"],
])("cannot read, in %s, %j", (language, program, message) => {
  const { status, stderr } = vdash(["run", language, "-"], program);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

it("traces a run", () => {
  expect(vdash(["run", "loop", "-", "--trace"], "{x := 1}").stdout.split("\n")).toEqual([
    "({x := 1}x, {x ↦ *})",
    "({}x, {x ↦ 1})  // S-Block, S-Assign",
    "(ε, {x ↦ 1})  // S-Empty",
    "",
  ]);
  expect(vdash(["run", "imps", "-", "--trace"], "clone([])").stdout).toMatch(
    /Red-Obj\n.*Red-Clone\n$/,
  );
});
