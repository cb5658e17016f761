/** Fills in Moodle's grading worksheet. */
import type { Assignment } from "./assignment.js";
import { pointsOf } from "./marking.js";
import type { Row } from "./result.js";
import type { Student } from "./roster.js";
import { csv } from "./table.js";
import type { Worksheet, WorksheetRow } from "./worksheet.js";

export interface Filled {
  readonly csv: string;
  /** Those who have marks, and no row of their own in the worksheet. */
  readonly unplaced: readonly Student[];
}

/** Grades are scaled to the worksheet's maximum. Who handed nothing in keeps the grade they had. */
export function fillWorksheet(
  assignment: Assignment,
  sheet: Worksheet,
  rows: readonly Row[],
): Filled {
  const find = finderIn(sheet);
  const claims = new Map<WorksheetRow, Row[]>();
  for (const row of rows) {
    for (const place of find(row.student)) claims.set(place, [...(claims.get(place) ?? []), row]);
  }
  const placed = new Set<Row>();
  const body = sheet.rows.map((place) => {
    const cells = place.cells.map((it, i) => (i === sheet.comments ? it : asText(it)));
    const [row, ...rivals] = claims.get(place) ?? [undefined];
    if (row === undefined || rivals.length > 0) return cells;
    placed.add(row);
    const share = row.total / pointsOf(assignment) || 0;
    cells[sheet.grade] = (share * place.maximum).toFixed(2).replace(".", sheet.decimalMark);
    if (sheet.comments !== undefined) cells[sheet.comments] ||= commentOn(assignment, row);
    return cells;
  });
  const unplaced = rows.filter((row) => !placed.has(row)).map(({ student }) => student);
  return { csv: csv([sheet.head, ...body], false), unplaced };
}

/** The full name follows the identifier. After it come e-mail addresses, numbers and teams. */
function finderIn({ rows, identifier, grade }: Worksheet): (student: Student) => WorksheetRow[] {
  const key = (text: string): string =>
    text
      .normalize("NFKC")
      .replace(/[\s_]+/g, " ")
      .trim()
      .toLowerCase();
  const known = rows.map((row) => ({
    row,
    names: row.cells.slice(identifier + 1, grade).map(key),
  }));
  const named = (name: string, from: number): WorksheetRow[] => {
    const wanted = key(name);
    return wanted
      ? known.filter(({ names }) => names.includes(wanted, from)).map(({ row }) => row)
      : [];
  };
  return ({ name, moodle }) => {
    if (moodle === undefined) {
      const matches = named(name, 0);
      return matches.length === 1 ? matches : [];
    }
    // A team's folder has the team's number, which may be some participant's too.
    const team = named(moodle.name, 1);
    return team.length > 0 ? team : rows.filter(({ id }) => id === moodle.id);
  };
}

/** Moodle shows it as HTML, so it has no text from the student. */
function commentOn({ exercises }: Assignment, row: Row): string {
  const scores = exercises.map(
    ({ name, points }, i) => `${name}: ${row.exercises[i].score} of ${points}`,
  );
  return `Exercise ${scores.join(", ")}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Students write their own names and online texts. Moodle's `-`, for no date, must stay. */
function asText(cell: string): string {
  return /^[=+\-@＝＋－＠]./su.test(cell) ? `'${cell}` : cell;
}
