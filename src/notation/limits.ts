/** The limits on what is read. They keep reading and checking within a heap of 1 GB. */
import type { ReadError } from "./source.js";

export const readingLimits = {
  /** Of a file, also once every `$NAME` in it is written out. */
  megabytes: 128,
  /** The steps of a file, and the distinct subterms of its judgments. */
  parts: 3_000_000,
  definitions: 10_000,
  /** The items of a file's preambles. */
  declarations: 1_000,
  openGoals: 10_000,
  /** After this many syntax errors, or wrong steps, the rest of a file is left. */
  errors: 1_000,
  /** The characters that may be tried in vain, in looking for the step after an error. */
  retried: 8_000_000,
  /** The tokens of one judgment or program. */
  symbols: 300_000,
  listItems: 10_000,
  digits: 1_000_000,
  nameLength: 1_000,
  /** Of a string in JSON. */
  stringLength: 8_000_000,
} as const;

/** Ends the reading of a text at once, for a fault that no other reading of it can avoid. */
export class Unreadable extends Error {
  constructor(
    message: string,
    readonly place: Pick<ReadError, "start" | "end">,
  ) {
    super(message);
  }

  get error(): ReadError {
    return { start: this.place.start, end: this.place.end, message: this.message };
  }
}

/** Ends the reading of a whole file. The reader that catches it knows the place. */
export class PastLimit extends Error {}

/** "more than 10,000 open goals, which is the limit" */
export function moreThan(limit: number, things: string): string {
  return `more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ",")} ${things}, which is the limit`;
}
