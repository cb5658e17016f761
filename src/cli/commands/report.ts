import {
  REPORT_RUNS,
  REPORT_TITLE,
  type Tested,
  report as compose,
  runsFor,
} from "../../course/report.js";
import { isAsExpected, tallyOf, verdictOf } from "../../course/result-wording.js";
import type { Language } from "../../languages/language.js";
import { htmlLines, latexLines, markdownLines } from "../../render/index.js";

import { save, warn } from "../io.js";

import { Status } from "../status.js";
import type { TestTask } from "../tasks.js";
import { type Workshop, performAll } from "../workers.js";

export interface ReportOptions {
  readonly format?: keyof typeof EXTENSIONS;
  readonly seed: number;
  readonly runs?: number;
  readonly jobs?: number;
  readonly out?: string;
}

const EXTENSIONS = { md: ".md", html: ".html", latex: ".tex" } as const;

export async function report(
  workshop: Workshop,
  chosen: readonly Language[],
  options: ReportOptions,
): Promise<Status> {
  const { seed, runs = REPORT_RUNS, format = formatOf(options.out) } = options;
  const out = options.out ?? `REPORT${EXTENSIONS[format]}`;
  const theorems = chosen.flatMap(({ name }) =>
    workshop.catalogue.filter((it) => it.language.name === name),
  );
  const tasks = theorems.map((it): TestTask => ({
    kind: "test",
    id: it.id,
    seed,
    runs: runsFor(it, runs),
  }));
  const tested: Tested[] = [];
  for await (const result of performAll(workshop, tasks, options.jobs)) {
    tested.push({ theorem: theorems[tested.length], result });
  }

  const blocks = compose(chosen, tested, { seed, runs });
  const formats = {
    md: () => markdownLines(blocks),
    html: () => htmlLines(REPORT_TITLE, blocks),
    latex: () => latexLines(blocks, true),
  };
  await save(out, formats[format]());

  const results = tested.map(({ result }) => result);
  warn([
    ...results.map((result) => `${result.id}: ${verdictOf(result)}`),
    tallyOf(results),
    ...(out === "-" ? [] : [`Wrote ${out}.`]),
  ]);
  return results.every(isAsExpected) ? Status.ok : Status.no;
}

function formatOf(path = ""): keyof typeof EXTENSIONS {
  return (["html", "latex"] as const).find((format) => path.endsWith(EXTENSIONS[format])) ?? "md";
}
