import {
  coverage,
  featureShares,
  inputFigures,
  isAsExpected,
  tallyOf,
  verdictOf,
} from "../../course/result-wording.js";
import {
  type TestResult,
  type Theorem,
  randomSeed,
  select,
  testTheorem,
} from "../../testing/index.js";
import { orUsageError } from "../arguments.js";
import { print, printJson } from "../io.js";
import { withProgress } from "../progress.js";
import { Status } from "../status.js";

export interface TestOptions {
  readonly runs?: number;
  readonly time?: number;
  readonly seed?: number;
  readonly mutant?: string;
  readonly json?: boolean;
}

export async function test(
  catalogue: readonly Theorem[],
  names: readonly string[],
  options: TestOptions,
): Promise<Status> {
  const { runs, time: seconds, seed = randomSeed(), json } = options;
  const { theorems, mutant } = orUsageError(select(catalogue, names, options.mutant));
  if (!json) {
    await print([`seed ${seed}${mutant ? `, mutant ${mutant.id}: ${mutant.mistake}` : ""}`, ""]);
  }

  const results: TestResult[] = [];
  const running = withProgress(theorems, (theorem, onProgress) =>
    testTheorem(theorem, { seed, runs, seconds, mutant, onProgress }),
  );
  for (const result of running) {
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
