/** Test results in words, the same in the terminal and in the report. */
import { all, count } from "../notation/index.js";
import type { TestResult } from "../testing/index.js";

export function isAsExpected({ verdict, expected }: TestResult): boolean {
  return verdict === expected;
}

export function verdictOf(result: TestResult): string {
  const { verdict, expected } = result;
  if (!isAsExpected(result)) return `${verdict.toUpperCase()} (expected: ${expected})`;
  return verdict === "holds" ? "holds (tested)" : "refuted, as expected";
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

export function unreachedRules({ ruleHits }: TestResult): string[] {
  return Object.keys(ruleHits).filter((rule) => ruleHits[rule] === 0);
}

export function coverage(result: TestResult): string {
  const inPlay = Object.keys(result.ruleHits).length;
  const unreached = unreachedRules(result);
  if (inPlay === 0) return "no rules in play";
  const share = `${inPlay - unreached.length} of ${count(inPlay, "rule")} hit`;
  return unreached.length === 0 ? share : `${share} (never ${all(unreached)})`;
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
