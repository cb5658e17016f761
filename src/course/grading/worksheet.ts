/** Reads Moodle's grading worksheet. Its headers are in the user's language, so shapes count too. */
import { parse } from "csv-parse/sync";
import * as E from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { type Source, quote, withoutFence } from "../../notation/index.js";

export interface WorksheetRow {
  readonly id: string;
  readonly maximum: number;
  readonly cells: readonly string[];
}

export interface Worksheet {
  readonly head: readonly string[];
  readonly rows: readonly WorksheetRow[];
  /** Indices of columns. */
  readonly identifier: number;
  readonly grade: number;
  readonly comments: number | undefined;
  readonly decimalMark: string;
}

/** A cell whose text `read` gives a value for. */
function cell<A>(
  name: string,
  is: t.Is<A>,
  read: (text: string) => A | undefined,
): t.Type<A, string> {
  const validate: t.Validate<unknown, A> = (input, context) => {
    const value = t.string.is(input) ? read(input.normalize("NFKC").trim()) : undefined;
    return value === undefined ? t.failure(input, context) : t.success(value);
  };
  return new t.Type(name, is, validate, String);
}

const Identifier = cell("an identifier such as `Participant 7`", t.string.is, (text) =>
  /^\p{L}[^\d@]*(\d+)$/u.exec(text)?.at(1),
);
const Points = cell("a number of points", t.number.is, (text) =>
  /^\d{1,5}([.,]\d{1,5})?$/.test(text) ? Number(text.replace(",", ".")) : undefined,
);
const Participant = t.type({ id: Identifier, maximum: Points });
const Records = t.array(t.type({ record: t.array(t.string), info: t.type({ lines: t.number }) }));

interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

/** Moodle writes commas. A spreadsheet may have saved it again with another of these. */
const DELIMITERS = [",", ";", "\t"];

/** A failure starts with the file's name, and its line if there is one. */
export function readWorksheet({ name, text }: Source): E.Either<string, Worksheet> {
  const readings = DELIMITERS.map((delimiter) => linesOf(withoutFence(text), delimiter));
  const widthOf = (lines: readonly Line[]): number =>
    lines.find(({ cells }) => cells.some(isIdentifier))?.cells.length ?? 0;
  const lines = readings
    .flatMap((it) => (E.isRight(it) ? [it.right] : []))
    .reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a), []);
  const fail = (message: string, line?: Line): E.Either<string, never> =>
    E.left(`${name}${line ? `:${line.number}` : ""}: ${message}`);

  const isWide = ({ cells }: Line): boolean => cells.filter((it) => it.trim() !== "").length > 2;
  const first = lines.findIndex(isWide);
  const [head, body] = [lines.at(first)?.cells ?? [], lines.slice(first + 1)];
  const identifier =
    columnOf(head, "identifier") ?? body.at(0)?.cells.findIndex(isIdentifier) ?? -1;
  if (first < 0 || body.length === 0 || identifier < 0) {
    const broken = !text.includes("\0") && E.isLeft(readings[0]) ? `: ${readings[0].left}` : "";
    return fail(
      `expected Moodle's grading worksheet, as CSV with a row for each participant${broken}`,
    );
  }
  if (columnOf(head, "scale") !== undefined) {
    return fail("this assignment is graded on a scale: set its type of grade to points");
  }

  // The maximum is the last column that has one number all the way down, and the grade is before it.
  const isMaximum = (_: string, i: number): boolean =>
    body.every(({ cells }) => isPoints(cells[i]) && cells[i] === body[0].cells[i]);
  const maximum = columnOf(head, "maximum grade") ?? head.findLastIndex(isMaximum);
  const grade = columnOf(head, "grade") ?? maximum - 1;
  const isGrade = ({ cells }: Line): boolean => !cells.at(grade)?.trim() || isPoints(cells[grade]);
  if (maximum < 0 || grade < 0 || (columnOf(head, "grade") === undefined && !body.every(isGrade))) {
    return fail("expected the columns `Grade` and `Maximum Grade`", lines[first]);
  }

  const rows: WorksheetRow[] = [];
  for (const line of body) {
    const { cells } = line;
    const participant = Participant.decode({ id: cells[identifier], maximum: cells[maximum] });
    if (E.isLeft(participant)) {
      const [{ context, value }] = participant.left;
      const found = t.string.is(value) && value !== "" ? quote(value) : "nothing";
      return fail(`expected ${context[context.length - 1].type.name}, found ${found}`, line);
    }
    rows.push({ ...participant.right, cells: head.map((_, i) => cells.at(i) ?? "") });
  }
  const comments = columnOf(head, "feedback comments");
  const decimalMark = body[0].cells[maximum].includes(",") ? "," : ".";
  return E.right({ head, rows, identifier, grade, comments, decimalMark });
}

function linesOf(text: string, delimiter: string): E.Either<string, Line[]> {
  const options = {
    delimiter,
    info: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
  };
  try {
    const records = Records.decode(parse(text, { ...options, ltrim: true, rtrim: true }));
    if (E.isLeft(records)) return E.left("it is not a table");
    return E.right(
      records.right.map(({ record, info }) => ({ number: info.lines, cells: record })),
    );
  } catch (error) {
    return E.left(error instanceof Error ? error.message : String(error));
  }
}

function columnOf(head: readonly string[], title: string): number | undefined {
  const index = head.findIndex((it) => it.normalize("NFKC").trim().toLowerCase() === title);
  return index < 0 ? undefined : index;
}

function isIdentifier(text: string): boolean {
  return E.isRight(Identifier.decode(text));
}

function isPoints(text: string): boolean {
  return E.isRight(Points.decode(text));
}
