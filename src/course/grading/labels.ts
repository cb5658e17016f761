/** The lines `exercise NAME POINTS`, which stand between the trees of a file. */
import { LABEL, type Span } from "../../notation/index.js";

export interface Word extends Span {
  readonly text: string;
}

export interface Label extends Span {
  /** What follows the word `exercise`. */
  readonly words: readonly Word[];
}

const LINE = new RegExp(`^[^\\S\\n]*${LABEL.source}`, "gim");

/** `code` has no comments. */
export function labelsIn(code: string): Label[] {
  return [...code.matchAll(LINE)].map((line) => {
    const [keyword, ...words] = [...line[0].matchAll(/\S+/g)].map(({ 0: text, index }) => ({
      text,
      start: line.index + index,
      end: line.index + index + text.length,
    }));
    return { start: keyword.start, end: (words.at(-1) ?? keyword).end, words };
  });
}

/** `text` with spaces for `spans`, which are in order and each within a line. Offsets stay. */
export function blankOut(text: string, spans: readonly Span[]): string {
  const pieces = spans.map(
    ({ start, end }, i) => text.slice(spans[i - 1]?.end ?? 0, start) + " ".repeat(end - start),
  );
  return pieces.join("") + text.slice(spans.at(-1)?.end ?? 0);
}
