/** Spreads jobs over threads. Each task follows from its seed, so the threads change no result. */
import { availableParallelism } from "node:os";
import type { Shelf } from "../rules/shelf.js";
import type { Theorem } from "../testing/index.js";
import { Progress } from "./progress.js";
import type { ResultOf, Task } from "./tasks.js";
import { Thread } from "./threads.js";

export interface Workshop {
  readonly shelf: Shelf;
  /** The built-in theorems, then those of `files`. */
  readonly catalogue: readonly Theorem[];
  /** The names of the languages that came from files. A new thread loads them again. */
  readonly files: readonly string[];
  /** The program that a new thread runs. */
  readonly entry: URL;
}

/** One line of a command's results, which may take many tasks. */
export interface Job<T extends Task = Task> {
  readonly label: string;
  /** From 0 to 1. */
  readonly progress: () => number;
  /** The most tasks that it can have. */
  readonly tasks: number;
  /** A task that has not been handed out. After the first `undefined` there is none. */
  readonly next: () => T | undefined;
  add(result: ResultOf<T>): void;
  /** Whether the tasks that are still out can change nothing. */
  readonly isUpToDate: () => boolean;
}

export interface Schedule {
  readonly jobs?: number;
  /** All threads work on one job at a time, as they must when its time is what limits it. */
  readonly isTimed?: boolean;
}

/** After Ctrl-C, how long the tasks at hand have to hand in what they found. */
const GRACE_MS = 1500;

/** `onDone` gets each job, in order. The answer is whether Ctrl-C cut the work short. */
export async function workOff<J extends Job>(
  { files, entry }: Workshop,
  jobs: readonly J[],
  { jobs: mostThreads = availableParallelism(), isTimed = false }: Schedule,
  onDone: (job: J, isCutShort: boolean) => Promise<void> | void = () => undefined,
): Promise<boolean> {
  const progress = new Progress(jobs.length);
  const tasks = jobs.reduce((sum, job) => sum + job.tasks, 0);
  const count = Math.min(mostThreads, tasks, MOST_THREADS);
  const threads = Array.from({ length: count }, () => new Thread(entry, files));
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const isStopped = (): boolean => stop[0] === 1;
  const states = jobs.map((job) => ({ job, out: 0, isHandedOut: false }));
  let reported = 0;
  let reporting = Promise.resolve();

  const report = (isCutShort: boolean): void => {
    const { job } = states[reported++];
    reporting = reporting.then(() => {
      progress.hide();
      return onDone(job, isCutShort);
    });
  };
  const reportFinished = (): void => {
    const isFinished = (state = states.at(reported)): boolean =>
      state !== undefined && state.isHandedOut && state.job.isUpToDate();
    while (!isStopped() && isFinished()) report(false);
  };
  // A job that no thread is at goes first, since a second task of a job may turn out needless.
  const nextState = (): (typeof states)[number] | undefined => {
    const open = states.filter((it) => !it.isHandedOut);
    return (isTimed ? undefined : open.find((it) => it.out === 0)) ?? open.at(0);
  };
  const work = async (thread: Thread): Promise<void> => {
    await thread.ready;
    for (let state = nextState(); state && !isStopped(); state = nextState()) {
      const { job } = state;
      const task = job.next();
      if (task === undefined) state.isHandedOut = true;
      else {
        progress.update(states.indexOf(state), job.progress(), job.label);
        state.out++;
        const result = await thread.perform({ task, stop, isAlone: count === 1 });
        state.out--;
        job.add(result);
      }
      reportFinished();
      await reporting;
    }
  };

  let giveUp = (): void => undefined;
  const givenUp = new Promise<void>((resolve) => (giveUp = resolve));
  const interrupt = (): void => {
    Atomics.store(stop, 0, 1);
    setTimeout(giveUp, GRACE_MS).unref();
  };
  process.on("SIGINT", interrupt);
  try {
    await Promise.race([Promise.all(threads.map(work)), givenUp]);
    while (reported < jobs.length) report(true);
    await reporting;
    return isStopped();
  } finally {
    progress.hide();
    await Promise.all(threads.map((thread) => thread.close()));
    process.off("SIGINT", interrupt);
  }
}

/** Each takes memory, and more than the cores gain nothing. */
const MOST_THREADS = 4 * availableParallelism();
