import {
  coverage,
  featureShares,
  inputFigures,
  isAsExpected,
  tallyOf,
  verdictOf,
} from "../../course/result-wording.js";
import { type TestResult, randomSeed, select } from "../../testing/index.js";
import { orUsageError } from "../arguments.js";
import { print, printJson } from "../io.js";

import { Status } from "../status.js";
import type { TestTask } from "../tasks.js";
import { type Workshop, performAll } from "../workers.js";

export interface TestOptions {
  readonly runs?: number;
  readonly time?: number;
  readonly seed?: number;
  readonly jobs?: number;
  readonly mutant?: string;
  readonly json?: boolean;
}

export async function test(
  workshop: Workshop,
  names: readonly string[],
  options: TestOptions,
): Promise<Status> {
  const { runs, time: seconds, seed = randomSeed(), json } = options;
  const { theorems, mutant } = orUsageError(select(workshop.catalogue, names, options.mutant));
  if (!json) {
    await print([`seed ${seed}${mutant ? `, mutant ${mutant.id}: ${mutant.mistake}` : ""}`, ""]);
  }

  const results: TestResult[] = [];
  const tasks = theorems.map(({ id }): TestTask => ({
    kind: "test",
    id,
    seed,
    runs,
    seconds,
    mutant: mutant?.id,
  }));
  for await (const result of performAll(workshop, tasks, options.jobs)) {
    results.push(result);
    if (!json) await print(resultLines(result));
  }
  await (json ? printJson({ seed, results }) : print(["", tallyOf(results)]));
  return results.every(isAsExpected) ? Status.ok : Status.no;
}

function resultLines(result: TestResult): string[] {
  const { id, counterexample, counterexamples = counterexample ? [counterexample] : [] } = result;
  const details =
    counterexamples.length > 0
      ? counterexamples.flatMap(({ kind, size, text }) => [
          `${kind === undefined ? `at run ${result.runs}` : `by ${kind}`}, shrunk to size ${size}:`,
          ...text.split("\n").map((line) => `  ${line}`),
        ])
      : [`${inputFigures(result)}; ${coverage(result)}`, featureShares(result)];
  return [`${id}: ${verdictOf(result)}`, ...details.filter(Boolean).map((line) => `    ${line}`)];
}
