/** The course report. It holds no timings, so one seed always gives the same bytes. */
import * as E from "fp-ts/lib/Either.js";
import { answer } from "../checking/index.js";
import { postorder } from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { Printer } from "../notation/index.js";
import { type Block, heading, listingLines, paragraph } from "../render/index.js";
import type { TestResult, Theorem } from "../testing/index.js";
import {
  coverage,
  featureShares,
  inputFigures,
  tallyOf,
  unreachedRules,
  verdictOf,
} from "./result-wording.js";
import { grammarAndRules } from "./rule-sheet.js";

export const REPORT_TITLE = "vdash report";

/** Fewer than `vdash test` takes, so that a first `npm start` stays under a minute. */
export const REPORT_RUNS = 200;

/** A false claim is searched for as long as `vdash test` would: the report needs its counterexample. */
export function runsFor({ expected }: Theorem, runs: number): number | undefined {
  return expected === "holds" ? runs : undefined;
}

export interface Tested {
  readonly theorem: Theorem;
  readonly result: TestResult;
}

export interface Settings {
  readonly seed: number;
  readonly runs: number;
}

export function report(
  languages: readonly Language[],
  tested: readonly Tested[],
  settings: Settings,
): Block[] {
  const names = languages.map(addressOf).join(" ");
  return [
    heading(1, REPORT_TITLE),
    paragraph(tallyOf(tested.map(({ result }) => result))),
    paragraph(
      'A claim "holds" when no counterexample turned up among the random derivations that were run: it is tested, not proved. ' +
        "Inputs are distinct when their terms differ in more than names. A size is the number of nodes in those terms.",
    ),
    {
      kind: "table",
      head: ["Claim", "Verdict", "Runs", "Distinct", "Mean size", "Rules hit"],
      rows: tested.map(summaryRow),
    },
    paragraph(`Written by \`vdash report ${names} ${flags(settings.seed, settings.runs)}\`.`),
    ...languages.flatMap((language) => [
      heading(2, `${language.name}: ${language.title}`),
      paragraph(`After ${language.source}.`),
      ...grammarAndRules(language, 3),
      heading(3, "Worked derivations"),
      ...language.examples.flatMap((query) => worked(language, query)),
      heading(3, "Theorems"),
      ...tested
        .filter(({ theorem }) => theorem.language.name === language.name)
        .flatMap((it) => theoremSection(it, settings)),
    ]),
  ];
}

function summaryRow({ result }: Tested): string[] {
  const inPlay = Object.keys(result.ruleHits).length;
  return [
    `\`${result.id}\``,
    verdictOf(result),
    String(result.runs),
    String(result.distinct),
    result.meanSize.toFixed(1),
    inPlay === 0 ? "none in play" : `${inPlay - unreachedRules(result).length} of ${inPlay}`,
  ];
}

/** The most nodes of terms in a derivation that is drawn. */
const LARGEST_DRAWN = 10_000;

function worked(language: Language, query: string): Block[] {
  const found = answer(language, query);
  if (E.isLeft(found)) {
    const { left } = found;
    return [
      {
        kind: "code",
        lines: left.kind === "unreadable" ? [query, left.error.message] : left.lines,
      },
    ];
  }
  const [{ notation }, root] = [language, found.right];
  const printer = new Printer(notation);
  const command = (format: string): string =>
    `vdash derive ${addressOf(language)} "${query}" --format ${format}`;
  const asked = (format: string): Block =>
    query.includes("\n")
      ? { kind: "code", lines: command(format).split("\n") }
      : paragraph(`\`${command(format)}\``);
  const listing = listingLines(printer, root);
  if (listing !== undefined) return [asked("table"), { kind: "code", lines: listing }];
  if (postorder(root).reduce((sum, it) => sum + it.conclusion.size, 0) <= LARGEST_DRAWN) {
    return [asked("tree"), { kind: "derivation", notation, root }];
  }
  const last = printer.print(root.conclusion.args[root.conclusion.args.length - 1]);
  return [asked("drv"), paragraph(`It gives \`${last}\`, by a derivation of ${root.size} nodes.`)];
}

function theoremSection({ theorem, result }: Tested, settings: Settings): Block[] {
  const { counterexample, ruleHits } = result;
  const hits = Object.entries(ruleHits).map(([rule, n]) => `${rule} ${n}`);
  const items = [
    `Verdict: ${verdictOf(result)}.`,
    ...(theorem.falseBecause ? [`Why it is false: ${theorem.falseBecause}`] : []),
    ...(theorem.executableProof
      ? ["It has an executable proof, whose every step the kernel checks."]
      : []),
    `Inputs: ${inputFigures(result)}.`,
    ...(result.runs > 0 ? [`Share of the runs: ${featureShares(result)}.`] : []),
    `Coverage: ${coverage(result)}${hits.length > 0 ? `: ${hits.join(", ")}` : ""}.`,
    `Reproduce: \`vdash test ${theorem.language.address?.endsWith(".rules") ? `${theorem.language.address} ` : ""}${theorem.id} ${flags(settings.seed, runsFor(theorem, settings.runs))}\``,
  ];
  const shown = (result.counterexamples ?? (counterexample ? [counterexample] : [])).flatMap(
    ({ kind, size, text }): Block[] => [
      paragraph(
        kind === undefined
          ? `Counterexample, of size ${size}:`
          : `Counterexample by ${kind}, of size ${size}. Repair: ${theorem.repairs?.[kind] ?? "none is known."}`,
      ),
      { kind: "code", lines: text.split("\n") },
    ],
  );
  return [
    heading(4, `${theorem.id} (${theorem.place})`),
    paragraph(theorem.statement),
    { kind: "list", items },
    ...shown,
  ];
}

function flags(seed: number, runs: number | undefined): string {
  return `--seed ${seed}${runs === undefined ? "" : ` --runs ${runs}`}`;
}

function addressOf({ name, address }: Language): string {
  return address ?? name;
}
