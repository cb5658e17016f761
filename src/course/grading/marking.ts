/** Marks one student's files against an assignment. */
import * as E from "fp-ts/lib/Either.js";
import { checkTree } from "../../checking/check-tree.js";
import type { Diagnostic } from "../../checking/diagnostic.js";
import { unreadable } from "../../checking/index.js";
import { type AnyDerivation, type Judgment, postorder } from "../../kernel/index.js";
import { OPEN, type Source, count } from "../../notation/index.js";
import { type Answer, type Answers, readAnswers } from "./answers.js";
import type { Assignment, Exercise, FlawedTree } from "./assignment.js";
import { stepsEarned } from "./credit.js";
import { asksTheSame, fills, stopsEarly } from "./goals.js";
import { pointersIn } from "./wrong-step.js";

export type MarkVerdict = "right" | "wrong" | "incomplete" | "unreadable" | "missing";

export interface Remark {
  readonly source: Source;
  readonly diagnostic: Diagnostic;
}

/** An answer, with the file that holds it. */
export interface Attempt extends Answer {
  readonly source: Source;
}

export interface Mark {
  readonly exercise: Exercise;
  readonly verdict: MarkVerdict;
  readonly score: number;
  /** The answer that counts. */
  readonly attempt?: Attempt;
  /** Why the verdict is what it is, where the remarks do not say. */
  readonly reason?: string;
  readonly remarks: readonly Remark[];
  /** The kernel's, if the answer derives the goal. */
  readonly derivation?: AnyDerivation;
}

export interface Marking {
  /** In the order of the assignment. */
  readonly marks: readonly Mark[];
  /** Trees whose roots no exercise asks for. */
  readonly unasked: readonly Attempt[];
  /** Syntax errors that lie in no answer to an exercise. */
  readonly remarks: readonly Remark[];
  /** One for each file that could not be read at all, such as a PDF document. */
  readonly refusals: readonly Remark[];
}

export interface MarkingOptions {
  /** The exercises that give partial credit, each with its model solution. */
  readonly models?: ReadonlyMap<Exercise, AnyDerivation>;
}

export function mark(
  { language, exercises }: Assignment,
  sources: readonly Source[],
  { models }: MarkingOptions = {},
): Marking {
  const isAsked = (judgment: Judgment): boolean =>
    exercises.some(({ goal }) => asksTheSame(language, judgment, goal));
  const files: (Answers & { source: Source })[] = [];
  const refusals: Remark[] = [];
  for (const source of sources) {
    const read = readAnswers(language, source, isAsked);
    if (E.isRight(read)) files.push({ source, ...read.right });
    else refusals.push({ source, diagnostic: unreadable(read.left[0]) });
  }
  const attempts = files.flatMap(({ source, answers }) => answers.map((it) => ({ ...it, source })));
  const marks = exercises.map((exercise) => {
    const answers = attempts.filter((it) => isAnswer(it, exercise));
    if (exercise.flawed) return markPointers(exercise, exercise.flawed, answers);
    const tried = answers.map((it) => markDerivation(exercise, it, models?.get(exercise)));
    const best = tried.reduce((a, b) => (isBetter(b, a) ? b : a), missing(exercise));
    if (best.verdict !== "missing") return best;
    return markNearMiss(exercise, attempts, exercises) ?? best;
  });

  const others = attempts.filter(
    (it) =>
      !exercises.some((exercise) => isAnswer(it, exercise)) &&
      !marks.some(({ attempt }) => attempt === it),
  );
  return {
    marks,
    unasked: others.filter(({ root }) => root.judgment !== undefined),
    remarks: [...files, ...others].flatMap(syntaxErrorsOf),
    refusals,
  };
}

/** Sums are rounded, since tenths do not add up exactly. */
export function totalOf(scores: readonly number[]): number {
  return Math.round(100 * scores.reduce((a, b) => a + b, 0)) / 100;
}

export function pointsOf({ exercises }: Assignment): number {
  return totalOf(exercises.map(({ points }) => points));
}

function isAnswer({ root }: Attempt, { goal }: Exercise): boolean {
  return root.judgment !== undefined && fills(root.judgment, goal);
}

function missing(exercise: Exercise): Mark {
  return { exercise, verdict: "missing", score: 0, remarks: [] };
}

