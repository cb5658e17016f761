import { dirname, isAbsolute, relative, resolve } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { chooseExercises } from "../../course/exercises/choosing.js";
import { handoutLines, solutionLines } from "../../course/exercises/sheets.js";
import { topicsFor } from "../../course/exercises/topics.js";
import type { Language } from "../../languages/language.js";
import { Printer, ascii, unicode } from "../../notation/index.js";
import { isPath } from "../../rules/shelf.js";
import { randomSeed } from "../../testing/index.js";
import { orUsageError } from "../arguments.js";
import { save, warn } from "../io.js";
import type { Setup } from "../setup.js";
import { Status, UsageError } from "../status.js";
import { workshopOn } from "../workshop.js";

export interface ExercisesOptions {
  readonly seed?: number;
  readonly count: number;
  readonly size?: number;
  readonly rules?: readonly string[];
  readonly judgment?: string;
  readonly wrongSteps?: number;
  readonly out?: string;
  readonly solutions?: string;
  readonly ascii?: boolean;
}

const MOST = { count: 200, size: 200 };

export async function exercises(
  setup: Setup,
  name: string,
  options: ExercisesOptions,
): Promise<Status> {
  const { seed = randomSeed(), count, size, wrongSteps = 0, out = "-", solutions } = options;
  if (count > MOST.count) throw new UsageError(`--count can be at most ${MOST.count}`);
  if (size && size > MOST.size) throw new UsageError(`--size can be at most ${MOST.size}`);
  if (wrongSteps > count) {
    throw new UsageError(`--wrong-steps is more than --count, which is ${count}`);
  }
  if (solutions !== undefined && resolve(solutions) === resolve(out)) {
    throw new UsageError("the solutions need a file of their own");
  }
  const [{ catalogue }, [language]] = await workshopOn(setup, [name]);
  const topics = orUsageError(topicsFor(language, options.judgment, options.rules ?? []));
  if (topics.length > count) {
    throw new UsageError(
      `no derivation can use all these rules: they take ${topics.length} exercises`,
    );
  }

  const tasks = chooseExercises(language, catalogue, { seed, count, size, wrongSteps, topics });
  if (options.seed === undefined) warn([`seed ${seed}`]);
  if (E.isLeft(tasks)) {
    warn([
      `vdash: gave up: ${tasks.left}`,
      "hint: try another --size, a lower --count, or fewer --rules",
    ]);
    return Status.gaveUp;
  }
  const printer = new Printer(language.notation, options.ascii ? ascii : unicode);
  if (solutions !== undefined) {
    await save(solutions, solutionLines(printer, addressIn(solutions, language), tasks.right));
  }
  await save(out, handoutLines(printer, addressIn(out, language), tasks.right));
  return Status.ok;
}

/** A file names its rules from its own folder. */
function addressIn(file: string, { name, address = name }: Language): string {
  const isRelative = isPath(address) && !isAbsolute(address) && file !== "-";
  return isRelative ? relative(dirname(file), address) : address;
}
