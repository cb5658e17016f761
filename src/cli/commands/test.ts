import { detailsOf, isAsExpected, tallyOf, verdictOf } from "../../course/result-wording.js";
import {
  type Shard,
  type Share,
  Test,
  type TestResult,
  randomSeed,
  select,
  testsIn,
} from "../../testing/index.js";
import { orUsageError } from "../arguments.js";
import { print, printJson, warn } from "../io.js";
import { testJob } from "../jobs.js";
import { saverFor } from "../saving.js";
import { Status, UsageError } from "../status.js";
import { type Workshop, workOff } from "../workers.js";

export interface TestOptions {
  readonly runs?: number;
  readonly time?: number;
  readonly exhaustive?: number;
  readonly seed?: number;
  readonly jobs?: number;
  readonly shard?: Share;
  readonly mutant?: string;
  readonly save?: string;
  readonly json?: boolean;
}

export async function test(
  workshop: Workshop,
  names: readonly string[],
  options: TestOptions,
): Promise<Status> {
  const { runs, time: seconds, exhaustive, seed = randomSeed(), shard, save, json } = options;
  if (shard && options.seed === undefined) {
    throw new UsageError("--shard needs --seed, so that all shards are of one run");
  }
  const { theorems, mutant } = orUsageError(select(workshop.catalogue, names, options.mutant));
  const saver = await saverFor(workshop.shelf, save);
  const effort = { seed, runs, seconds, exhaustive };
  const tests = shard
    ? testsIn(shard, theorems, effort)
    : theorems.map((it) => new Test(it, effort));
  const say = (lines: readonly string[]): Promise<void> => print(json ? [] : lines);
  await say([
    [
      `seed ${seed}`,
      ...(shard ? [`shard ${shard.index}/${shard.of}`] : []),
      ...(mutant ? [`mutant ${mutant.id}: ${mutant.mistake}`] : []),
    ].join(", "),
    "",
  ]);

  const results: TestResult[] = [];
  const interrupted = await workOff(
    workshop,
    tests.map((it) => testJob(it, mutant)),
    { jobs: options.jobs, isTimed: seconds !== undefined && exhaustive === undefined },
    async ({ test: done }, isCutShort) => {
      if (isCutShort && done.results.length === 0) return;
      const result = done.result();
      results.push(result);
      const about = { id: result.id, theorem: result.id, mutant: mutant?.id };
      const saved = await Promise.all(done.findings.map((finding) => saver({ ...about, finding })));
      const details = [
        ...(exhaustive !== undefined && !done.isExhaustive
          ? ["its inputs cannot be listed, so these are random"]
          : []),
        ...detailsOf(result),
        ...saved.flat().map((path) => `saved in ${path}`),
      ];
      const verdict =
        isCutShort && result.verdict === "holds" ? "no counterexample so far" : verdictOf(result);
      await say([`${result.id}: ${verdict}`, ...details.map((line) => `    ${line}`)]);
    },
  );

  const share: Shard | undefined = shard && {
    index: shard.index,
    run: {
      of: shard.of,
      ...effort,
      mutant: mutant?.id,
      theorems: theorems.map(({ id }) => id),
      files: workshop.files,
    },
    parts: Object.fromEntries(tests.map((it) => [it.theorem.id, it.results])),
  };
  if (json) await printJson({ seed, results, ...(interrupted && { interrupted }), shard: share });
  if (interrupted) {
    warn([`Interrupted, with results for ${results.length} of ${tests.length} claims.`]);
    return Status.interrupted;
  }
  await say(["", tallyOf(results)]);
  return results.every(isAsExpected) ? Status.ok : Status.no;
}
