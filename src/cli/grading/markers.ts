/** Marks a class on threads, so that a submission that takes all time or memory can be cut off. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import * as E from "fp-ts/lib/Either.js";
import type { Assignment } from "../../course/grading/assignment.js";
import { type Result, type Row, unmarked } from "../../course/grading/result.js";
import { reasonFor } from "../io.js";
import { Progress } from "../progress.js";
import type { Class, Work } from "./class.js";
import type { Briefing } from "./marker.js";

export interface MarkerOptions {
  /** The program that a thread runs. Given `"marking"`, it is to call `serveMarking`. */
  readonly entry: URL;
  readonly briefing: Briefing;
  readonly seconds: number;
  readonly jobs?: number;
}

const resourceLimits = { stackSizeMb: 64, maxOldGenerationSizeMb: 1024 };
/** Fewer than these are marked sooner than another thread starts. */
const SUBMISSIONS_PER_THREAD = 50;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export async function markClass(
  assignment: Assignment,
  { submissions }: Class,
  options: MarkerOptions,
): Promise<Row[]> {
  const { length } = submissions;
  const usual = Math.min(availableParallelism(), Math.ceil(length / SUBMISSIONS_PER_THREAD));
  const markers = Array.from(
    { length: Math.min(options.jobs ?? usual, length) },
    () => new Marker(options),
  );
  const progress = new Progress(1);
  const queue = submissions.entries();
  const rows: Row[] = [];
  let done = 0;
  const drain = async (marker: Marker): Promise<void> => {
    for (const [i, { student, work }] of queue) {
      progress.update(0, done / length, `${done} of ${length} marked`);
      const result = await marker.mark(work);
      rows[i] = {
        student,
        ...(E.isRight(result) ? result.right : unmarked(assignment, result.left)),
      };
      done++;
    }
  };
  try {
    await Promise.all(markers.map(drain));
    return rows;
  } finally {
    progress.hide();
    await Promise.all(markers.map((marker) => marker.stop()));
  }
}

/** One thread at a time: after one is cut off, the next submission gets a new one. */
class Marker {
  private worker: Worker | undefined;

  constructor(private readonly options: MarkerOptions) {}

  async mark(work: Work): Promise<E.Either<string, Result>> {
    const worker = this.worker ?? (await this.start());
    const { seconds } = this.options;
    let timer: NodeJS.Timeout | undefined;
    const result = await new Promise<E.Either<string, Result>>((resolve) => {
      const late = E.left(`it was cut off: the time limit is ${seconds} s`);
      timer = setTimeout(() => resolve(late), Math.min(1000 * seconds, LONGEST_TIMER_MS));
      worker.removeAllListeners("message").removeAllListeners("error");
      worker.on("message", (it: Result) => resolve(E.right(it)));
      worker.on("error", (error) => resolve(E.left(`it was cut off: ${whyEnded(error)}`)));
      worker.postMessage(work);
    });
    clearTimeout(timer);
    if (E.isLeft(result)) await this.stop();
    return result;
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }

  /** The time that this takes is no student's. */
  private async start(): Promise<Worker> {
    const { entry, briefing } = this.options;
    const worker = (this.worker = new Worker(entry, { workerData: "marking", resourceLimits }));
    worker.postMessage(briefing);
    await once(worker, "message");
    return worker;
  }
}

function whyEnded(error: Error): string {
  const isMemory = "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY";
  return isMemory ? "it takes too much memory" : reasonFor(error);
}
