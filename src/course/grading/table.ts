/** The class's marks, as CSV. */
import { stringify } from "csv-stringify/sync";
import type { Assignment } from "./assignment.js";
import type { Row } from "./result.js";

/** A last column, `note`, is there only if some submission was not marked in full. */
export function marksCsv({ exercises }: Assignment, rows: readonly Row[]): string {
  const hasNotes = rows.some(({ note }) => note !== undefined);
  const last = (cell: string): string[] => (hasNotes ? [cell] : []);
  const head = ["student", ...exercises.map(({ name }) => name), "total", ...last("note")];
  const body = rows.map((row) => [
    row.student.name,
    ...row.exercises.map(({ score }) => score),
    row.total,
    ...last(row.note ?? ""),
  ]);
  return csv([head, ...body], true);
}

/** It has no line break at its end. */
export function csv(records: readonly (readonly (string | number)[])[], asText: boolean): string {
  // A spreadsheet in much of Europe would cut a bare cell at `;`, and the rest could be a formula.
  return stringify([...records], { escape_formulas: asText, quoted_match: /[;\t]/, eof: false });
}
