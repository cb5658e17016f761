/** Cuts a judgment into the tokens of one language. The longest symbol wins. */
import { isDigit, skipSpace } from "./characters.js";
import { Unreadable, moreThan, readingLimits } from "./limits.js";
import type { Notation } from "./notation.js";
import type { Span } from "./source.js";

export interface Token extends Span {
  /** A keyword is a "symbol". "stray" is a character that the language does not have. */
  readonly kind: "symbol" | "word" | "number" | "reference" | "stray" | "end";
  /** For a symbol, its main spelling. */
  readonly text: string;
}

/** What may follow `def` or `$`. */
export const DEFINED_NAME = /[\p{L}_][\p{L}\p{N}_']*/u;

export const WORD = /[A-Za-z][A-Za-z0-9_']*/;

const REFERENCE = new RegExp(`\\$${DEFINED_NAME.source}`, "uy");

class Lexer {
  private readonly word: RegExp;
  /** The spellings that are no words, by their first character, the longest first. */
  private readonly signs = new Map<number, string[]>();

  constructor(
    private readonly vocabulary: ReadonlyMap<string, string>,
    word: RegExp,
  ) {
    this.word = new RegExp(word.source, "uy");
    for (const spelling of [...vocabulary.keys()].sort((a, b) => b.length - a.length)) {
      if (endOf(this.word, spelling, 0) === spelling.length) continue;
      const first = spelling.charCodeAt(0);
      this.signs.set(first, [...(this.signs.get(first) ?? []), spelling]);
    }
  }

  tokenize(text: string): Token[] {
    const tokens: Token[] = [];
    let end = 0;
    for (let at = skipSpace(text, 0); at < text.length; at = skipSpace(text, end)) {
      const token = this.tokenAt(text, at);
      if (tokens.push(token) > readingLimits.symbols) {
        throw new Unreadable(`this has ${moreThan(readingLimits.symbols, "symbols")}`, tokens[0]);
      }
      if (token.text.length > readingLimits.nameLength) refuseIfTooLong(token);
      end = token.end;
    }
    tokens.push({ kind: "end", text: "", start: end, end });
    return tokens;
  }

  private tokenAt(text: string, start: number): Token {
    const first = text.charCodeAt(start);
    const signs = this.signs.get(first);
    if (signs !== undefined) {
      for (const sign of signs) {
        if (text.startsWith(sign, start)) return this.token("symbol", sign, start);
      }
    }
    let end = start;
    while (end < text.length && isDigit(text.charCodeAt(end))) end++;
    if (end > start) return this.token("number", text.slice(start, end), start);
    end = endOf(this.word, text, start);
    if (end > start) return this.token("word", text.slice(start, end), start);
    end = endOf(REFERENCE, text, start);
    if (end > start) return this.token("reference", text.slice(start, end), start);
    return this.token("stray", String.fromCodePoint(text.codePointAt(start) ?? first), start);
  }

  private token(kind: Token["kind"], written: string, start: number): Token {
    const symbol = this.vocabulary.get(written);
    const end = start + written.length;
    return { kind: symbol === undefined ? kind : "symbol", text: symbol ?? written, start, end };
  }
}

function refuseIfTooLong(token: Token): void {
  const { digits, nameLength } = readingLimits;
  if (token.kind !== "number") {
    throw new Unreadable(`this name has ${moreThan(nameLength, "characters")}`, token);
  }
  if (token.text.length > digits) {
    throw new Unreadable(`this numeral has ${moreThan(digits, "digits")}`, token);
  }
}

/** Where a match of the sticky `pattern` from `start` ends; `start` if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

const lexers = new WeakMap<Notation, Lexer>();

/** The tokens of `text`, which has no comments. The last is the "end". Throws `Unreadable`. */
export function tokenize(notation: Notation, text: string): Token[] {
  let lexer = lexers.get(notation);
  if (lexer === undefined) {
    lexers.set(notation, (lexer = new Lexer(notation.vocabulary, notation.table.word ?? WORD)));
  }
  return lexer.tokenize(text);
}
