/** The test of one theorem: which parts it needs, and the verdict that they add up to. */
import type { Mutant } from "../languages/language.js";
import { type Counterexample, type Finding, withoutDerivations } from "./findings.js";
import { type Exhaustion, type Part, type PartResult, runPart } from "./parts.js";
import { type Figures, figuresOf } from "./tally.js";
import type { Theorem, Verdict } from "./theorem.js";

const DEFAULT_RUNS = { holds: 500, refuted: 5000 };
const RUNS_IN_A_PART = 100;
/** Of all tries, the share that may be discarded before the test gives up. */
const MOST_DISCARDED = 1 / 5;

export interface Effort {
  readonly seed: number;
  /** The default is 500, or 5000 to refute a false claim, or no limit if `seconds` is given. */
  readonly runs?: number;
  readonly seconds?: number;
  /** Try every input up to this size instead, if the theorem's inputs can be listed. */
  readonly exhaustive?: number;
}

export interface RunOptions extends Effort {
  readonly mutant?: Mutant;
}

export interface TestResult extends Figures {
  readonly id: string;
  readonly verdict: Verdict;
  readonly expected: Theorem["expected"];
  readonly cpuMs: number;
  /** If it gave up: why the first try was discarded. */
  readonly reason?: string;
  /** If every input up to a size was tried, and none refuted it. */
  readonly exhaustive?: Exhaustion;
  readonly counterexample?: Counterexample;
  /** For a claim that fails in several ways: one of each kind that was found. */
  readonly counterexamples?: readonly Counterexample[];
}

/** A seed that is short enough to type again. */
export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

export function testTheorem(theorem: Theorem, options: RunOptions): TestResult {
  const test = new Test(theorem, options);
  for (let part = test.next(); part !== undefined; part = test.next()) {
    test.add(runPart(theorem, part, options.mutant));
  }
  return test.result();
}

/** Hands out parts, and takes their results in any order. */
export class Test {
  private readonly runs: number;
  private readonly exhaustive: number | undefined;
  private readonly runsInAPart: number;
  private readonly arrived = new Map<number, PartResult>();
  /** The results that count: those that have no part missing before them, up to one that settles it. */
  private readonly counted: PartResult[] = [];
  private readonly begun: number[] = [];
  private discarded = 0;
  private decided = 0;
  private isSettled = false;
  private nextIndex = 0;
  private deadline: number | undefined;

  /** A shard has only the parts that it `owns`. */
  constructor(
    readonly theorem: Theorem,
    readonly effort: Effort,
    private readonly owns: (index: number) => boolean = () => true,
  ) {
    const { repairs, expected, inputCount } = theorem;
    const usual =
      effort.seconds === undefined ? DEFAULT_RUNS[repairs ? "holds" : expected] : Infinity;
    this.runs = Math.min(inputCount ?? Infinity, effort.runs ?? usual);
    const isListed = effort.exhaustive !== undefined && theorem.everyCase() !== undefined;
    this.exhaustive = isListed ? effort.exhaustive : undefined;
    // These keep count of what they have tried.
    const isWhole = isListed || repairs !== undefined || inputCount !== undefined;
    this.runsInAPart = isWhole ? Infinity : RUNS_IN_A_PART;
  }

  /** A part that has not been handed out, while one is needed. */
  next(): Part | undefined {
    const { seed, seconds: allowed = Infinity } = this.effort;
    const now = performance.now();
    const seconds = ((this.deadline ??= now + 1000 * allowed) - now) / 1000;
    while (this.nextIndex < this.parts && !this.owns(this.nextIndex)) this.nextIndex++;
    if (this.isSettled || this.nextIndex >= this.parts || seconds <= 0) return undefined;
    const index = this.nextIndex++;
    this.begun.push(index);
    const runs = Math.min(this.runsInAPart, this.runs - index * RUNS_IN_A_PART);
    const mostDiscarded = Math.min(allowanceFor(this.runs), 4 * runs);
    return { index, seed, runs, mostDiscarded, seconds, exhaustive: this.exhaustive };
  }

  add(result: PartResult): void {
    this.arrived.set(result.index, result);
    while (!this.isSettled) {
      const next = this.arrived.get(this.begun[this.counted.length]);
      if (next === undefined) return;
      this.counted.push(next);
      this.discarded += next.tally.discarded;
      this.decided += next.tally.runs;
      this.isSettled = next.refutations.length > 0 || this.discarded > allowanceFor(this.runs);
    }
  }

  /** Takes results, in order, of parts that were run elsewhere. */
  restore(results: readonly PartResult[]): void {
    for (const result of results) {
      this.begun.push(result.index);
      this.add(result);
    }
  }

  get isExhaustive(): boolean {
    return this.exhaustive !== undefined;
  }

  /** Whether all parts that were handed out and still matter have come back. */
  get isUpToDate(): boolean {
    return this.isSettled || this.counted.length === this.begun.length;
  }

  /** From 0 to 1. */
  get progress(): number {
    const { seconds = Infinity } = this.effort;
    const left =
      this.deadline === undefined || seconds === Infinity
        ? 1
        : (this.deadline - performance.now()) / (1000 * seconds);
    return this.isSettled ? 1 : Math.min(1, Math.max(this.decided / this.runs, 1 - left));
  }

  get results(): readonly PartResult[] {
    return this.counted;
  }

  /** The counterexamples so far, the smallest of each kind; or else a gap in the proof. */
  get findings(): Finding[] {
    const found = this.counted.flatMap((it) => it.refutations).sort((a, b) => a.size - b.size);
    if (found.length === 0) return this.counted.flatMap((it) => it.gap ?? []).slice(0, 1);
    return found.filter((it) => it === found.find(({ kind }) => kind === it.kind));
  }

  result(): TestResult {
    const { counted, theorem, verdict } = this;
    const shown = this.findings.map(withoutDerivations);
    const reason = counted.find((it) => it.firstDiscard)?.firstDiscard;
    const exhaustive = counted.at(0)?.exhaustive;
    return {
      id: theorem.id,
      verdict,
      expected: theorem.expected,
      ...figuresOf(counted.map((it) => it.tally)),
      cpuMs: Math.round(counted.reduce((sum, it) => sum + it.cpuMs, 0)),
      ...(verdict === "gave-up" && reason !== undefined && { reason }),
      ...(exhaustive && { exhaustive }),
      ...(shown.length > 0 && { counterexample: shown[0] }),
      ...(theorem.repairs && { counterexamples: verdict === "refuted" ? shown : [] }),
    };
  }

  private get verdict(): Verdict {
    if (this.counted.some((it) => it.refutations.length > 0)) return "refuted";
    if (this.counted.some((it) => it.gap)) return "proof-gap";
    return this.decided === 0 || this.discarded > allowanceFor(this.decided) ? "gave-up" : "holds";
  }

  /** It is infinite if only time limits the test. */
  get parts(): number {
    return this.runsInAPart === Infinity ? 1 : Math.ceil(this.runs / this.runsInAPart);
  }
}

/** How many tries may be discarded beside that many runs. */
function allowanceFor(runs: number): number {
  return (runs * MOST_DISCARDED) / (1 - MOST_DISCARDED);
}
