/** Chooses a set of exercises that are readable, and unlike each other. */
import * as E from "fp-ts/lib/Either.js";
import { postorder } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { Printer, Source, all, ascii, count, unicode } from "../../notation/index.js";
import { type Dice, diceFrom } from "../../search/index.js";
import type { Theorem } from "../../testing/index.js";
import { readAssignment } from "../grading/assignment.js";
import { asksTheSame } from "../grading/goals.js";
import { mark } from "../grading/marking.js";
import { plantFlaw } from "./flaws.js";
import { type Candidate, type Sizes, gather } from "./pool.js";
import { type Task, handoutLines, solutionLines } from "./sheets.js";
import type { Topic } from "./topics.js";

export interface Wishes {
  readonly seed: number;
  readonly count: number;
  /** How many of them ask for the wrong step. */
  readonly wrongSteps: number;
  /** Steps in a solution, give or take a quarter. Without it, as near the usual as can be had. */
  readonly size?: number;
  /** The exercises take these in turn. */
  readonly topics: readonly Topic[];
}

const USUAL: Sizes = { aim: 8, least: 1, most: 30 };

/** The smallest come first, and those that ask for a wrong step last. A failure says what was missing. */
export function chooseExercises(
  language: Language,
  theorems: readonly Theorem[],
  { seed, count: wanted, wrongSteps, size, topics }: Wishes,
): E.Either<string, Task[]> {
  const dice = diceFrom(seed);
  const sizes =
    size === undefined
      ? USUAL
      : { aim: size, least: Math.ceil(0.75 * size), most: Math.floor(1.25 * size) };
  const each = Math.ceil(wanted / topics.length);
  const pools = topics.map((topic) =>
    gather(language, theorems, { topic, sizes, count: each }, dice),
  );
  const chosen: (Task & Candidate)[] = [];
  while (chosen.length < wanted) {
    const turn = chosen.length % topics.length;
    const isFlawed = chosen.length >= wanted - wrongSteps;
    const task = bestOf(language, pools[turn], chosen, isFlawed ? dice : undefined);
    if (task === undefined) {
      const { rules } = topics[turn];
      const found = count(Math.floor(chosen.length / topics.length), "exercise");
      const using = rules.length > 0 ? ` with ${all(rules)}` : "";
      return E.left(`found ${found} of ${sizes.least} to ${sizes.most} steps${using}, and no more`);
    }
    chosen.push(task);
  }
  const rank = ({ flaw }: Task): number => (flaw ? 1 : 0);
  return E.right(chosen.sort((a, b) => rank(a) - rank(b) || a.solution.size - b.solution.size));
}

/** With `dice`, it plants a flaw. */
function bestOf(
  language: Language,
  pool: readonly Candidate[],
  chosen: readonly Candidate[],
  dice: Dice | undefined,
): (Task & Candidate) | undefined {
  const ranked = pool
    .map((candidate) => ({ candidate, cost: candidate.cost + likeness(candidate, chosen) }))
    .sort((a, b) => a.cost - b.cost);
  for (const { candidate } of ranked) {
    if (chosen.some((it) => overlaps(language, it, candidate))) continue;
    const flaw = dice && plantFlaw(language, candidate.solution, dice);
    const task = { ...candidate, flaw };
    if ((flaw || !dice) && earnsFullMarks(language, task)) return task;
  }
  return undefined;
}

/** It grows with each chosen exercise that has the same form of judgment, or the same rules. */
function likeness({ goal, rules }: Candidate, chosen: readonly Candidate[]): number {
  const shared = (other: Candidate): number =>
    [...rules].filter((it) => other.rules.has(it)).length /
    new Set([...rules, ...other.rules]).size;
  return chosen.reduce(
    (sum, it) => sum + (it.goal.tag === goal.tag ? 0.4 : 0) + shared(it) ** 2,
    0,
  );
}

/** Whether one is a part of the other, which would give it away. */
function overlaps(language: Language, a: Candidate, b: Candidate): boolean {
  const holds = ({ solution }: Candidate, part: Candidate): boolean =>
    postorder(solution).some((it) => asksTheSame(language, it.conclusion, part.goal));
  return holds(a, b) || holds(b, a);
}

/** Nothing is handed out that the grader would not read back and accept, in either spelling. */
function earnsFullMarks(language: Language, task: Task): boolean {
  return [unicode, ascii].every((style) => {
    const printer = new Printer(language.notation, style);
    const [handout, solutions] = [handoutLines, solutionLines].map(
      (write) => new Source("exercise.drv", write(printer, language.name, [task]).join("\n")),
    );
    const assignment = readAssignment(handout, { find: () => E.right(language) });
    return (
      E.isRight(assignment) && mark(assignment.right, [solutions]).marks[0].verdict === "right"
    );
  });
}
