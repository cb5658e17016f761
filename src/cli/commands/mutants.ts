import { findLanguage, languages } from "../../languages/catalogue.js";
import type { Mutant } from "../../languages/language.js";
import { count } from "../../notation/index.js";
import {
  type HuntResult,
  type Theorem,
  concerns,
  huntMutant,
  randomSeed,
} from "../../testing/index.js";
import { orUsageError } from "../arguments.js";
import { print, printJson } from "../io.js";
import { withProgress } from "../progress.js";
import { Status } from "../status.js";

export interface MutantsOptions {
  readonly seed?: number;
  readonly json?: boolean;
}

export async function mutants(
  catalogue: readonly Theorem[],
  names: readonly string[],
  { seed = randomSeed(), json }: MutantsOptions,
): Promise<Status> {
  const chosen =
    names.length === 0 ? languages : names.map((name) => orUsageError(findLanguage(name)));
  const quarry = chosen.flatMap((language) => {
    const theorems = catalogue.filter((it) => concerns(it, language.name));
    return language.mutants.map((mutant) => ({ id: mutant.id, mutant, theorems }));
  });
  if (!json) await print([`seed ${seed}`, ""]);

  const results: HuntResult[] = [];
  for (const result of withProgress(quarry, (it) => huntMutant(it.mutant, it.theorems, seed))) {
    if (!json) await print(resultLines(quarry[results.length].mutant, result));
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
