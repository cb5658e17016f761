/** Tries the theorems of a language under a mutant's rules, until one is refuted. */
import type { Mutant } from "../languages/language.js";
import type { Counterexample, Finding } from "./findings.js";
import { type Machine, thisProcess } from "./parts.js";
import { Tester, seedOf } from "./tester.js";
import type { Theorem } from "./theorem.js";

/** In rule applications, so that a seed replays a hunt. A million take some seconds. */
const MOST_WORK = { written: 20_000_000, automatic: 150_000 };

/** For one input. It grows as the hunt goes on, so that an endless run costs little while others may do. */
const FUEL_AT_FIRST = 1000;
const WORK_OF_A_FAULT = 500;
/** A fixed example cannot be shrunk, so the other theorems get this much to find a smaller one. */
const WORK_AFTER_AN_EXAMPLE = 150_000;

export interface HuntResult {
  readonly id: string;
  readonly caught: boolean;
  /** The theorem that was refuted. */
  readonly by: string | null;
  readonly runs: number;
  /** Tries that decided nothing. */
  readonly discarded: number;
  /** Until it was caught, and from then until the counterexample was small. */
  readonly cpuMs: number;
  readonly shrinkMs?: number;
  readonly counterexample?: Counterexample;
}

export interface Hunt extends HuntResult {
  readonly counterexample?: Finding;
}

export interface HuntOptions {
  readonly seed: number;
  /** In place of the usual bound on work. */
  readonly seconds?: number;
  /** Whether to make the counterexample small and give it. The default is yes. */
  readonly shrinks?: boolean;
}

/** A mutant is caught when a theorem that should hold is refuted under the mutant's own rules. */
export function huntMutant(
  mutant: Mutant,
  theorems: readonly Theorem[],
  { seed, seconds, shrinks = true }: HuntOptions,
  { clock, isStopped }: Machine = thisProcess,
): Hunt {
  const started = clock();
  const testers = theorems
    .filter((it) => it.expected === "holds" && !it.isLemma)
    .filter((it) => mutant.against?.includes(it.id) ?? true)
    .map((theorem, i) => new Tester(theorem, seedOf(seed, i), mutant));
  const total = (measure: (tester: Tester) => number): number =>
    testers.reduce((sum, it) => sum + measure(it), 0);
  const hasWorkLeft = (): boolean =>
    seconds === undefined
      ? total((it) => it.work) < MOST_WORK[mutant.of ? "automatic" : "written"]
      : clock() - started < 1000 * seconds;

  let by = firstRefuted(testers, mutant, () => hasWorkLeft() && !isStopped());
  const ended = clock();
  if (shrinks && by?.theorem.inputCount !== undefined) {
    const others = testers.filter((it) => it.theorem.inputCount === undefined);
    const most = total((it) => it.work) + WORK_AFTER_AN_EXAMPLE;
    by = firstRefuted(others, mutant, () => total((it) => it.work) < most && !isStopped()) ?? by;
  }
  const counterexample = shrinks ? by?.refutations(isStopped).at(0) : undefined;
  return {
    id: mutant.id,
    caught: by !== undefined,
    by: by?.theorem.id ?? null,
    runs: total((it) => it.statistics.runs),
    discarded: total((it) => it.statistics.discarded),
    cpuMs: Math.round(ended - started),
    ...(counterexample && { shrinkMs: Math.round(clock() - ended), counterexample }),
  };
}

/** The theorem that has had the least goes next, so that a slow one holds up no other. */
function firstRefuted(
  testers: readonly Tester[],
  mutant: Mutant,
  goesOn: () => boolean,
): Tester | undefined {
  for (let active = testers; active.length > 0 && goesOn();) {
    const next = active.reduce((a, b) => (b.work < a.work ? b : a));
    if (!takeTurn(next, mutant)) active = active.filter((it) => it !== next);
    if (next.isRefuted) return next;
  }
  return undefined;
}

/** Whether the theorem has more to try. */
function takeTurn(tester: Tester, mutant: Mutant): boolean {
  const { statistics, theorem } = tester;
  try {
    tester.advance(1, FUEL_AT_FIRST + tester.work / 50);
  } catch (error) {
    // A tuned generator may count on what an automatic mutant takes away. That decides nothing.
    if (mutant.of === undefined) throw error;
    statistics.discarded++;
    tester.work += WORK_OF_A_FAULT;
  }
  return statistics.runs + statistics.discarded < (theorem.inputCount ?? Infinity);
}
