import type { Mutant } from "../languages/language.js";
import { type Counterexample, type RunOptions, testTheorem } from "./runner.js";
import type { Theorem } from "./theorem.js";

/** Every theorem gets a few runs before any gets many. */
const ROUNDS = [20, 200, 2000, 10_000];

export interface HuntResult {
  readonly id: string;
  readonly caught: boolean;
  /** The theorem that was refuted. */
  readonly by: string | null;
  readonly runs: number;
  readonly cpuMs: number;
  readonly counterexample?: Counterexample;
}

/** A mutant is caught when a theorem that should hold is refuted under the mutant's own rules. */
export function huntMutant(
  mutant: Mutant,
  theorems: readonly Theorem[],
  { seed, clock }: Pick<RunOptions, "seed" | "clock">,
): HuntResult {
  const { id } = mutant;
  let [runs, cpuMs] = [0, 0];
  for (const [round, limit] of ROUNDS.entries()) {
    for (const theorem of theorems.filter(
      (it) => it.expected === "holds" && !it.isLemma && (mutant.against?.includes(it.id) ?? true),
    )) {
      const result = testTheorem(theorem, { seed: seed + round, runs: limit, mutant, clock });
      runs += result.runs;
      cpuMs += result.cpuMs;
      const { verdict, counterexample } = result;
      if (verdict === "refuted") {
        return { id, caught: true, by: theorem.id, runs, cpuMs, counterexample };
      }
    }
  }
  return { id, caught: false, by: null, runs, cpuMs };
}
