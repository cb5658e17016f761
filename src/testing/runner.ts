/** Tests one theorem with fast-check, in batches whose seeds all follow from one. */
import fc from "fast-check";
import { equal, subterms } from "../kernel/index.js";
import type { Mutant } from "../languages/language.js";
import { GaveUp } from "../search/index.js";
import { type Figures, Statistics, sizeOf } from "./statistics.js";
import type { Case, Theorem, Verdict } from "./theorem.js";
import { Refutation } from "./trial.js";

const DEFAULT_RUNS = { holds: 500, refuted: 5000 };
const BATCH = 20;
/** Shrinking ends in a local minimum, so several counterexamples of each kind are shrunk. */
const TRIES_AT_A_KIND = 4;
/** Of all tries, the share that may be discarded before the test gives up. */
const MOST_DISCARDED = 1 / 5;

export interface RunOptions {
  readonly seed: number;
  /** The default is 500, or 5000 to refute a false claim, or no limit if `seconds` is given. */
  readonly runs?: number;
  readonly seconds?: number;
  readonly mutant?: Mutant;
  /** Called now and then with the share that is done, from 0 to 1. */
  readonly onProgress?: (done: number) => void;
  /** Processor time in milliseconds. The default is that of the whole process. */
  readonly clock?: () => number;
}

export interface Counterexample {
  /** The hypotheses, a line each, then what fails. */
  readonly text: string;
  readonly size: number;
  /** For a claim that fails in several ways: which one this is. */
  readonly kind?: string;
}

export interface TestResult extends Figures {
  readonly id: string;
  readonly verdict: Verdict;
  readonly expected: Theorem["expected"];
  readonly cpuMs: number;
  readonly counterexample?: Counterexample;
  /** For a claim that fails in several ways: one of each kind that was found. */
  readonly counterexamples?: readonly Counterexample[];
}

type Outcome =
  | { readonly verdict: "holds" | "discarded" }
  | { readonly verdict: "refuted" | "proof-gap"; readonly reason: string; readonly kind?: string };

/** A seed that is short enough to type again. */
export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

export function testTheorem(theorem: Theorem, options: RunOptions): TestResult {
  const { seed, seconds = Infinity, mutant, onProgress, clock = processorTime } = options;
  const usual = DEFAULT_RUNS[theorem.repairs ? "holds" : theorem.expected];
  const runs = Math.min(
    theorem.inputCount ?? Infinity,
    options.runs ?? (seconds === Infinity ? usual : Infinity),
  );
  const started = { cpu: clock(), clock: performance.now() };
  const cases = theorem.cases(mutant);
  const statistics = new Statistics();
  const done = (): number =>
    Math.max(statistics.runs / runs, (performance.now() - started.clock) / (1000 * seconds));
  const tooManyDiscarded = (ofRuns: number): boolean =>
    statistics.discarded > MOST_DISCARDED * (ofRuns + statistics.discarded);

  const refutations: Counterexample[] = [];
  const isSettled = (): boolean => refutations.length > 0 && theorem.repairs === undefined;
  let firstGap: Batch | undefined;
  for (let index = 0; !isSettled() && done() < 1 && !tooManyDiscarded(runs); index++) {
    const batch = { seed: seedOf(seed, index), numRuns: Math.min(BATCH, runs - statistics.runs) };
    const known = refutations
      .map(({ kind }) => kind)
      .filter((kind, _, all) => all.filter((it) => it === kind).length === TRIES_AT_A_KIND);
    const refutation = hunt(cases, batch, "refuted", known, (tried, { verdict }) => {
      if (tried === undefined || verdict === "discarded") statistics.discarded++;
      else statistics.record(tried);
      if (verdict === "proof-gap") firstGap ??= batch;
    });
    if (refutation !== undefined) refutations.push(refutation);
    onProgress?.(Math.min(1, done()));
  }

  // A gap is shrunk only now: had a later input refuted the theorem, that would matter more.
  const counterexample =
    refutations.sort((a, b) => a.size - b.size).at(0) ??
    (firstGap && hunt(cases, firstGap, "proof-gap", []));
  let verdict: Verdict =
    statistics.runs === 0 || tooManyDiscarded(statistics.runs) ? "gave-up" : "holds";
  if (firstGap !== undefined) verdict = "proof-gap";
  if (refutations.length > 0) verdict = "refuted";

  return {
    id: theorem.id,
    verdict,
    expected: theorem.expected,
    ...statistics.figures(theorem),
    cpuMs: Math.round(clock() - started.cpu),
    ...(counterexample && { counterexample }),
    ...(theorem.repairs && {
      counterexamples: refutations.filter(
        (it) => it === refutations.find(({ kind }) => kind === it.kind),
      ),
    }),
  };
}

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

interface Batch {
  readonly seed: number;
  readonly numRuns: number;
}

/** The shrunk first input of `batch` with the `sought` verdict and no `known` kind. Shrinking is not observed. */
function hunt(
  cases: fc.Arbitrary<Case | undefined>,
  batch: Batch,
  sought: "refuted" | "proof-gap",
  known: readonly (string | undefined)[],
  observe?: (tried: Case | undefined, outcome: Outcome) => void,
): Counterexample | undefined {
  let smallest: Counterexample | undefined;
  const crashes: unknown[] = [];
  const property = fc.property(cases, (tried) => {
    try {
      const outcome = judge(tried);
      if (smallest === undefined) observe?.(tried, outcome);
      if (tried === undefined || outcome.verdict !== sought) return true;
      const { reason, kind } = outcome;
      if (smallest ? smallest.kind !== kind : known.includes(kind)) return true;
      smallest = { ...describe(tried, reason), ...(kind !== undefined && { kind }) };
      return false;
    } catch (error) {
      // fast-check would take a bug of ours for a counterexample.
      crashes.push(error);
      return true;
    }
  });
  fc.check(property, batch);
  if (crashes.length > 0) throw crashes[0];
  return smallest;
}

function judge(tried: Case | undefined): Outcome {
  if (tried === undefined) return { verdict: "discarded" };
  try {
    tried.run();
  } catch (error) {
    if (error instanceof Refutation) {
      return { verdict: "refuted", reason: error.message, kind: error.kind };
    }
    if (error instanceof GaveUp) return { verdict: "discarded" };
    throw error;
  }
  const { gap } = tried.trial;
  return gap === undefined ? { verdict: "holds" } : { verdict: "proof-gap", reason: gap };
}

function describe({ input, trial }: Case, reason: string): Counterexample {
  const { chosen, given } = input;
  const shown = given.flatMap((it) => subterms(it.conclusion));
  const unshown = Object.entries(chosen).filter(([, term]) => !shown.some((it) => equal(it, term)));
  const lines = [
    ...given.map((it) => trial.show(it.conclusion)),
    ...unshown.map(([key, term]) => `${key} = ${trial.show(term)}`),
    `but ${reason}`,
  ];
  return { text: lines.join("\n"), size: sizeOf(input) };
}

function seedOf(seed: number, batch: number): number {
  return Number(
    BigInt.asIntN(32, ((BigInt(seed) * 1_000_003n + BigInt(batch)) * 0x9e3779b97f4a7c15n) >> 32n),
  );
}
