/** The start of a file, which tells what kind of file it is. */
import type { ReadError } from "./source.js";
import type { Header } from "./written.js";

const HEADER =
  /^(\s*language(?:[^\S\n]*:[^\S\n]*|[^\S\n]+))([^\s;][^\n;]{0,1000}\.rules|[^\s;]{1,1000})(?:[^\S\n]*;)?[^\S\n]*(?:\n|$)/i;

/** The line `language NAME`, if `code` starts with one, and the offset of the next line. */
export function readHeader(code: string): (Header & { next: number }) | undefined {
  const found = HEADER.exec(code);
  if (found === null) return undefined;
  const [line, before, language] = found;
  return {
    language,
    start: before.length,
    end: before.length + language.length,
    next: line.length,
  };
}

const LINES_SEARCHED = 40;
const LATE_HEADER = /^\s*language:?\s+[\w./-]+\s*(?:;|".*")?\s*$/i;

/** The error for a name, a title or the like above the line `language NAME`. */
export function textAboveHeader(code: string): ReadError | undefined {
  const start = Math.max(0, code.search(/\S/));
  const lines = code.slice(start, start + 8192).split("\n", LINES_SEARCHED);
  if (lines.findIndex((line) => LATE_HEADER.test(line.trim())) <= 0) return undefined;
  return {
    start,
    end: start + lines[0].trimEnd().length,
    message: "this text stands above the header: `language NAME` must come first",
    hint: "a name or a title can stay as a comment: put `//` before each such line",
  };
}

const FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*%PDF-/, "a PDF document"],
  [/^\s*\{\\rtf/, "an RTF document"],
  [/^PK\cC\cD[^]*(?:word\/|\[Content_Types\]\.xml)/, "a Word or other Office document"],
  [/^PK\cC\cD[^]*opendocument/, "an OpenDocument file"],
  [/^PK(?:\cC\cD|\cE\cF)/, "a zip archive or a Word document"],
  [/^[^]{1,2}\cQ[^]{1,5}\0/, "a Word or other Office document"],
  [/^(?:.PNG|.NG\n|GIF8[79]a|[^]{2,6}(?:JFIF|Exif)\0)/, "an image"],
  [/^\s*<(?:!doctype html|html)/i, "a web page"],
  [/^\s*<\?xml/, "an XML document"],
  [/^\s*\\documentclass/, "a LaTeX document"],
];

/** The error for a file that is not plain text. */
export function foreignFormat(text: string): ReadError | undefined {
  const start = text.slice(0, 4096);
  const known = FORMATS.find(([pattern]) => pattern.test(start))?.[1];
  const format = known ?? (isBinary(start) ? "a binary file" : undefined);
  if (format === undefined) return undefined;
  const message = `this is ${format}: expected plain text, as a text editor saves it`;
  return { start: 0, end: 0, message };
}

/** A stray control character or two in a text are reported where they stand. */
function isBinary(start: string): boolean {
  const controls = start.split(/[^\P{Cc}\s]/u).length - 1;
  return start.includes("\0") && controls >= Math.min(8, start.length / 2);
}