function syntaxErrorsOf({ source, errors }: Pick<Attempt, "source" | "errors">): Remark[] {
  return errors.map((error) => ({ source, diagnostic: unreadable(error) }));
}

const WORST_FIRST: readonly MarkVerdict[] = [
  "missing",
  "unreadable",
  "incomplete",
  "wrong",
  "right",
];

function isBetter(a: Mark, b: Mark): boolean {
  if (a.score !== b.score) return a.score > b.score;
  return WORST_FIRST.indexOf(a.verdict) > WORST_FIRST.indexOf(b.verdict);
}

function markDerivation(
  exercise: Exercise,
  attempt: Attempt,
  model: AnyDerivation | undefined,
): Mark {
  const { source, root, errors } = attempt;
  const { language, points } = exercise;
  const { derivation, diagnostics } = checkTree(language, root);
  // Full marks rest on the kernel's derivation, not on the lack of complaints.
  const isValid = derivation !== undefined && errors.length === 0;
  if (isValid && !stopsEarly(language, derivation.conclusion, exercise.goal)) {
    return { exercise, verdict: "right", score: points, attempt, remarks: [], derivation };
  }
  if (root.rule === OPEN && root.premises.length === 0 && errors.length === 0) {
    return { ...missing(exercise), attempt };
  }

  let verdict: MarkVerdict = diagnostics.some((it) => it.kind === "wrong") ? "wrong" : "incomplete";
  if (errors.length > 0 || postorder(root).some((it) => !it.judgment)) verdict = "unreadable";
  const remarks = [
    ...syntaxErrorsOf(attempt),
    ...diagnostics.map((diagnostic) => ({ source, diagnostic })),
  ].sort((a, b) => a.diagnostic.start - b.diagnostic.start);
  const early = isValid ? "the run stops where a step is still possible" : undefined;
  if (model === undefined) return { exercise, verdict, score: 0, attempt, reason: early, remarks };

  const earned = Math.min(stepsEarned(language, model, root, diagnostics), model.size - 1);
  const score = Math.floor((Math.round(100 * points) * earned) / model.size) / 100;
  const share = `it earns ${earned} of the ${count(model.size, "step")} of the model solution`;
  const reason = early === undefined ? share : `${early}; ${share}`;
  return { exercise, verdict, score, attempt, reason, remarks };
}

/** For a tree that starts from the right question, but ends in another output than was given. */
function markNearMiss(
  exercise: Exercise,
  attempts: readonly Attempt[],
  exercises: readonly Exercise[],
): Mark | undefined {
  const attempt = attempts.find(
    (it) =>
      it.root.judgment !== undefined &&
      asksTheSame(exercise.language, it.root.judgment, exercise.goal) &&
      !exercises.some((other) => isAnswer(it, other)),
  );
  if (attempt === undefined) return undefined;
  const { remarks } = markDerivation(exercise, attempt, undefined);
  const reason = "the root of your tree has another result than the exercise states";
  return { exercise, verdict: "wrong", score: 0, attempt, reason, remarks };
}

/** All copies of the tree count together, or a student could point at each step in turn. */
function markPointers(
  exercise: Exercise,
  { root, wrongStep }: FlawedTree,
  attempts: readonly Attempt[],
): Mark {
  const pointers = attempts.flatMap((attempt) =>
    pointersIn(attempt.root, root).map((it) => ({ ...it, attempt })),
  );
  const attempt = pointers.at(0)?.attempt ?? attempts.at(0);
  const none = { ...missing(exercise), attempt };
  if (attempt === undefined) return none;
  if (attempt.errors.length > 0) {
    return { ...none, verdict: "unreadable", remarks: syntaxErrorsOf(attempt) };
  }
  const steps = new Set(pointers.map(({ step }) => step));
  if (steps.size === 0) {
    return { ...none, reason: "put `?` for the rule of the wrong step, and change nothing else" };
  }
  if (steps.size > 1) {
    return { ...none, verdict: "wrong", reason: `you marked ${steps.size} steps, not one` };
  }
  if (steps.has(wrongStep)) return { ...none, verdict: "right", score: exercise.points };
  const { line } = attempt.source.positionOf(pointers[0].copy.start);
  return {
    ...none,
    verdict: "wrong",
    reason: `the step that you marked, on line ${line}, is right`,
  };
}
