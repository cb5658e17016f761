/** Answers a query by its hints, and points at the phrase where they lead no further. */
import * as E from "fp-ts/lib/Either.js";
import { type AnyDerivation, type Judgment, unmetAtRoot } from "../kernel/index.js";
import type { Language, UnmetGoal } from "../languages/language.js";
import { Printer, type Source, quote, withoutHints } from "../notation/index.js";
import { Fuel, GaveUp, fuelFor } from "../search/index.js";
import { diagnosticLines } from "./display.js";
import type { NoAnswer } from "./query.js";

/** The text of a query. */
export interface Origin {
  readonly source: Source;
  /** The query again, with the places of its phrases among its hints. */
  readonly located: () => Judgment | undefined;
}

/** Gives nothing for a query that is left to the search, as an ill-formed one is. */
export function followHints(
  language: Language,
  query: Judgment,
  fuel = fuelFor(language),
  origin?: Origin,
): E.Either<NoAnswer, AnyDerivation> | undefined {
  const { guide } = language;
  if (guide === undefined || unmetAtRoot(language, withoutHints(query))) return undefined;
  const printer = new Printer(language.notation);
  try {
    const found = guide(language, query, new Fuel(fuel));
    if (found === undefined || E.isRight(found)) return found;
    const located = origin?.located();
    const again = located && guide(language, located, new Fuel(fuel));
    const unmet = again && E.isLeft(again) ? again.left : found.left;
    return E.left({ kind: "not-derivable", lines: unmetLines(printer, unmet, origin?.source) });
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    const lines = [`gave up: ${printer.print(withoutHints(query))}`, `  ${error.message}`];
    return E.left({ kind: "gave-up", lines });
  }
}

function unmetLines(printer: Printer, unmet: UnmetGoal, source: Source | undefined): string[] {
  const { message, hints, ...explanation } = unmet.explain((term) => quote(printer.print(term)));
  const goal = unmet.goal ? [`the goal there is ${quote(printer.print(unmet.goal))}`] : [];
  const notes = [...goal, ...explanation.notes];
  if (source === undefined) {
    const details = [...notes.map((it) => `  note: ${it}`), ...hints.map((it) => `  hint: ${it}`)];
    return [`not derivable with the hints given: ${message}`, ...details];
  }
  const start = source.text.search(/\S/);
  const place = unmet.place ?? { start, end: source.text.length };
  return diagnosticLines(source, { kind: "unmet", ...place, message, notes, hints }).slice(0, -1);
}
