import type { Language, Mutant } from "../../languages/language.js";
import { count } from "../../notation/index.js";
import { type HuntResult, randomSeed } from "../../testing/index.js";

import { print, printJson } from "../io.js";

import { Status, UsageError } from "../status.js";
import type { HuntTask } from "../tasks.js";
import { type Workshop, performAll } from "../workers.js";

export interface MutantsOptions {
  readonly seed?: number;
  readonly jobs?: number;
  readonly json?: boolean;
}

export async function mutants(
  workshop: Workshop,
  chosen: readonly Language[],
  { seed = randomSeed(), jobs, json }: MutantsOptions,
): Promise<Status> {
  if (chosen.every((it) => it.mutants.length === 0)) {
    throw new UsageError("there are no mutants to hunt");
  }
  const quarry = chosen.flatMap((language) => language.mutants);
  const tasks = chosen.flatMap(({ name, mutants }) =>
    mutants.map(({ id }): HuntTask => ({ kind: "hunt", id, language: name, seed })),
  );
  if (!json) await print([`seed ${seed}`, ""]);

  const results: HuntResult[] = [];
  for await (const result of performAll(workshop, tasks, jobs)) {
    if (!json) await print(resultLines(quarry[results.length], result));
    results.push(result);
  }
  const caught = results.filter((result) => result.caught).length;
  await (json
    ? printJson({ seed, results })
    : print(["", `${caught} of ${count(results.length, "mutant")} caught.`]));
  return caught === results.length ? Status.ok : Status.no;
}

function resultLines({ id, mistake }: Mutant, { by, runs, counterexample }: HuntResult): string[] {
  const outcome = by === null ? "NOT CAUGHT" : `caught by ${by}`;
  const shown = counterexample?.text.split("\n") ?? [];
  return [
    `${id}: ${mistake}`,
    `    ${outcome} in ${count(runs, "run")}`,
    ...shown.map((line) => `      ${line}`),
  ];
}
