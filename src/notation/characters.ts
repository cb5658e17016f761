/** Tests on single characters. They answer for ASCII without a regular expression. */

export function isSpace(code: number): boolean {
  if (code < 128) return code === 32 || (code >= 9 && code <= 13);
  return /\s/.test(String.fromCharCode(code));
}

/** The offset of the first character from `at` on that is no white space. */
export function skipSpace(text: string, at: number): number {
  let next = at;
  while (next < text.length && isSpace(text.charCodeAt(next))) next++;
  return next;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** A letter, a digit, `_` or `'`. */
export function isWordPart(code: number): boolean {
  if (code >= 128) return /[\p{L}\p{N}\p{Cs}]/u.test(String.fromCharCode(code));
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || isDigit(code) || code === 95 || code === 39;
}
