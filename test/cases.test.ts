/** The case files and the examples. Their verdicts are model-labelled. */
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { check, derive, render } from "../bin/library.js";
import { left, right, root, vdash } from "./helpers.js";

const files = ["test/fixtures", "examples"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, String(path))),
);
const linesOf = (path) => readFileSync(join(root, path), "utf8").trimEnd().split("\n");

describe.each(files.filter((path) => path.endsWith(".jsonl")))("%s", (path) => {
  const cases = linesOf(path).map((line) => JSON.parse(line));
  it.each(cases)("$judgment is $derivable", ({ language, judgment, derivable }) => {
    const found = derive(language, judgment);
    if (derivable) expect(right(check(render(right(found))))).toHaveLength(1);
    else expect(left(found).kind).toBe("not-derivable");
  });

  it.each([true, false])("the command says so where that is %s", (verdict) => {
    const { language, judgment } = cases.find(({ derivable }) => derivable === verdict);
    expect(vdash(["derive", language, judgment]).status).toBe(verdict ? 0 : 1);
  });
});

describe("a derivation file", () => {
  const paths = files.filter((path) => path.endsWith(".drv"));
  const checked = JSON.parse(vdash(["check", "--json", ...paths]).stdout).files;

  it.each(paths)("%s", (path) => {
    const marked = linesOf(path).flatMap((line, i) => (line.endsWith("// wrong") ? [i + 1] : []));
    const unmarked = basename(path).startsWith("incomplete") ? "incomplete" : "valid";
    const { verdict, errors } = checked.find(({ file }) => file === path);
    expect(verdict).toBe(marked.length > 0 ? "wrong" : unmarked);
    expect(errors.map(({ line }) => line)).toEqual(marked);
  });
});
