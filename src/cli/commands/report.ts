import { REPORT_TITLE, type Tested, report as compose } from "../../course/report.js";
import { isAsExpected, tallyOf, verdictOf } from "../../course/result-wording.js";
import { htmlLines, latexLines, markdownLines } from "../../render/index.js";
import { type EvidenceOptions, gather } from "../evidence.js";
import { save, warn } from "../io.js";
import type { Setup } from "../setup.js";
import { Status } from "../status.js";

export interface ReportOptions extends EvidenceOptions {
  readonly format?: keyof typeof EXTENSIONS;
  readonly out?: string;
}

const EXTENSIONS = { md: ".md", html: ".html", latex: ".tex" } as const;

export async function report(
  setup: Setup,
  names: readonly string[],
  options: ReportOptions,
): Promise<Status> {
  const { format = formatOf(options.out), out = `REPORT${EXTENSIONS[format]}` } = options;
  const evidence = await gather(setup, names, options);
  if (evidence.isInterrupted) {
    warn([...verdicts(evidence.tested), "Interrupted: no report was written."]);
    return Status.interrupted;
  }

  const blocks = compose(evidence);
  const formats = {
    md: () => markdownLines(blocks),
    html: () => htmlLines(REPORT_TITLE, blocks),
    latex: () => latexLines(blocks, true),
  };
  await save(out, formats[format]());

  const { tested, hunted } = evidence;
  const results = tested.map(({ result }) => result);
  const caught = hunted.filter((it) => it.caught).length;
  warn([
    ...verdicts(tested),
    tallyOf(results),
    ...(hunted.length > 0 ? [`Mutants caught: ${caught} of ${hunted.length}.`] : []),
    ...(out === "-" ? [] : [`Wrote ${out}.`]),
  ]);
  return results.every(isAsExpected) ? Status.ok : Status.no;
}

function verdicts(tested: readonly Tested[]): string[] {
  return tested.map(({ result }) => `${result.id}: ${verdictOf(result)}`);
}

function formatOf(path = ""): keyof typeof EXTENSIONS {
  return (["html", "latex"] as const).find((format) => path.endsWith(EXTENSIONS[format])) ?? "md";
}
