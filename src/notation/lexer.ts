/** Cuts a judgment into the tokens of one language. The longest symbol wins. */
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

const patterns = new WeakMap<Notation, RegExp>();

function patternFor(notation: Notation): RegExp {
  let pattern = patterns.get(notation);
  if (pattern === undefined) {
    const word = (notation.table.word ?? WORD).source;
    const symbols = [...notation.vocabulary.keys()]
      .filter((spelling) => !new RegExp(`^(?:${word})$`, "u").test(spelling))
      .sort((a, b) => b.length - a.length)
      .map((spelling) => spelling.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"));
    const cases = [symbols.join("|"), word, "[0-9]+", `\\$${DEFINED_NAME.source}`, "\\S"];
    pattern = new RegExp(cases.map((source) => `(${source})`).join("|"), "gu");
    patterns.set(notation, pattern);
  }
  return pattern;
}

/** The tokens of `text`, which has no comments. The last is the "end". */
export function tokenize(notation: Notation, text: string): Token[] {
  const tokens: Token[] = [];
  for (const found of text.matchAll(patternFor(notation))) {
    const [written, , word, number, reference] = found;
    const symbol = notation.vocabulary.get(written);
    let kind: Token["kind"] = "stray";
    if (symbol !== undefined) kind = "symbol";
    else if (word) kind = "word";
    else if (number) kind = "number";
    else if (reference) kind = "reference";
    const start = found.index;
    tokens.push({ kind, text: symbol ?? written, start, end: start + written.length });
  }
  const end = text.trimEnd().length;
  tokens.push({ kind: "end", text: "", start: end, end });
  return tokens;
}
