/** Lays diagnostics out as text. */
import { widthOf } from "../notation/width.js";
import { type Source, count } from "../notation/index.js";
import type { CheckedFile } from "./check-file.js";
import type { Diagnostic, Marked } from "./diagnostic.js";

const LABELS: Readonly<Record<Diagnostic["kind"], string>> = {
  unreadable: "cannot read",
  wrong: "wrong step",
  open: "open goal",
  empty: "nothing to check",
  unmet: "not derivable with the hints given",
};

/** Characters kept on each side of the marked part of a long line, and of that part itself. */
const CONTEXT = 70;
const LONGEST_MARK = 100;

export function diagnosticLines(source: Source, diagnostic: Diagnostic): string[] {
  const { kind, message, figure, comparison, notes = [], hints = [] } = diagnostic;
  const { line, column } = source.positionOf(diagnostic.start);
  const headline = `${source.name}:${line}:${column}: ${LABELS[kind]}: ${message}`;
  if (kind === "open") return [printable(headline)];

  const details = [
    ...(comparison ? underlined("expected  ", comparison.expected) : []),
    ...(comparison ? underlined("found     ", comparison.found) : []),
    ...notes.map((note) => `note: ${note}`),
    ...hints.map((hint) => `hint: ${hint}`),
  ];
  const drawn = figure
    ? ["", ...figure.map((row) => `    ${row}`), ...(details.length > 0 ? [""] : [])]
    : [];
  const body = [...excerpt(source, diagnostic, line), ...drawn, ...details];
  return [headline, ...body.map((row) => row && `  ${row}`), ""].map(printable);
}

/** Every diagnostic of a file, then its verdict. */
export function* fileLines(file: CheckedFile): Iterable<string> {
  for (const diagnostic of file.diagnostics) yield* diagnosticLines(file.source, diagnostic);
  yield printable(`${file.source.name}: ${file.verdict} (${tally(file)})`);
}

function tally({ verdict, nodes, derivations, diagnostics }: CheckedFile): string {
  if (verdict === "valid") {
    return `${count(derivations.length, "derivation")}, ${count(nodes, "node")}`;
  }
  const some = (kind: Diagnostic["kind"], noun: string): string[] => {
    const n = diagnostics.filter((it) => it.kind === kind).length;
    return n > 0 ? [count(n, noun)] : [];
  };
  const faults = [
    ...some("unreadable", "error"),
    ...some("wrong", "wrong step"),
    ...some("open", "open goal"),
  ];
  return faults.join(", ") || "no derivation";
}

function excerpt(source: Source, { start, end, kind }: Diagnostic, line: number): string[] {
  const around = source.lineAround(start);
  const text = source.text.slice(around.start, around.end);
  if (kind === "empty" || text.trim() === "") return [];
  const marked = {
    text,
    start: start - around.start,
    end: Math.min(end, around.end) - around.start,
  };
  return underlined(`${line} | `, marked, `${" ".repeat(String(line).length)} | `);
}

function underlined(
  label: string,
  { text, start, end }: Marked,
  gutter = " ".repeat(label.length),
): string[] {
  const stop = Math.min(end, start + LONGEST_MARK);
  const lead = printable(
    (start > CONTEXT ? "… " : "") + text.slice(Math.max(0, start - CONTEXT), start),
  );
  const mark = printable(text.slice(start, stop));
  const rest = text.slice(stop, stop + CONTEXT) + (text.length > stop + CONTEXT ? " …" : "");
  const carets = " ".repeat(widthOf(lead)) + "^".repeat(Math.max(1, widthOf(mark)));
  return [(label + lead + mark + rest).trimEnd(), gutter + carets];
}

/** Text from users must not steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll("\t", "  ").replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, "\uFFFD");
}
