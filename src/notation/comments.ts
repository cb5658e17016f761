import type { ReadError } from "./source.js";
import { blank, tidied, withoutFence } from "./tidy.js";

const MOST_PIECES = 4096;

/**
 * `written`, tidied and with its comments and any code fence blanked out, so that every offset
 * stays as it was. `(* … *)` nests. One that is never closed takes the rest of the text, and is an error.
 */
export function blankComments(
  written: string,
  tidy = tidied,
): { code: string; unclosed?: ReadError } {
  const text = tidy(written);
  const done: string[] = [];
  const pieces: string[] = [];
  const opener = /\/\/[^\n]*|\(\*/g;
  let copied = 0;
  let unclosed: ReadError | undefined;
  for (let found = opener.exec(text); found !== null; found = opener.exec(text)) {
    const start = found.index;
    const end = found[0] === "(*" ? endOfBlock(text, start) : opener.lastIndex;
    if (end === undefined) {
      unclosed = {
        start,
        end: start + 2,
        message: "this comment is never closed: expected `*)`",
        hint: "`(*` always opens a comment: if none is meant, write `( *`",
      };
    }
    pieces.push(text.slice(copied, start), blank(text.slice(start, end)));
    if (pieces.length > MOST_PIECES) done.push(pieces.splice(0).join(""));
    copied = opener.lastIndex = end ?? text.length;
  }
  const code = copied === 0 ? text : [...done, ...pieces, text.slice(copied)].join("");
  return { code: withoutFence(code), unclosed };
}

function endOfBlock(text: string, start: number): number | undefined {
  const mark = /\(\*|\*\)/g;
  mark.lastIndex = start;
  for (let depth = 0; mark.test(text);) {
    depth += text[mark.lastIndex - 1] === "*" ? 1 : -1;
    if (depth === 0) return mark.lastIndex;
  }
  return undefined;
}
