/** Gathers what a report is made from: it runs the tests, or takes them from shards, and hunts the mutants. */
import * as E from "fp-ts/lib/Either.js";
import type { Evidence, Tested } from "../course/report.js";
import { reportCommand } from "../course/reporting/commands.js";
import { count } from "../notation/index.js";
import { type Shard, Test, merged, readShard, runOf, select } from "../testing/index.js";
import { orUsageError } from "./arguments.js";
import { readText } from "./io.js";
import { huntJob, testJob } from "./jobs.js";
import type { Setup } from "./setup.js";
import { UsageError } from "./status.js";
import { type Workshop, workOff } from "./workers.js";
import { workshopOn } from "./workshop.js";

export interface EvidenceOptions {
  readonly seed?: number;
  readonly runs?: number;
  readonly exhaustive?: number;
  readonly mutants: boolean;
  readonly jobs?: number;
}

/** With fewer runs than `vdash test` makes, so that a first `npm start` stays under a minute. */
const USUAL = { seed: 1, runs: 100 };

interface Plan extends Pick<Evidence, "languages" | "origin"> {
  readonly workshop: Workshop;
  readonly seed: number;
  readonly tests: readonly Test[];
  /** Those of them that are still to run. */
  readonly pending: readonly Test[];
}

/** `names` are those of languages, or else of the JSON files of shards. */
export async function gather(
  setup: Setup,
  names: readonly string[],
  options: EvidenceOptions,
): Promise<Evidence & { readonly isInterrupted: boolean }> {
  const plan = names.some(isShard) ? fromShards : afresh;
  const { workshop, languages, origin, seed, tests, pending } = await plan(setup, names, options);
  const hunts = (options.mutants ? languages : []).flatMap((language) =>
    language.mutants.map((it) => huntJob(language, it, { seed, shrinks: false })),
  );
  const jobs = [...pending.map((it) => testJob(it)), ...hunts];
  const isInterrupted = await workOff(workshop, jobs, { jobs: options.jobs });
  const tested = tests
    .filter((it) => !isInterrupted || it.results.length > 0)
    .map((it): Tested => ({ theorem: it.theorem, effort: it.effort, result: it.result() }));
  const hunted = hunts.flatMap((it) => it.hunt() ?? []);
  return { languages, origin, tested, hunted, isInterrupted };
}

function isShard(name: string): boolean {
  return name.toLowerCase().endsWith(".json");
}

async function afresh(
  setup: Setup,
  names: readonly string[],
  { seed = USUAL.seed, runs = USUAL.runs, exhaustive, mutants }: EvidenceOptions,
): Promise<Plan> {
  const [workshop, languages] = await workshopOn(setup, names);
  const theorems = languages.flatMap(({ name }) =>
    workshop.catalogue.filter((it) => it.language.name === name),
  );
  // A false claim is searched for as long as `vdash test` would: the report needs its counterexample.
  const tests = theorems.map(
    (it) => new Test(it, it.expected === "holds" ? { seed, runs, exhaustive } : { seed }),
  );
  const origin = `Written by \`${reportCommand(languages, { seed, runs, exhaustive }, mutants)}\`.`;
  return { workshop, languages, origin, seed, tests, pending: tests };
}

async function fromShards(
  setup: Setup,
  paths: readonly string[],
  options: EvidenceOptions,
): Promise<Plan> {
  if (!paths.every(isShard)) throw new UsageError("give either languages or shards, not both");
  const given = (["seed", "runs", "exhaustive"] as const).find((it) => options[it] !== undefined);
  if (given) throw new UsageError(`shards have their own --${given}: give it to \`vdash test\``);
  const shards = await Promise.all(paths.map(shardAt));
  const run = orUsageError(runOf(shards));
  const [workshop] = await workshopOn(setup, run.files);
  const { theorems } = orUsageError(select(workshop.catalogue, run.theorems));
  const tests = theorems
    .filter(({ id }) => run.theorems.includes(id))
    .map((it) => merged(it, run, shards));
  const languages = [...new Set(tests.map(({ theorem }) => theorem.language))];
  const origin = `Merged from ${count(run.of, "shard")} of a run with seed ${run.seed}.`;
  return { workshop, languages, origin, seed: run.seed, tests, pending: [] };
}

async function shardAt(path: string): Promise<Shard> {
  const shard = E.flatMap(await readText(path), readShard);
  return orUsageError(E.mapLeft((why: string) => `cannot use ${path}: ${why}`)(shard));
}
