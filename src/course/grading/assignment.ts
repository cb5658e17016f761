/** An assignment: a `.drv` file of open goals, and of trees in which to find the wrong step. */
import * as E from "fp-ts/lib/Either.js";
import { checkTree } from "../../checking/check-tree.js";
import type { LanguageChoice } from "../../checking/index.js";
import { openFile } from "../../checking/open-file.js";
import { type Judgment, postorder } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import {
  OPEN,
  type ReadError,
  Source,
  type Span,
  type WrittenNode,
  assuming,
  blankComments,
  count,
  quote,
} from "../../notation/index.js";
import { fills } from "./goals.js";
import { type Label, blankOut, labelsIn } from "./labels.js";

export interface Exercise extends Span {
  readonly name: string;
  readonly points: number;
  /** It may have `?` for outputs. */
  readonly goal: Judgment;
  /** With the declarations that the assignment makes before it. A student's own never count. */
  readonly language: Language;
  /** There if the task is to find the wrong step of a tree, and not to derive the goal. */
  readonly flawed?: FlawedTree;
}

export interface FlawedTree {
  readonly root: WrittenNode;
  readonly wrongStep: WrittenNode;
}

export interface Assignment {
  readonly source: Source;
  readonly language: Language;
  readonly exercises: readonly Exercise[];
}

/** The other columns of the table of marks. */
const RESERVED_NAMES = ["student", "total", "note"];
const POINTS = /^\d{1,6}(\.\d{1,2})?$/;

export function readAssignment(
  source: Source,
  choice: LanguageChoice = {},
): E.Either<ReadError[], Assignment> {
  const labels = labelsIn(blankComments(source.text).code);
  const opened = openFile(new Source(source.name, blankOut(source.text, labels)), choice);
  if (E.isLeft(opened)) return opened;
  const { language, roots, errors: syntaxErrors } = opened.right;
  if (syntaxErrors.length > 0) return E.left([...syntaxErrors]);

  const errors: ReadError[] = [];
  const fail = ({ start, end }: Span, message: string, hint?: string): void => {
    errors.push({ start, end, message, hint });
  };
  const exercises: Exercise[] = [];
  const unused = new Set(labels);
  for (const [i, root] of roots.entries()) {
    const after = i === 0 ? 0 : lastOffsetOf(roots[i - 1]);
    const label = labels.findLast(({ start }) => after <= start && start < root.start);
    if (label !== undefined) unused.delete(label);
    const heading = readLabel(label, i + 1);
    const task = readTask(assuming(language, root.declared), root);
    if (E.isLeft(heading)) errors.push(heading.left);
    if (E.isLeft(task)) errors.push(task.left);
    if (E.isLeft(heading) || E.isLeft(task)) continue;
    const exercise = { start: root.start, end: root.end, ...heading.right, ...task.right };
    const clash = clashOf(exercise, exercises);
    if (clash !== undefined) fail(label ?? root, clash);
    exercises.push(exercise);
  }
  for (const label of unused) fail(label, "expected an open goal after this line");
  if (roots.length === 0 && labels.length === 0) {
    fail({ start: 0, end: 0 }, "this assignment has no exercise", "write one as `JUDGMENT by ?`");
  }
  errors.sort((a, b) => a.start - b.start);
  return errors.length > 0 ? E.left(errors) : E.right({ source, language, exercises });
}

function lastOffsetOf(root: WrittenNode): number {
  return postorder(root).reduce((last, { end }) => Math.max(last, end), 0);
}

function readLabel(
  label: Label | undefined,
  number: number,
): E.Either<ReadError, Pick<Exercise, "name" | "points">> {
  const words = label?.words ?? [];
  const [name, points, extra] = [words.at(0), words.at(1), words.at(2)];
  const hint = "the line is `exercise NAME POINTS`, and a name has no spaces";
  if (points !== undefined && !POINTS.test(points.text)) {
    const message = `expected points, such as \`2\` or \`0.5\`, found ${quote(points.text)}`;
    return E.left({ ...points, message, hint });
  }
  if (extra !== undefined) {
    const message = `expected the end of the line, found ${quote(extra.text)}`;
    return E.left({ ...extra, message, hint });
  }
  return E.right({ name: name?.text ?? String(number), points: Number(points?.text ?? 1) });
}

function readTask(
  language: Language,
  root: WrittenNode,
): E.Either<ReadError, Pick<Exercise, "goal" | "language" | "flawed">> {
  const { judgment: goal, start, end } = root;
  const { diagnostics } = checkTree(language, root);
  const wrong = diagnostics.filter(({ kind }) => kind === "wrong");
  const refuse = (message: string, hint?: string): E.Either<ReadError, never> =>
    E.left({ start, end, message, hint });
  if (goal === undefined) return refuse("expected an open goal");
  if (root.rule === OPEN && root.premises.length === 0) {
    return wrong.length > 0 ? refuse(wrong[0].message) : E.right({ goal, language });
  }

  const wrongStep = postorder(root).find((it) => it.start === wrong.at(0)?.start);
  if (wrongStep !== undefined && diagnostics.length === 1) {
    return E.right({ goal, language, flawed: { root, wrongStep } });
  }
  const expected = "expected an open goal, `JUDGMENT by ?`, or a whole tree with one wrong step";
  if (diagnostics.length === 0) {
    const hint = "give the handout, not its solutions; a worked example can stand in a comment";
    return refuse(`${expected}, but this derivation is valid`, hint);
  }
  if (wrong.length < diagnostics.length) return refuse(`${expected}, but this tree is unfinished`);
  return refuse(`${expected}, but this tree has ${count(wrong.length, "wrong step")}`);
}

function clashOf(
  { name, goal, flawed }: Exercise,
  earlier: readonly Exercise[],
): string | undefined {
  if (RESERVED_NAMES.includes(name.toLowerCase())) {
    return `an exercise cannot be called ${quote(name)}: the table of marks has such a column`;
  }
  if (earlier.some((it) => it.name === name)) return `two exercises are called ${quote(name)}`;
  const twin = earlier.find(
    (it) => (it.flawed && fills(it.goal, goal)) || (flawed && fills(goal, it.goal)),
  );
  return twin && `answers to this could not be told from those to exercise ${twin.name}`;
}
