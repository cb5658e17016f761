/** Runs one theorem on random inputs with fast-check, in batches whose seeds all follow from one. */
import fc from "fast-check";
import type { Mutant } from "../languages/language.js";
import { Fuel } from "../search/index.js";
import { type Finding, describe, judge } from "./findings.js";
import { type Failure, failingLike, lesser, shrunk, smallestListed } from "./shrinking.js";
import { Statistics } from "./statistics.js";
import { Steered } from "./steering.js";
import { sizeOf } from "./tally.js";
import type { Case, Theorem } from "./theorem.js";

const BATCH = 10;
/** What a try counts for, besides the rules that it applies. */
const WORK_OF_A_TRY = 20;
/** Shrinking ends in a local minimum, so more counterexamples are sought and shrunk, with bounded work. */
const SECOND_LOOK = { counterexamples: 6, work: 30_000, enough: 3 };

export class Tester {
  readonly statistics = new Statistics();
  /** Why the first try that was discarded was. */
  firstDiscard: string | undefined;
  /** Counted in rule applications and not in time, so that it is the same in every run. */
  work = 0;
  private readonly cases: Steered<Case | undefined>;
  /** The first of each kind. */
  private readonly refuted: Failure[] = [];
  private firstGap: Failure | undefined;
  private batches = 0;

  constructor(
    readonly theorem: Theorem,
    private readonly seed: number,
    private readonly mutant?: Mutant,
  ) {
    this.cases = new Steered(theorem.cases(mutant), this.statistics.coverage.targets);
  }

  get isRefuted(): boolean {
    return this.refuted.length > 0;
  }

  /** Whether more runs could change nothing. */
  get isSettled(): boolean {
    return this.isRefuted && this.theorem.repairs === undefined;
  }

  /** Makes a few more tries, and no more than `most`. Each has `fuel` to decide its input with. */
  advance(most: number, fuel = Infinity): void {
    this.tryUpTo(Math.min(BATCH, most), (tried, context) => {
      Fuel.within(fuel, () => this.observe(tried, context));
      return !this.isSettled;
    });
  }

  /** A small counterexample of each kind that was met. */
  refutations(isStopped: () => boolean): Finding[] {
    return this.refuted.map((it) => described(this.smallest(it, isStopped)));
  }

  gap(): Finding | undefined {
    return this.firstGap && described(shrunk(this.cases, this.firstGap));
  }

  /** `goOn` says whether to make the next try. */
  private tryUpTo(
    numRuns: number,
    goOn: (tried: Case | undefined, context: unknown) => boolean,
  ): void {
    const spent = (): number => Fuel.burntByAll + this.statistics.coverage.nodes;
    const before = spent();
    const crashes: unknown[] = [];
    const property = fc.property(fc.noShrink(this.cases), (tried) => {
      this.work += WORK_OF_A_TRY;
      try {
        return goOn(tried, this.cases.lastContext);
      } catch (error) {
        // fast-check would take a bug of ours for a counterexample.
        crashes.push(error);
        return false;
      }
    });
    fc.check(property, { seed: seedOf(this.seed, this.batches++), numRuns });
    this.work += spent() - before;
    if (crashes.length > 0) throw crashes[0];
  }

  private observe(tried: Case | undefined, context: unknown): void {
    const before = Fuel.burntByAll;
    const outcome = judge(tried);
    if (tried === undefined || outcome.verdict === "discarded") {
      this.statistics.discarded++;
      if (outcome.verdict === "discarded") this.firstDiscard ??= outcome.reason;
      return;
    }
    this.statistics.record(tried, this.cases.throws);
    if (outcome.verdict === "holds") return;
    const failure = { tried, outcome, context, work: Fuel.burntByAll - before };
    if (outcome.verdict === "proof-gap") this.firstGap ??= failure;
    else if (!this.refuted.some((it) => it.outcome.kind === outcome.kind)) {
      this.refuted.push(failure);
    }
  }

  private smallest(first: Failure, isStopped: () => boolean): Failure {
    const mostWork = this.work + SECOND_LOOK.work;
    let best = shrunk(this.cases, first);
    const isSmallEnough = (): boolean =>
      isStopped() || sizeOf(best.tried.input) <= SECOND_LOOK.enough;
    const listing = isSmallEnough() ? undefined : this.theorem.everyCase(this.mutant);
    if (listing !== undefined) best = smallestListed(listing, best);
    if (this.theorem.inputCount !== undefined) return best;
    for (
      let found = 0;
      found < SECOND_LOOK.counterexamples && this.work < mostWork && !isSmallEnough();
    ) {
      this.tryUpTo(1, (tried, context) => {
        const other = failingLike(first, tried, context);
        if (other === undefined) return true;
        best = lesser(best, shrunk(this.cases, other));
        found++;
        return true;
      });
    }
    return best;
  }
}

function described({ tried, outcome }: Failure): Finding {
  return describe(tried, outcome.reason, outcome.kind);
}

/** The seed of the part with that index. */
export function seedOf(seed: number, index: number): number {
  const mixed = (BigInt(seed) * 1_000_003n + BigInt(index)) * 0x9e3779b97f4a7c15n;
  return Number(BigInt.asIntN(32, mixed >> 32n));
}
