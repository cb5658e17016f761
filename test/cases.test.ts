/** The case files and the examples, through the built command. Their verdicts are model-labelled. */
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, it } from "vitest";
import { root, vdash } from "./helpers.js";

const files = ["test/fixtures", "examples"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, String(path))),
);
const linesOf = (path) => readFileSync(join(root, path), "utf8").trimEnd().split("\n");

describe.each(files.filter((path) => path.endsWith(".jsonl")))("%s", (path) => {
  it.each(linesOf(path).map((line) => JSON.parse(line)))(
    "$judgment is $derivable",
    ({ language, judgment, derivable }) => {
      const { status, stdout } = vdash(["derive", language, judgment]);
      expect(status).toBe(derivable ? 0 : 1);
      if (derivable) expect(vdash(["check", "-"], stdout).status).toBe(0);
    },
  );
});

it.each(files.filter((path) => path.endsWith(".drv")))("%s", (path) => {
  const marked = linesOf(path).flatMap((line, i) => (line.endsWith("// wrong") ? [i + 1] : []));
  const unmarked = basename(path).startsWith("incomplete") ? "incomplete" : "valid";
  const { status, stdout } = vdash(["check", "--json", path]);
  const [{ verdict, errors }] = JSON.parse(stdout).files;
  expect(verdict).toBe(marked.length > 0 ? "wrong" : unmarked);
  expect(errors.map(({ line }) => line)).toEqual(marked);
  expect(status).toBe(verdict === "valid" ? 0 : 1);
});
