/** Proof trees and rules, ready to be drawn in any format. */
import type { Clause } from "../kernel/index.js";
import type { Printer } from "../notation/index.js";

export interface Figure {
  readonly conclusion: string;
  /** A figure without a rule has no bar: it is a premise, or the name of another part. */
  readonly rule?: string;
  readonly conditions?: readonly string[];
  readonly premises: readonly Figure[];
}

export function ruleFigure(printer: Printer, rule: string, clause: Clause): Figure {
  return {
    conclusion: printer.print(clause.conclusion),
    rule,
    conditions: clause.where.map((condition) => printer.condition(condition)),
    premises: clause.premises.map((it) => ({ conclusion: printer.print(it), premises: [] })),
  };
}

/** The space between two premises, in characters. */
export const GAP = 4;
