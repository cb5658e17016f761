import * as E from "fp-ts/lib/Either.js";
import { blankComments } from "./comments.js";
import { foreignFormat, readHeader } from "./heading.js";
import type { ReadError } from "./source.js";

/**
 * The code of a text that holds one judgment or program: tidied, and with its comments and any line
 * `language NAME` above it blanked out.
 */
export function phraseIn(text: string): E.Either<ReadError, string> {
  const { code, unclosed } = blankComments(text);
  const fault = foreignFormat(text) ?? unclosed;
  if (fault !== undefined) return E.left(fault);
  const start = readHeader(code)?.next ?? 0;
  return E.right(" ".repeat(start) + code.slice(start));
}
