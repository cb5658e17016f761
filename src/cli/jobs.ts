/** Tests of theorems and hunts for mutants, as jobs for threads. */
import type { Language, Mutant } from "../languages/language.js";
import type { Hunt, HuntOptions, Test } from "../testing/index.js";
import type { HuntTask, PartTask } from "./tasks.js";
import type { Job } from "./workers.js";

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
