/** Undoes what word processors, web pages and input methods do to text, in any language. */
import { inStretches } from "./stretches.js";

/** Stands where text has shrunk. To JavaScript it is white space, and it has no width. */
export const FILLER = "\uFEFF";

/** Anything but ASCII, Greek letters, and those arrows and mathematical signs that need no care. */
const NOT_PLAIN = /[^\t\n -~¬×•…─□▷⟦-⟩\u0391-\u03c9\u2190-\u2211\u2213-\u2216\u2218-\u22ff]/;

/** Each of these keeps its length. A minus sign between spaces is read as it is. */
const FOLDS: readonly (readonly [RegExp, string | ((found: string) => string)])[] = [
  [/[\v\u2028\u2029]/g, "\n"],
  [/[\u0085\u00a0\u1680\u2000-\u200a\u202f\u205f\u2800\u3000]/g, " "],
  [/[\u2010-\u2015\ufe58\ufe63]|(?<=\S)\u2212|\u2212(?=\S)/g, "-"],
  [/[‘’‛′´ʹʼ]/g, "'"],
  [/[\uff01-\uff5e]/g, compatible],
  // The colour codes of a terminal, and a byte-order mark that was read as Windows-1252.
  // eslint-disable-next-line no-control-regex
  [/\x1b\[[\d;]{0,20}m|ï»¿/g, (found) => FILLER.repeat(found.length)],
  [/(?<=\()∗|∗(?=\))/g, "*"],
];

/** What cannot be seen, and the mark with which DOS ends a file. */
const INVISIBLE = "\\p{Default_Ignorable_Code_Point}\\cZ";
/** The italic, bold, sans-serif and typewriter letters in which formulas are set. */
const STYLED = "\\u210e\\u{1d400}-\\u{1d49b}\\u{1d5a0}-\\u{1d7d7}\\u{1d7e2}-\\u{1d7ff}";

type Pattern = "shrinks" | "heaped" | "leading" | "invisible" | "styled";

/** They are slow to compile, and most files need none. */
let patterns: Readonly<Record<Pattern, RegExp>> | undefined;

/**
 * `text` as it would have been typed: with plain spaces, hyphens, primes and letters, composed
 * accents, and nothing invisible. Every line and word keeps its offset.
 */
export function tidied(text: string): string {
  return NOT_PLAIN.test(text) ? inStretches(text, tidyStretch) : text;
}

function tidyStretch(stretch: string): string {
  const { shrinks, heaped, leading, invisible, styled } = (patterns ??= {
    shrinks: new RegExp(`[\\p{M}₀-₉${INVISIBLE}${STYLED}]`, "u"),
    heaped: new RegExp("\\p{M}{8}", "u"),
    leading: new RegExp(`^[${INVISIBLE}]*`, "u"),
    invisible: new RegExp(`[${INVISIBLE}]`, "gu"),
    styled: new RegExp(`[${STYLED}]|(?<=[\\p{L}'])[₀-₉]+`, "gu"),
  });
  const folded = FOLDS.reduce(
    (text, [pattern, by]) => text.replace(pattern, (it) => (typeof by === "string" ? by : by(it))),
    stretch,
  );
  if (!shrinks.test(folded)) return folded;
  return inLumps(folded, (lump) => {
    // To put a heap of accents in order takes quadratic time.
    if (!shrinks.test(lump) || heaped.test(lump.replace(invisible, ""))) return lump;
    const margin = FILLER.repeat(leading.exec(lump)?.[0].length ?? 0);
    return margin + lump.replace(invisible, "").replace(styled, compatible).normalize();
  });
}

/** Shortens each run of text that has no space or punctuation in it, and fills it up at its end. */
export function inLumps(text: string, shorten: (lump: string) => string): string {
  return text.replace(/[^ \t\n{};,]+/g, (lump) => {
    const short = shorten(lump);
    return short.length <= lump.length ? short.padEnd(lump.length, FILLER) : lump;
  });
}

function compatible(text: string): string {
  return text.normalize("NFKC");
}

/** Curly quotes as straight ones, on the lines that have no straight ones for them to stand in. */
export function withStraightQuotes(text: string): string {
  const straighten = (line: string): string =>
    line.includes('"') ? line : line.replace(/[“”„]/g, '"');
  return /[“”]/.test(text) ? inStretches(text, (it) => it.replace(/.+/g, straighten)) : text;
}

/** Blanks out a Markdown code fence around the whole, and the one word that may follow it. */
export function withoutFence(text: string): string {
  const opening = /^\s*(`{3,}|~{3,})(?: ?[\w.+-]*[^\S\n]*\n)?/.exec(text);
  if (opening === null) return text;
  const [{ length: start }, fence] = opening;
  const body = text.trimEnd();
  let end = body.length;
  while (end > start && body[end - 1] === fence[0]) end--;
  if (body.length - end < fence.length) end = text.length;
  return blank(text.slice(0, start)) + text.slice(start, end) + blank(text.slice(end));
}

/** Spaces for all but the line breaks. */
export function blank(text: string): string {
  if (!text.includes("\n")) return " ".repeat(text.length);
  return inStretches(text, (it) => it.replace(/[^\n]+/g, (run) => " ".repeat(run.length)));
}
