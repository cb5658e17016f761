import { join, resolve, sep } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { diagnosticLines, printable, unreadable } from "../../checking/index.js";
import { type Assignment, readAssignment } from "../../course/grading/assignment.js";
import { feedbackFileNames, feedbackLines } from "../../course/grading/feedback.js";
import { gradescopeJson } from "../../course/grading/gradescope.js";
import { modelsFor } from "../../course/grading/models.js";
import { fillWorksheet } from "../../course/grading/moodle.js";
import type { Row } from "../../course/grading/result.js";
import { summaryLines } from "../../course/grading/summary.js";
import { marksCsv } from "../../course/grading/table.js";
import { readWorksheet } from "../../course/grading/worksheet.js";
import { Source } from "../../notation/index.js";
import { orUsageError } from "../arguments.js";
import { findClass } from "../grading/class.js";
import { markClass } from "../grading/markers.js";
import { makeFolder, print, readText, save, warn } from "../io.js";
import type { Setup } from "../setup.js";
import { Status, UsageError } from "../status.js";

export interface GradeOptions {
  readonly language?: string;
  readonly partial?: boolean;
  readonly solutions?: string;
  readonly feedback?: string;
  readonly summary?: string;
  readonly gradescope?: string;
  readonly moodle?: string;
  readonly time: number;
  readonly jobs?: number;
}

export async function grade(
  { shelf, entry }: Setup,
  assignmentPath: string,
  classPath: string,
  options: GradeOptions,
): Promise<Status> {
  const { language, partial = false, feedback, summary, gradescope, moodle } = options;
  if (language !== undefined) orUsageError(shelf.find(language));
  const source = await readSource(assignmentPath);
  const read = readAssignment(source, { language, find: shelf.find });
  if (E.isLeft(read)) {
    warn(read.left.flatMap((error) => diagnosticLines(source, unreadable(error))));
    return Status.unusable;
  }
  const assignment = read.right;
  const solutions =
    options.solutions === undefined ? undefined : await readSource(options.solutions);
  const worksheet =
    moodle === undefined ? undefined : orUsageError(readWorksheet(await readSource(moodle)));
  const filledPath = moodle?.replace(/(\.csv)?$/i, "-marked.csv");
  const inputs = [assignmentPath, options.solutions, moodle].filter((it) => it !== undefined);
  const outputs = [feedback, summary, gradescope].filter((it) => it !== undefined);
  refuseOverwriting(outputs, [classPath, ...inputs]);
  warn(doubtsAbout(assignment, solutions, partial));

  const found = await findClass(classPath, {
    isOneStudent: gradescope !== undefined,
    except: [...inputs, ...(filledPath ? [filledPath] : [])],
  });
  const briefing = { assignment: source, language, partial, solutions, archive: found.archive };
  const rows = await markClass(assignment, found, {
    entry,
    briefing,
    seconds: options.time,
    jobs: options.jobs,
  });

  if (!outputs.includes("-")) await print([marksCsv(assignment, rows)]);
  if (feedback !== undefined) await saveFeedback(feedback, assignment, rows);
  if (summary !== undefined) await save(summary, summaryLines(assignment, rows));
  if (gradescope !== undefined) await save(gradescope, [gradescopeJson(assignment, rows[0])]);
  if (worksheet !== undefined && filledPath !== undefined) {
    const { csv, unplaced } = fillWorksheet(assignment, worksheet, rows);
    await save(filledPath, [csv]);
    warn(
      unplaced.map(({ name }) => `vdash: warning: the worksheet has no row of its own for ${name}`),
    );
    warn([`wrote ${filledPath}`]);
  }
  return Status.ok;
}

async function readSource(path: string): Promise<Source> {
  const text = await readText(path);
  if (E.isLeft(text)) throw new UsageError(`cannot read ${path}: ${text.left}`);
  return new Source(path, text.right);
}

/** Feedback for `student-1.txt` would take that file's place, and the next run would mark it. */
function refuseOverwriting(outputs: readonly string[], inputs: readonly string[]): void {
  for (const output of outputs.filter((it) => it !== "-")) {
    const input = inputs.find((it) => (resolve(output) + sep).startsWith(resolve(it) + sep));
    if (input !== undefined) {
      throw new UsageError(
        `cannot write ${output}: choose a place outside ${input}, which is read`,
      );
    }
  }
}

/** A slip in the assignment would otherwise show only as a column of zeros. */
function doubtsAbout(
  assignment: Assignment,
  solutions: Source | undefined,
  partial: boolean,
): string[] {
  const { source } = assignment;
  return [...modelsFor(assignment, solutions)].flatMap(([{ name, start }, model]) => {
    if (E.isRight(model) || (model.left.kind !== "not-derivable" && !partial)) return [];
    const doubt =
      model.left.kind === "not-derivable"
        ? "is not derivable"
        : "gives no partial credit, as no solution was found: give one with --solutions";
    const { line, column } = source.positionOf(start);
    return printable(`${source.name}:${line}:${column}: warning: exercise ${name} ${doubt}`);
  });
}

async function saveFeedback(
  folder: string,
  assignment: Assignment,
  rows: readonly Row[],
): Promise<void> {
  await makeFolder(folder);
  const names = feedbackFileNames(rows.map(({ student }) => student));
  for (const [i, row] of rows.entries()) {
    await save(join(folder, names[i]), feedbackLines(assignment, row));
  }
}
