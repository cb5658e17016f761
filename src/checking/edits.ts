import type { Span } from "../notation/index.js";

export interface Edit extends Span {
  readonly text: string;
}

/** A new text, and where the step that was changed now starts. */
export interface Revision {
  readonly text: string;
  readonly at: number;
}

/** `edits` are in the order of the text, and do not overlap. The offset `at` moves with them. */
export function edited(text: string, at: number, edits: readonly Edit[]): Revision {
  const kept = (i: number): string => text.slice(edits[i].end, edits.at(i + 1)?.start);
  const growth = edits
    .filter(({ start }) => start < at)
    .reduce((sum, it) => sum + it.text.length - (it.end - it.start), 0);
  const changed = edits.map((it, i) => it.text + kept(i)).join("");
  return { text: text.slice(0, edits.at(0)?.start) + changed, at: at + growth };
}
