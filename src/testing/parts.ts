/**
 * A test is cut into parts, each of which follows from the seed and its own index. So the result is
 * the same on any number of threads or machines.
 */
import type { Mutant } from "../languages/language.js";
import { exhaust } from "./exhaustion.js";
import type { Finding } from "./findings.js";
import type { Tally } from "./tally.js";
import { Tester, seedOf } from "./tester.js";
import type { Theorem } from "./theorem.js";

export interface Part {
  readonly index: number;
  readonly seed: number;
  readonly runs: number;
  /** It ends early once more tries than this have been discarded, or after this long. */
  readonly mostDiscarded: number;
  readonly seconds: number;
  /** It is the only part, and tries every input up to this size. */
  readonly exhaustive?: number;
}

export interface Exhaustion {
  /** Every input up to this size was tried. */
  readonly size: number;
  readonly inputs: number;
}

export interface PartResult {
  readonly index: number;
  readonly tally: Tally;
  readonly refutations: readonly Finding[];
  readonly gap?: Finding;
  readonly firstDiscard?: string;
  readonly exhaustive?: Exhaustion;
  readonly cpuMs: number;
}

/** Processor time in milliseconds. */
export type Clock = () => number;

/** What a test needs of the thread that it runs in. */
export interface Machine {
  readonly clock: Clock;
  /** Whether the user has asked for an end. */
  readonly isStopped: () => boolean;
}

export const thisProcess: Machine = {
  clock() {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
  isStopped: () => false,
};

export function runPart(
  theorem: Theorem,
  part: Part,
  mutant?: Mutant,
  { clock, isStopped }: Machine = thisProcess,
): PartResult {
  const started = clock();
  const deadline = performance.now() + 1000 * part.seconds;
  const isLate = (): boolean => isStopped() || performance.now() > deadline;
  const { index, exhaustive } = part;
  const found =
    exhaustive === undefined
      ? sample(new Tester(theorem, seedOf(part.seed, index), mutant), part, isLate, isStopped)
      : exhaust(theorem, exhaustive, mutant, isLate);
  return { index, ...found, cpuMs: clock() - started };
}

export type Found = Omit<PartResult, "index" | "cpuMs">;

function sample(
  tester: Tester,
  part: Part,
  isLate: () => boolean,
  isStopped: () => boolean,
): Found {
  const { statistics } = tester;
  do tester.advance(part.runs - statistics.runs);
  while (
    !tester.isSettled &&
    statistics.runs < part.runs &&
    statistics.discarded <= part.mostDiscarded &&
    !isLate()
  );
  return {
    tally: statistics.tally(tester.theorem),
    refutations: tester.refutations(isStopped),
    gap: tester.isRefuted ? undefined : tester.gap(),
    firstDiscard: tester.firstDiscard,
  };
}
