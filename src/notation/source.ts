/** Input text, and places in it. */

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

export class Source {
  readonly text: string;
  private lineStarts: number[] | undefined;

  constructor(
    readonly name: string,
    text: string,
  ) {
    this.text = text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  }

  positionOf(offset: number): Position {
    const starts = (this.lineStarts ??= this.findLineStarts());
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    const before = this.text.slice(starts[low], offset);
    const pairs = before.match(/[\uD800-\uDBFF]/g)?.length ?? 0;
    return { line: low + 1, column: before.length - pairs + 1 };
  }

  /** The line that holds `offset`, without its line break. */
  lineAround(offset: number): Span {
    const start = offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
    const end = this.text.indexOf("\n", offset);
    return { start, end: end < 0 ? this.text.length : end };
  }

  private findLineStarts(): number[] {
    const starts = [0];
    for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) {
      starts.push(at + 1);
    }
    return starts;
  }
}

/** Bytes as text: UTF-16 if a byte-order mark or the zero bytes show it, else UTF-8. */
export function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  return new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8").decode(bytes);
}

/** Output text, made a line at a time so that a long one is never held whole. */
export type Lines = Iterable<string, void, undefined>;
