/** The long jobs of the command line, as data that can be sent to another thread. */
import {
  type Hunt,
  type HuntOptions,
  type Machine,
  type Part,
  type PartResult,
  type Theorem,
  concerns,
  huntMutant,
  mutantCalled,
  runPart,
} from "../testing/index.js";

export interface PartTask {
  readonly kind: "part";
  /** The ids. */
  readonly theorem: string;
  readonly mutant: string | undefined;
  readonly part: Part;
}

export interface HuntTask extends HuntOptions {
  readonly kind: "hunt";
  readonly mutant: string;
  readonly language: string;
}

export type Task = PartTask | HuntTask;
export type ResultOf<T extends Task> = T extends PartTask ? PartResult : Hunt;

export function perform(
  catalogue: readonly Theorem[],
  task: Task,
  machine: Machine,
): PartResult | Hunt {
  const theorems = catalogue.filter((it) =>
    task.kind === "part" ? it.id === task.theorem : concerns(it, task.language),
  );
  const mutant = task.mutant === undefined ? undefined : mutantCalled(task.mutant, theorems);
  if (task.kind === "part") return runPart(theorems[0], task.part, mutant, machine);
  if (mutant === undefined) {
    return { id: task.mutant, caught: false, by: null, runs: 0, discarded: 0, cpuMs: 0 };
  }
  return huntMutant(mutant, theorems, task, machine);
}
