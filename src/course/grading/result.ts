/** What one submission came to, as plain data that can pass between threads. */
import { diagnosticLines, printable } from "../../checking/index.js";
import { Printer, count, quote } from "../../notation/index.js";
import type { Assignment } from "./assignment.js";
import {
  type Mark,
  type MarkVerdict,
  type MarkingOptions,
  type Remark,
  mark,
  totalOf,
} from "./marking.js";
import type { Student } from "./roster.js";
import type { Texts, Unread } from "./texts.js";

export interface WrongStep {
  readonly rule: string;
  readonly message: string;
  /** `FILE:LINE` */
  readonly place: string;
}

export interface ExerciseResult {
  readonly verdict: MarkVerdict;
  readonly score: number;
  readonly feedback: readonly string[];
  readonly wrongSteps: readonly WrongStep[];
}

export interface Result {
  /** In the order of the assignment. */
  readonly exercises: readonly ExerciseResult[];
  readonly total: number;
  /** Why all or some of it was not marked. */
  readonly note?: string;
  /** On what belongs to no exercise. */
  readonly feedback: readonly string[];
}

export interface Row extends Result {
  readonly student: Student;
}

/** Feedback stays of a size that a person would read. */
const MOST_REMARKS = 10;
const MOST_NOTES = 3;

export function assess(assignment: Assignment, texts: Texts, options?: MarkingOptions): Result {
  const { marks, unasked, remarks, refusals } = mark(assignment, texts.sources, options);
  const unread = [
    ...texts.unread,
    ...refusals.map(({ source, diagnostic }) => ({
      name: source.name,
      reason: diagnostic.message,
    })),
  ];
  const printer = new Printer(assignment.language.notation);
  const others = unasked.slice(0, MOST_REMARKS).flatMap(({ source, root: { start, judgment } }) => {
    const { line, column } = source.positionOf(start);
    const place = `${source.name}:${line}:${column}`;
    return judgment
      ? printable(`${place}: no exercise asks for ${quote(printer.print(judgment))}`)
      : [];
  });

  let note = noteOn(unread);
  if (marks.every(({ attempt }) => attempt === undefined)) {
    const isEmpty = texts.sources.length === 0;
    note ??= isEmpty ? "it is empty: there is no file" : "no answer to any exercise was found";
  }
  return {
    exercises: marks.map(resultOf),
    total: totalOf(marks.map(({ score }) => score)),
    note,
    feedback: [...others, ...remarkLines(remarks)],
  };
}

/** For a submission whose marking did not come to an end. */
export function unmarked({ exercises }: Assignment, note: string): Result {
  const nothing = { verdict: "unreadable", score: 0, feedback: [], wrongSteps: [] } as const;
  return { exercises: exercises.map(() => nothing), total: 0, note: printable(note), feedback: [] };
}

function noteOn(unread: readonly Unread[]): string | undefined {
  const notes = unread.slice(0, MOST_NOTES).map(({ name, reason }) => `${name}: ${reason}`);
  if (unread.length > MOST_NOTES) notes.push(count(unread.length - MOST_NOTES, "more file"));
  return printable(notes.join("; ")) || undefined;
}

function resultOf({ verdict, score, reason, remarks }: Mark): ExerciseResult {
  const sentence = reason && `${reason[0].toUpperCase()}${reason.slice(1)}.`;
  const wrongSteps = remarks.flatMap(({ source, diagnostic: { kind, rule, message, start } }) =>
    kind === "wrong" && rule !== undefined
      ? { rule, message, place: `${source.name}:${source.positionOf(start).line}` }
      : [],
  );
  const feedback = [...(sentence ? [sentence] : []), ...remarkLines(remarks)];
  return { verdict, score, feedback, wrongSteps };
}

function remarkLines(remarks: readonly Remark[]): string[] {
  const lines = remarks
    .slice(0, MOST_REMARKS)
    .flatMap(({ source, diagnostic }) => diagnosticLines(source, diagnostic));
  if (remarks.length > MOST_REMARKS) lines.push(`and ${remarks.length - MOST_REMARKS} more`);
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}
