/** Keeps the tally of some runs. */
import { freeNames, hasBinder } from "../kernel/index.js";
import { Coverage } from "./coverage.js";
import { shadows } from "./shadowing.js";
import type { Throws } from "./steering.js";
import { type Tally, increase, sizeOf } from "./tally.js";
import type { Case, Theorem } from "./theorem.js";

export class Statistics {
  runs = 0;
  discarded = 0;
  readonly coverage = new Coverage<Throws>();
  private steps = 0;
  private readonly shapes = new Set<number>();
  private readonly sizes = new Map<number, number>();
  private readonly features = new Map<string, number>();

  record({ input, trial }: Case, throws: Throws): void {
    const { given, programs } = input;
    this.runs++;
    this.steps += trial.steps;
    increase(this.sizes, sizeOf(input));
    this.shapes.add(programs.reduce((hash, it) => (Math.imul(hash, 1_000_003) + it.hash) | 0, 0));

    if (programs.some(hasBinder)) {
      const scope = [...programs, ...given.map((it) => it.conclusion)].flatMap(freeNames);
      trial.note(
        "shadowing",
        programs.some((program) => shadows(program, scope)),
      );
    }
    for (const [feature, isPresent] of trial.features) {
      increase(this.features, feature, Number(isPresent));
    }
    for (const derivation of given) this.coverage.record(derivation, throws);
    for (const derivation of trial.seen) this.coverage.record(derivation, throws);
    for (const derivation of trial.cases) this.coverage.recordCase(derivation, throws);
  }

  tally(theorem: Theorem): Tally {
    return {
      runs: this.runs,
      discarded: this.discarded,
      steps: this.steps,
      shapes: [...this.shapes],
      sizes: Object.fromEntries(this.sizes),
      ...this.coverage.counts(theorem),
      features: Object.fromEntries(this.features),
    };
  }
}
