import { autoMutants } from "../../languages/auto-mutants.js";
import type { Language, Mutant } from "../../languages/language.js";
import { count } from "../../notation/index.js";
import { type HuntResult, concerns, randomSeed, withoutDerivations } from "../../testing/index.js";
import { print, printJson, warn } from "../io.js";
import { huntJob } from "../jobs.js";
import { saverFor } from "../saving.js";
import { Status, UsageError } from "../status.js";
import { type Workshop, workOff } from "../workers.js";

export interface MutantsOptions {
  readonly auto?: boolean;
  readonly seed?: number;
  readonly time?: number;
  readonly jobs?: number;
  readonly save?: string;
  readonly json?: boolean;
}

export async function mutants(
  workshop: Workshop,
  chosen: readonly Language[],
  { auto, seed = randomSeed(), time: seconds, jobs, save, json }: MutantsOptions,
): Promise<Status> {
  const quarry = chosen.flatMap((language) =>
    (auto ? autoMutants(language) : language.mutants).map((it) =>
      huntJob(language, it, { seed, seconds }),
    ),
  );
  if (quarry.length === 0) throw new UsageError("there are no mutants to hunt: --auto makes some");
  const bare =
    auto && chosen.find(({ name }) => !workshop.catalogue.some((it) => concerns(it, name)));
  if (bare) throw new UsageError(`${bare.name} has no theorems to hunt mutants with`);
  const saver = await saverFor(workshop.shelf, save);
  const say = (lines: readonly string[]): Promise<void> => print(json ? [] : lines);
  await say([`seed ${seed}`, ""]);

  const results: (HuntResult & Pick<Mutant, "mistake">)[] = [];
  const interrupted = await workOff(workshop, quarry, { jobs }, async (job, isCutShort) => {
    const hunt = job.hunt();
    if (hunt === undefined || (isCutShort && !hunt.caught)) return;
    const { id, mistake } = job.mutant;
    const found = hunt.counterexample;
    results.push({ ...hunt, counterexample: found && withoutDerivations(found), mistake });
    const saved = found
      ? await saver({ id, theorem: hunt.by ?? "", mutant: id, finding: found })
      : [];
    await say([
      `${id}: ${mistake}`,
      `    ${outcomeOf(hunt)}`,
      ...(found?.text.split("\n") ?? []).map((line) => `      ${line}`),
      ...saved.map((path) => `    saved in ${path}`),
    ]);
  });

  const survivors = results.filter((it) => !it.caught);
  if (json) await printJson({ seed, results, ...(interrupted && { interrupted }) });
  await say([
    "",
    `${results.length - survivors.length} of ${count(results.length, "mutant")} caught.`,
    ...(survivors.length > 0 ? ["No theorem was refuted when:"] : []),
    ...survivors.map(({ id, mistake }) => `  ${mistake} (${id})`),
  ]);
  if (!interrupted) return survivors.length === 0 ? Status.ok : Status.no;
  warn([`Interrupted, with results for ${results.length} of ${quarry.length} mutants.`]);
  return Status.interrupted;
}

function outcomeOf({ by, runs, discarded }: HuntResult): string {
  if (by !== null) return `caught by ${by} in ${count(runs, "run")}`;
  const undecided = discarded > 0 ? `, with ${discarded} more undecided` : "";
  return `NOT CAUGHT in ${count(runs, "run")}${undecided}`;
}
