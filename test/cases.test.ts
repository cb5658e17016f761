/** The case files and the examples, through the built command. Their verdicts are model-labelled. */
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { check } from "../bin/library.js";
import { right, root, vdash } from "./helpers.js";

const files = ["test/fixtures", "examples"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, String(path))),
);
const linesOf = (path) => readFileSync(join(root, path), "utf8").trimEnd().split("\n");

describe.each(files.filter((path) => path.endsWith(".jsonl")))("%s", (path) => {
  const cases = linesOf(path).map((line) => JSON.parse(line));
  it.each(cases)("$judgment is $derivable", ({ language, judgment, derivable }) => {
    const { status, stdout } = vdash(["derive", language, judgment]);
    expect(status).toBe(derivable ? 0 : 1);
    if (derivable) expect(right(check(stdout))).toHaveLength(1);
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
