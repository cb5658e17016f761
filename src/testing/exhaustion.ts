/** Tries every input of a theorem up to a size, the smallest first. */
import type { Mutant } from "../languages/language.js";
import { type Finding, describe, judge } from "./findings.js";
import { UNDECIDED } from "./listing.js";
import type { Found } from "./parts.js";
import { Statistics } from "./statistics.js";
import type { Theorem } from "./theorem.js";

export function exhaust(
  theorem: Theorem,
  largest: number,
  mutant: Mutant | undefined,
  isLate: () => boolean,
): Found {
  const casesOf = theorem.everyCase(mutant);
  const statistics = new Statistics();
  let gap: Finding | undefined;
  let firstDiscard: string | undefined;
  let exhaustive: Found["exhaustive"];
  const found = (...refutations: Finding[]): Found => ({
    tally: statistics.tally(theorem),
    refutations,
    gap,
    firstDiscard,
    exhaustive: refutations.length > 0 || statistics.runs === 0 ? undefined : exhaustive,
  });

  for (let size = 0; size <= largest; size++) {
    for (const tried of casesOf?.(size) ?? []) {
      if (isLate()) return found();
      if (tried === undefined) continue;
      const outcome = tried === UNDECIDED ? OUT_OF_FUEL : judge(tried);
      if (tried === UNDECIDED || outcome.verdict === "discarded") {
        statistics.discarded++;
        if (outcome.verdict === "discarded") firstDiscard ??= outcome.reason;
        continue;
      }
      statistics.record(tried, []);
      if (outcome.verdict === "refuted") {
        return found(describe(tried, outcome.reason, outcome.kind));
      }
      if (outcome.verdict === "proof-gap") gap ??= describe(tried, outcome.reason);
    }
    exhaustive = { size, inputs: statistics.runs };
  }
  return found();
}

const OUT_OF_FUEL = {
  verdict: "discarded",
  reason: "the search could not tell whether an input meets the hypotheses",
} as const;
