/** Spreads tasks over threads. Each task follows from its seed, so the threads change no result. */
import { availableParallelism } from "node:os";
import { Worker, parentPort } from "node:worker_threads";
import type { Theorem } from "../testing/index.js";
import { Progress } from "./progress.js";
import { type ResultOf, type Task, perform } from "./tasks.js";

export interface Workshop {
  /** The built-in theorems, then those of `files`. */
  readonly catalogue: readonly Theorem[];
  /** The names of the languages that came from files. A new thread loads them again. */
  readonly files: readonly string[];
  /** The program that a new thread runs. It is to call `serve`. */
  readonly entry: URL;
}

type Message<T extends Task> = { readonly done: number } | { readonly result: ResultOf<T> };

/** Executable proofs recurse. */
const STACK_MB = 64;

/** The results, in the order of `tasks`, each as soon as it and those before it are there. */
export async function* performAll<T extends Task>(
  { catalogue, files, entry }: Workshop,
  tasks: readonly T[],
  jobs = availableParallelism(),
): AsyncIterable<ResultOf<T>> {
  const progress = new Progress(tasks.length);
  const threads = Math.min(jobs, tasks.length);
  const pool = threads > 1 ? new Pool(entry, files, threads) : undefined;
  const start = (task: T, i: number): (() => Promise<ResultOf<T>> | ResultOf<T>) => {
    const onProgress = (done: number): void => progress.update(i, done, task.id);
    if (pool === undefined) return () => perform(catalogue, task, { onProgress });
    const result = pool.perform(task, onProgress);
    // A failure is reported when its turn comes.
    result.catch(() => undefined);
    return () => result;
  };
  try {
    for (const [i, resultOf] of tasks.map(start).entries()) {
      progress.update(i, 0, tasks[i].id);
      const result = await resultOf();
      progress.update(i, 1, tasks[i].id);
      progress.hide();
      yield result;
    }
  } finally {
    progress.hide();
    await pool?.close();
  }
}

class Pool {
  private readonly workers: readonly Worker[];
  private readonly idle: Worker[];
  private readonly waiting: ((worker: Worker) => void)[] = [];

  constructor(entry: URL, files: readonly string[], threads: number) {
    const options = { argv: [...files], resourceLimits: { stackSizeMb: STACK_MB } };
    this.workers = Array.from({ length: threads }, () => new Worker(entry, options));
    this.idle = [...this.workers];
  }

  async perform<T extends Task>(task: T, onProgress: (done: number) => void): Promise<ResultOf<T>> {
    const worker =
      this.idle.pop() ?? (await new Promise<Worker>((take) => this.waiting.push(take)));
    const result = await new Promise<ResultOf<T>>((resolve, reject) => {
      worker.removeAllListeners("message").removeAllListeners("error");
      worker.on("error", reject).on("message", (message: Message<T>) => {
        if ("result" in message) resolve(message.result);
        else onProgress(message.done);
      });
      worker.postMessage(task);
    });
    const next = this.waiting.shift();
    if (next === undefined) this.idle.push(worker);
    else next(worker);
    return result;
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}

/** What a thread does. */
export function serve(catalogue: readonly Theorem[]): void {
  const send = (message: Message<Task>): void => parentPort?.postMessage(message);
  // Node 20 gives processor time only for the whole process. A thread that never waits uses its own.
  const clock = (): number => performance.now();
  parentPort?.on("message", (task: Task) => {
    send({ result: perform(catalogue, task, { clock, onProgress: (done) => send({ done }) }) });
  });
}
