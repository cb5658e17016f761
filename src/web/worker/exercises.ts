/** How the exercises of an assignment stand, by the marking that `vdash grade` does. */
import * as E from "fp-ts/lib/Either.js";
import { type Revision, edited } from "../../checking/edits.js";
import type { Sketch } from "../../checking/sketch.js";
import type { Assignment, Exercise } from "../../course/grading/assignment.js";
import { fills } from "../../course/grading/goals.js";
import { type Mark, mark } from "../../course/grading/marking.js";
import { postorder } from "../../kernel/index.js";
import { OPEN, type Source, type WrittenNode, blankComments } from "../../notation/index.js";
import type { ExerciseStatus, Tree } from "../protocol.js";

export function statuses(
  assignment: Assignment,
  source: Source,
  sketches: readonly Sketch[],
  trees: readonly Tree[],
): ExerciseStatus[] {
  return mark(assignment, [source]).marks.map((marked) => {
    const { exercise, attempt, reason } = marked;
    // The grader cannot read a root that has a rule and still a `?`.
    const index = [
      sketches.findIndex(({ steps }) => steps[0].start === attempt?.root.start),
      sketches.findIndex((sketch) => answers(sketch, exercise)),
    ].find((it) => it >= 0);
    const { name, points, flawed } = exercise;
    return {
      name,
      points,
      status: statusOf(marked, index === undefined ? undefined : trees[index]),
      reason: flawed ? "find the wrong step, and click it" : reason,
      tree: index,
      statement: statementOf(assignment, exercise),
    };
  });
}

function statusOf({ exercise, verdict }: Mark, tree: Tree | undefined): ExerciseStatus["status"] {
  // To say whether the step that is marked is the wrong one would give the answer away.
  if (exercise.flawed && (verdict === "right" || verdict === "wrong")) return "answered";
  if (verdict === "right") return "valid";
  if (tree === undefined) return verdict;
  if (verdict === "wrong") return verdict;
  if (tree.verdict !== "valid") return tree.verdict;
  return verdict === "missing" ? "incomplete" : verdict;
}

function answers({ steps: [{ judgment }] }: Sketch, { goal }: Exercise): boolean {
  return judgment !== undefined && fills(judgment, goal);
}

/** The exercise as the assignment writes it, up to its last `}`. */
function statementOf({ source, exercises }: Assignment, exercise: Exercise): string {
  const { start, end, flawed } = exercise;
  if (flawed === undefined) return source.text.slice(start, end);
  const next = exercises.find((it) => it.start > start)?.start;
  const { code } = blankComments(source.text.slice(start, next));
  const lastEnd = preorder(flawed.root).at(-1)?.end ?? end;
  const closers = /^[\s;{}]*\}/.exec(code.slice(lastEnd - start))?.[0] ?? "";
  return source.text.slice(start, lastEnd + closers.length);
}

/** The assignment's tree with a wrong step to find, if `sketch` is a copy of one. */
export function puzzleOf(
  assignment: Assignment | undefined,
  sketch: Sketch,
): WrittenNode | undefined {
  return assignment?.exercises.find((it) => it.flawed && answers(sketch, it))?.flawed?.root;
}

/** Puts `?` for the rule of the step at `at`, and gives the other steps their rules back. */
export function pointAt(
  puzzle: WrittenNode,
  { steps }: Sketch,
  text: string,
  at: number,
): E.Either<string, Revision> {
  const original = preorder(puzzle);
  if (original.length !== steps.length) return E.left("this is no longer the tree that was set");
  const edits = steps.map(({ start, judgmentEnd, end }, i) => ({
    start: judgmentEnd,
    end,
    text: ` by ${start === at ? OPEN : (original[i].rule ?? OPEN)}`,
  }));
  return E.right(edited(text, at, edits));
}

function preorder(root: WrittenNode): WrittenNode[] {
  return postorder(root).sort((a, b) => a.start - b.start);
}
