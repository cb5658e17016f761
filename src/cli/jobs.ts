/** Tests of theorems and hunts for mutants, as jobs for threads. */
import type { Language, Mutant } from "../languages/language.js";
import {
  type Effort,
  type Hunt,
  type HuntOptions,
  Test,
  type TestResult,
} from "../testing/index.js";
import type { HuntTask, PartTask } from "./tasks.js";
import { type Job, type Workshop, workOff } from "./workers.js";

export interface TestJob extends Job<PartTask> {
  readonly test: Test;
}

export function testJob(test: Test, mutant?: Mutant): TestJob {
  const { id } = test.theorem;
  return {
    test,
    label: id,
    tasks: test.parts,
    progress: () => test.progress,
    next() {
      const part = test.next();
      return part && { kind: "part", theorem: id, mutant: mutant?.id, part };
    },
    add: (result) => test.add(result),
    isUpToDate: () => test.isUpToDate,
  };
}

export interface HuntJob extends Job<HuntTask> {
  readonly mutant: Mutant;
  readonly hunt: () => Hunt | undefined;
}

export function huntJob({ name }: Language, mutant: Mutant, options: HuntOptions): HuntJob {
  const tasks: HuntTask[] = [{ kind: "hunt", mutant: mutant.id, language: name, ...options }];
  let hunt: Hunt | undefined;
  return {
    mutant,
    hunt: () => hunt,
    label: mutant.id,
    tasks: 1,
    progress: () => (hunt ? 1 : 0),
    next: () => tasks.pop(),
    add: (result) => (hunt = result),
    isUpToDate: () => hunt !== undefined,
  };
}

export interface TestTask extends Effort {
  readonly kind: "test";
  readonly id: string;
}

export async function* performAll(
  workshop: Workshop,
  tasks: readonly TestTask[],
  jobs?: number,
): AsyncIterable<TestResult> {
  const tests = tasks.flatMap((task) =>
    workshop.catalogue.filter(({ id }) => id === task.id).map((it) => new Test(it, task)),
  );
  await workOff<PartTask, TestJob>(
    workshop,
    tests.map((it) => testJob(it)),
    { jobs },
    () => undefined,
  );
  yield* tests.map((it) => it.result());
}
