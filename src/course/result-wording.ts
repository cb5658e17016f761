/** Test results in words, the same in the terminal and in the report. */
import { all, count } from "../notation/index.js";
import type { TestResult } from "../testing/index.js";

export function isAsExpected({ verdict, expected }: TestResult): boolean {
  return verdict === expected;
}

export function verdictOf(result: TestResult): string {
  const { verdict, expected } = result;
  if (!isAsExpected(result)) return `${verdict.toUpperCase()} (expected: ${expected})`;
  if (verdict === "refuted") return "refuted, as expected";
  return result.exhaustive ? `holds (tested: ${noneUpTo(result)})` : "holds (tested)";
}

function noneUpTo({ exhaustive, discarded }: TestResult): string {
  const undecided = discarded > 0 ? `, but for ${discarded} undecided` : "";
  return `none up to size ${exhaustive?.size ?? 0}${undecided}`;
}

export function inputFigures({ runs, distinct, meanSize, steps, discarded }: TestResult): string {
  return [
    count(runs, "run"),
    `${distinct} distinct`,
    `mean size ${meanSize.toFixed(1)}`,
    ...(steps > 0 ? [count(steps, "step")] : []),
    ...(discarded > 0 ? [`${discarded} discarded`] : []),
  ].join(", ");
}

type Hits = TestResult["ruleHits"];

export function unreached(hits: Hits): string[] {
  return Object.keys(hits).filter((key) => hits[key] === 0);
}

export function unreachedRules({ ruleHits }: TestResult): string[] {
  return unreached(ruleHits);
}

/** How many of some `things` were hit, and which were not, of which it names at most `most`. */
export function shareHit(hits: Hits, thing: string, most = Infinity): string {
  const inPlay = Object.keys(hits).length;
  const missed = unreached(hits);
  const share = `${inPlay - missed.length} of ${count(inPlay, thing)} hit`;
  const named =
    missed.length > most ? [...missed.slice(0, most), `${missed.length - most} more`] : missed;
  return missed.length === 0 ? share : `${share} (never ${all(named)})`;
}

export function coverage({ ruleHits }: TestResult): string {
  return Object.keys(ruleHits).length === 0 ? "no rules in play" : shareHit(ruleHits, "rule");
}

/** Of the pairs of rules and the cases of the proof, where there are any. */
export function finerCoverage({ pairHits, proofCases }: TestResult, most: number): string[] {
  return [
    ...(Object.keys(pairHits).length > 0 ? [shareHit(pairHits, "rule pair", most)] : []),
    ...(Object.keys(proofCases).length > 0 ? [shareHit(proofCases, "proof case")] : []),
  ];
}

/** What the terminal shows under a verdict. */
export function detailsOf(result: TestResult): string[] {
  const {
    counterexample,
    counterexamples = counterexample ? [counterexample] : [],
    reason,
  } = result;
  if (counterexamples.length > 0) {
    return counterexamples.flatMap(({ kind, size, text }) => [
      `${kind === undefined ? `at run ${result.runs}` : `by ${kind}`}, shrunk to size ${size}:`,
      ...text.split("\n").map((line) => `  ${line}`),
    ]);
  }
  return [
    ...(reason === undefined ? [] : [`first discarded because ${reason}`]),
    `${inputFigures(result)}; ${coverage(result)}`,
    finerCoverage(result, 2).join("; "),
    featureShares(result),
  ].filter(Boolean);
}

export function featureShares({ features, runs }: TestResult): string {
  return Object.entries(features)
    .map(([feature, n]) => `${feature} ${Math.round((100 * n) / runs)}%`)
    .join(", ");
}

export function tallyOf(results: readonly TestResult[]): string {
  const expected = results.filter(isAsExpected);
  const holding = expected.filter(({ verdict }) => verdict === "holds").length;
  const parts = [
    `${holding} with no counterexample`,
    `${expected.length - holding} refuted as expected`,
    `${results.length - expected.length} unexpected`,
  ];
  return `${count(results.length, "claim")} tested: ${parts.join(", ")}.`;
}
