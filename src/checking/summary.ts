/** A checked file as plain data: what `vdash check --json` prints and the library returns. */
import type { CheckedFile, FileVerdict } from "./check-file.js";
import type { Diagnostic } from "./diagnostic.js";

export interface CheckError {
  /** Where the node or the fault starts. Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** The rule of a wrong node, and `null` for an error of another kind. */
  readonly rule: string | null;
  /** What is wrong, then any notes and hints, each on a line of its own. */
  readonly message: string;
}

export interface OpenGoal {
  readonly line: number;
  readonly column: number;
  readonly judgment: string;
}

export interface FileSummary {
  readonly file: string;
  readonly verdict: FileVerdict;
  readonly nodes: number;
  readonly errors: readonly CheckError[];
  readonly openGoals: readonly OpenGoal[];
}

export function summarise({ source, verdict, nodes, diagnostics }: CheckedFile): FileSummary {
  const asError = ({ start, rule, message, notes = [], hints = [] }: Diagnostic): CheckError => ({
    ...source.positionOf(start),
    rule: rule ?? null,
    message: [
      message,
      ...notes.map((it) => `note: ${it}`),
      ...hints.map((it) => `hint: ${it}`),
    ].join("\n"),
  });
  return {
    file: source.name,
    verdict,
    nodes,
    errors: diagnostics.filter(({ kind }) => kind !== "open").map(asError),
    openGoals: diagnostics
      .filter(({ kind }) => kind === "open")
      .map(({ start, message }) => ({ ...source.positionOf(start), judgment: message })),
  };
}
