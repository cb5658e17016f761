import * as E from "fp-ts/lib/Either.js";
import { blankComments } from "./comments.js";
import { foreignFormat, readHeader, textAboveHeader } from "./heading.js";
import type { ReadError } from "./source.js";

/**
 * The code of a text that holds one judgment or program: tidied, and with its comments and any line
 * `language NAME` above it blanked out.
 */
export function phraseIn(text: string): E.Either<ReadError, string> {
  const { code, unclosed } = blankComments(text);
  const header = readHeader(code);
  const fault = foreignFormat(text) ?? unclosed ?? (header ? undefined : textAboveHeader(code));
  if (fault !== undefined) return E.left(fault);
  const start = header?.next ?? 0;
  return E.right(" ".repeat(start) + code.slice(start));
}
