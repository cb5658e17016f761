/** Input text, and places in it. */
import { inStretches } from "./stretches.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text that cannot be read, with the place at fault. */
export interface ReadError extends Span {
  readonly message: string;
  readonly hint?: string;
}

export interface Position {
  /** Both count from 1. Columns count characters, not bytes or UTF-16 units. */
  readonly line: number;
  readonly column: number;
}

/** The position of one offset in so many is remembered. */
const STRIDE = 1024;
const LONGEST_HALF_LINE = 8192;

/** A text as it was written, but for its byte-order mark and its line ends. */
export class Source {
  readonly text: string;
  private readonly milestones: Position[] = [{ line: 1, column: 1 }];

  constructor(
    readonly name: string,
    text: string,
  ) {
    this.text = withPlainLineEnds(text.replace(/^\uFEFF+/, ""));
  }

  positionOf(offset: number): Position {
    const { milestones } = this;
    const within = Math.max(0, Math.min(offset, this.text.length));
    const nearest = Math.floor(within / STRIDE);
    for (let i = milestones.length; i <= nearest; i++) {
      milestones.push(this.advance(milestones[i - 1], (i - 1) * STRIDE, i * STRIDE));
    }
    return this.advance(milestones[nearest], nearest * STRIDE, within);
  }

  /** The line that holds `offset`, without its line break. Of a huge line, the part around it. */
  lineAround(offset: number): Span {
    const before = this.text.slice(Math.max(0, offset - LONGEST_HALF_LINE), offset);
    const [after] = this.text.slice(offset, offset + LONGEST_HALF_LINE).split("\n", 1);
    const column = before.length - before.lastIndexOf("\n") - 1;
    return { start: offset - column, end: offset + after.length };
  }

  private advance({ line, column }: Position, from: number, to: number): Position {
    for (let at = from; at < to; at++) {
      const code = this.text.charCodeAt(at);
      if (code === 10) {
        line++;
        column = 1;
      } else if (code < 0xdc00 || code > 0xdfff) column++;
    }
    return { line, column };
  }
}

function withPlainLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  // A file that has been converted twice has two CRs before each LF.
  return inStretches(text, (stretch) =>
    ["\r\r\n", "\r\n", "\r"].reduce((it, end) => it.split(end).join("\n"), stretch),
  );
}

/** Output text, made a line at a time so that a long one is never held whole. */
export type Lines = Iterable<string, void, undefined>;
