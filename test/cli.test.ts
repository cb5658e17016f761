import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { builtInNames } from "../src/languages/catalogue.js";
import { ea } from "../src/languages/ea/index.js";
import { root, scratch, vdash } from "./helpers.js";

describe("exit statuses", () => {
  it.each([
    [0, ["--help"]],
    [0, ["rules"]],
    [0, ["derive", "fun", "-1 + 1 ==> 0"]],
    [1, ["derive", "fun", "1 ==> 2"]],
    [3, ["derive", "fun", "1 + 2 + 3 ==> ?", "--fuel", "2"]],
    [2, ["derive", "fun", "1 ==>"]],
    [2, ["derive", "fnu", "1 ==> 1"]],
    [2, []],
    [2, ["check"]],
    [0, ["check", "examples/fun/typing.drv"]],
    [1, ["check", "examples/fun/incomplete.drv"]],
    [1, ["check", "examples/fun/wrong-capture.drv"]],
    [2, ["check", "examples/fun/wrong-capture.drv", "missing.drv"]],
    [2, ["check", "examples"]],
    [2, ["test", "fun.progres"]],
    [2, ["test", "--runs", "0"]],
    [2, ["test", "--mutant", "fun.none"]],
    [0, ["test", "lea.big-small-as-printed", "--seed", "1"]],
    [1, ["test", "ea.determinism", "--mutant", "ea.cg-any-right", "--seed", "1"]],
  ])("%i for %j", (status, args) => {
    const result = vdash(args);
    expect(result.status).toBe(status);
    expect(result.stderr).not.toMatch(/internal error|\n\s+at /);
  });
});

it("checks by a mutant's rules", () => {
  const text = "language fun\n(fun x -> 0) (1 + 1) -> 0 by Rbeta";
  expect(vdash(["check", "-"], text).status).toBe(1);
  expect(vdash(["check", "-", "--mutant", "fun.beta-any-argument"], text).status).toBe(0);
});

it("prints the rules that do the checking", () => {
  expect(vdash(["rules", "fun"]).stdout).toMatchSnapshot();
  expect(vdash(["rules", "fun", "--mutant", "fun.rpg-missing"]).stdout).not.toContain("─ Rpg");
});

it("gives test results as JSON", () => {
  const { stdout } = vdash(["test", "fun.progress", "--runs", "30", "--seed", "4", "--json"]);
  const number = expect.any(Number);
  const figures = { distinct: number, steps: number, meanSize: number, cpuMs: number };
  const verdicts = { id: "fun.progress", verdict: "holds", expected: "holds", runs: 30 };
  expect(JSON.parse(stdout)).toMatchObject({
    seed: 4,
    results: [{ ...verdicts, ...figures, ruleHits: { Ta: number } }],
  });
});

it.each([...builtInNames, "copl/PolyTypingML4", "copl/EvalContML4"])(
  "leaves no mathematical sign of %s for LaTeX to refuse",
  (name) => {
    const { stdout } = vdash(["rules", name, "--format", "latex"]);
    expect(stdout).toContain("\\inferrule");
    expect(stdout.match(/[\u0180-\uffff¬×]/g)).toBeNull();
  },
);

it("hunts mutants", () => {
  const { status, stdout } = vdash(["mutants", "ea", "--seed", "1", "--json"]);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).results.map(({ caught }) => caught)).toEqual(
    ea.mutants.map(() => true),
  );
});

it.each([
  ["md", "REPORT.md", "# vdash report"],
  ["html", "REPORT.html", "<!doctype html>"],
  ["latex", "REPORT.tex", "\\documentclass"],
])("writes the same report twice as %s", (format, name, start) => {
  const folder = scratch();
  const args = ["report", "ea", "--runs", "10", "--jobs", "1", "--format", format];
  expect(vdash(args, "", folder).status).toBe(0);
  const text = readFileSync(join(folder, name), "utf8");
  expect(text.startsWith(start)).toBe(true);
  expect(text).toContain("vdash test ea.determinism");
  expect(vdash([...args, "--out", "-"], "", folder).stdout).toBe(text);
});

it("runs the program of docs/library.md on the built package", () => {
  const [, program, output] = /```js\n([^]*?)```[^]*?```text\n([^]*?)```/.exec(
    readFileSync(join(root, "docs/library.md"), "utf8"),
  );
  const options = { input: program, cwd: root, encoding: "utf8" } as const;
  expect(execFileSync(process.execPath, ["--input-type=module"], options)).toBe(output);
});

it("checks the README's first derivation", () => {
  const [, text] = /```text\n([^]*?)```/.exec(readFileSync(join(root, "README.md"), "utf8"));
  expect(vdash(["check", "-"], text).stdout).toContain("valid (1 derivation, 4 nodes)");
  expect(vdash(["check", "-"], text.replace("Tk", "Tv")).status).toBe(1);
});
