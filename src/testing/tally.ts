/** What a theorem was tested on, so that "holds" can be weighed. Tallies add up, in any thread or shard. */
import type { AnyInput } from "./hypotheses.js";

export type Counts = Readonly<Record<string, number>>;

interface Totals {
  /** Inputs that met the hypotheses and were decided. */
  readonly runs: number;
  /** Tries that found no input or ran out of fuel. They are no runs. */
  readonly discarded: number;
  /** Reduction steps for which the conclusion was checked. */
  readonly steps: number;
  /** For each size, the number of runs that had it. */
  readonly sizes: Counts;
  /** Uses of each rule of the judgments in play, 0 included. */
  readonly ruleHits: Counts;
  /** Likewise for `A > B`, which is B concluding a premise of A, wherever their forms allow that. */
  readonly pairHits: Counts;
  /** Likewise for the cases of an executable proof, by the rule that picks each. */
  readonly proofCases: Counts;
  /** For each feature, such as shadowing, the number of runs that had it. */
  readonly features: Counts;
}

export interface Tally extends Totals {
  /** A hash for each different input. */
  readonly shapes: readonly number[];
}

export interface Figures extends Totals {
  /** Runs whose programs differ in more than their names. */
  readonly distinct: number;
  /** Nodes in the programs of an input. Types and contexts do not count. */
  readonly meanSize: number;
}

export function sizeOf({ programs, size }: AnyInput): number {
  return size ?? programs.reduce((sum, program) => sum + program.size, 0);
}

export function figuresOf(tallies: readonly Tally[]): Figures {
  const total = (key: "runs" | "discarded" | "steps"): number =>
    tallies.reduce((sum, it) => sum + it[key], 0);
  const sizes = summed(tallies.map((it) => it.sizes));
  const nodes = Object.entries(sizes).reduce((sum, [size, n]) => sum + Number(size) * n, 0);
  return {
    runs: total("runs"),
    discarded: total("discarded"),
    distinct: new Set(tallies.flatMap((it) => it.shapes)).size,
    steps: total("steps"),
    meanSize: Math.round((10 * nodes) / Math.max(1, total("runs"))) / 10,
    sizes,
    ruleHits: summed(tallies.map((it) => it.ruleHits)),
    pairHits: summed(tallies.map((it) => it.pairHits)),
    proofCases: summed(tallies.map((it) => it.proofCases)),
    features: summed(tallies.map((it) => it.features)),
  };
}

function summed(all: readonly Counts[]): Counts {
  const sums = new Map<string, number>();
  for (const counts of all) {
    for (const [key, n] of Object.entries(counts)) increase(sums, key, n);
  }
  return Object.fromEntries(sums);
}

export function increase<K>(counts: Map<K, number>, key: K, by = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + by);
}
