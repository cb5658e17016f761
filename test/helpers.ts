import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as E from "fp-ts/lib/Either.js";
import { onTestFinished } from "vitest";
import { checkFile, summarise } from "../src/checking/index.js";
import { Printer, Source, parseJudgment, parseTerm } from "../src/notation/index.js";
import { huntMutant } from "../src/testing/index.js";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Runs the built command. */
export function vdash(args, input = "", cwd = root) {
  const options = { input, cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return spawnSync(process.execPath, [join(root, "dist/cli/vdash.js"), ...args], options);
}

/** A folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "vdash-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function right(either) {
  if (E.isLeft(either)) throw new Error(JSON.stringify(either.left));
  return either.right;
}

export function left(either) {
  if (E.isRight(either)) throw new Error("Expected a failure");
  return either.left;
}

/** Reading, printing and checking in one language. */
export function speaking(language) {
  const { notation, name } = language;
  return {
    term: (text, sort) => right(parseTerm(notation, sort, text)),
    judgment: (text) => right(parseJudgment(notation, text)),
    show: (term) => new Printer(notation).print(term),
    check: (text, mutant?) =>
      summarise(checkFile(new Source("t.drv", text), { language: name, mutant })),
  };
}

/** Whether `theorem` is refuted under `mutant`. Shrinking, which takes longer, is left out. */
export function catches(theorem, mutant, seed) {
  return huntMutant(mutant, [theorem], { seed, shrinks: false }).caught;
}
