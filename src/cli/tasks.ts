/** The long jobs of the command line, as data that can be sent to another thread. */
import {
  type HuntResult,
  type RunOptions,
  type TestResult,
  type Theorem,
  concerns,
  huntMutant,
  testTheorem,
} from "../testing/index.js";

export interface TestTask extends Pick<RunOptions, "seed" | "runs" | "seconds"> {
  readonly kind: "test";
  /** Of the theorem. */
  readonly id: string;
  readonly mutant?: string;
}

export interface HuntTask {
  readonly kind: "hunt";
  /** Of the mutant. */
  readonly id: string;
  readonly language: string;
  readonly seed: number;
}

export type Task = TestTask | HuntTask;
export type ResultOf<T extends Task> = T extends TestTask ? TestResult : HuntResult;

export function perform<T extends Task>(
  catalogue: readonly Theorem[],
  task: T,
  settings: Pick<RunOptions, "onProgress" | "clock">,
): ResultOf<T>;
export function perform(
  catalogue: readonly Theorem[],
  task: Task,
  settings: Pick<RunOptions, "onProgress" | "clock">,
): TestResult | HuntResult {
  const theorems = catalogue.filter((it) =>
    task.kind === "test" ? it.id === task.id : concerns(it, task.language),
  );
  const mutantId = task.kind === "test" ? task.mutant : task.id;
  const mutant = theorems
    .flatMap((it) => it.languages.flatMap(({ mutants }) => mutants))
    .find(({ id }) => id === mutantId);
  if (task.kind === "test") return testTheorem(theorems[0], { ...task, ...settings, mutant });
  if (mutant === undefined) return { id: task.id, caught: false, by: null, runs: 0, cpuMs: 0 };
  return huntMutant(mutant, theorems, { seed: task.seed, clock: settings.clock });
}
