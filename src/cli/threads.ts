/** The threads that perform tasks: both ends of the line between them and the command. */
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Worker, parentPort } from "node:worker_threads";
import { type Clock, type Theorem, thisProcess } from "../testing/index.js";
import { type ResultOf, type Task, perform } from "./tasks.js";

/** Executable proofs recurse. */
const STACK_MB = 64;
/** Almost all that a test makes is soon garbage, which is cheapest to collect seldom. */
const NURSERY_MB = 32;

interface Request {
  readonly task: Task;
  /** It is the only thread at work. */
  readonly isAlone: boolean;
  /** Set to 1 when the task is to end early. */
  readonly stop: Int32Array;
}

export class Thread {
  /** Fulfilled once it has loaded the theorems. */
  readonly ready: Promise<unknown>;
  private readonly worker: Worker;

  /** `entry` is the program to run, which is to call `serve`. It loads `files` again. */
  constructor(entry: URL, files: readonly string[]) {
    // The flags hold for the threads that start after this. Each has a core's work without helpers.
    setFlagsFromString(`--min-semi-space-size=${NURSERY_MB}`);
    setFlagsFromString("--no-parallel-scavenge");
    setFlagsFromString("--no-concurrent-recompilation");
    // A test lasts seconds, too few to repay the compiler for much inlining.
    setFlagsFromString("--max-inlined-bytecode-size-cumulative=150");
    // Rules last long, from which V8 would conclude that all terms do.
    setFlagsFromString("--no-allocation-site-pretenuring");
    this.worker = new Worker(entry, {
      argv: [...files],
      resourceLimits: { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: 3 * NURSERY_MB },
    });
    this.ready = this.answer();
  }

  perform<T extends Task>(request: Request & { readonly task: T }): Promise<ResultOf<T>> {
    this.worker.postMessage(request);
    return this.answer();
  }

  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private answer<T>(): Promise<T> {
    return new Promise((resolve, reject) => {
      this.worker.removeAllListeners("error").once("error", reject).once("message", resolve);
    });
  }
}

/** What a thread does. */
export function serve(catalogue: readonly Theorem[]): void {
  const ownClock = threadClock();
  parentPort?.on("message", ({ task, isAlone, stop }: Request) => {
    const clock = isAlone ? thisProcess.clock : ownClock;
    const isStopped = (): boolean => Atomics.load(stop, 0) === 1;
    parentPort?.postMessage(perform(catalogue, task, { clock, isStopped }));
  });
  parentPort?.postMessage("ready");
}

/** Node 20 gives processor time only for the whole process. Linux has it for a thread. */
function threadClock(): Clock {
  const onLinux = (): number => parseInt(readFileSync("/proc/thread-self/schedstat", "utf8")) / 1e6;
  try {
    if (onLinux() > 0) return onLinux;
  } catch {
    // Elsewhere the time that passes has to do: a thread at work never waits.
  }
  return () => performance.now();
}
