/** What each student is told. */
import { printable } from "../../checking/index.js";
import type { Assignment } from "./assignment.js";
import { type MarkVerdict, pointsOf } from "./marking.js";
import type { Row } from "./result.js";
import { type Student, claim } from "./roster.js";

export const VERDICTS: Readonly<Record<MarkVerdict, string>> = {
  right: "right",
  wrong: "wrong",
  incomplete: "incomplete",
  unreadable: "unreadable",
  missing: "no answer",
};

export function* feedbackLines(assignment: Assignment, row: Row): Iterable<string> {
  const indented = (lines: readonly string[]): string[] => lines.map((it) => it && `  ${it}`);
  yield `${row.student.name}: ${row.total} of ${pointsOf(assignment)}`;
  if (row.note !== undefined) yield `note: ${row.note}`;
  for (const [i, { name, points }] of assignment.exercises.entries()) {
    const { verdict, score, feedback } = row.exercises[i];
    yield* ["", printable(`Exercise ${name}: ${VERDICTS[verdict]}, ${score} of ${points}`)];
    yield* indented(feedback);
  }
  if (row.feedback.length > 0) yield* ["", "Outside these answers", ...indented(row.feedback)];
}

/** In code points, which leaves room within the 255 bytes that file systems allow. */
const LONGEST_NAME = 45;

/** Names that any system takes, and that lead out of no folder. Moodle matches its own back. */
export function feedbackFileNames(students: readonly Student[]): string[] {
  const safe = (name: string): string =>
    Array.from(name.replace(/[/\\:*?"<>|]|^[.-]/g, "_"))
      .slice(0, LONGEST_NAME)
      .join("") || "_";
  const taken = new Set<string>();
  return students.map(({ name, moodle }) => {
    const stem = moodle
      ? `${safe(moodle.name)}_${moodle.id}_assignsubmission_file_feedback`
      : safe(name);
    return `${claim(stem, taken)}.txt`;
  });
}
