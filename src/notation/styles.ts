/** The three ways to spell what the printer lays out. */
import { type Spelling, commonSymbols, greekLetters } from "./symbols.js";

export interface Style {
  readonly token: (text: string, spelling: Spelling | undefined) => string;
  readonly name: (text: string) => string;
  readonly integer: (value: bigint) => string;
  readonly meta: (name: string) => string;
  /** A space. It is `wide` where it alone parts two words or terms. */
  readonly space: (wide: boolean) => string;
}

export const unicode: Style = {
  token: (text, spelling) => spelling?.printed ?? text,
  name: (text) => text,
  integer: String,
  meta: (name) =>
    name
      .replace(/_i$/, "ᵢ")
      .replace(/_j$/, "ⱼ")
      .replace(/_(?=\d+$)/, ""),
  space: () => " ",
};

export const ascii: Style = {
  ...unicode,
  token: (text, spelling) => spelling?.ascii.at(0) ?? text,
  meta: (name) => name.replace(/./u, (letter) => greekLetters.get(letter) ?? letter),
};

const MATH: ReadonlyMap<string, string> = new Map([
  ...commonSymbols.map(({ symbol, latex }): [string, string] => [symbol, latex]),
  ...[...greekLetters].map(([letter, name]): [string, string] => [letter, `\\${name}`]),
  ["\\", "\\backslash"],
  ["^", "\\hat{}"],
  ["~", "\\sim"],
  ...["<", ">", "|"].map((character): [string, string] => [character, character]),
]);

/** The command for a character that LaTeX sets only in math mode. */
export function mathFor(character: string): string | undefined {
  return MATH.get(character);
}

/** For math mode. It needs `amssymb`. */
export const latex: Style = {
  token(text, spelling) {
    if (spelling !== undefined) return spelling.latex.replace(/[a-z]$/, "$& ");
    return /^[A-Za-z]/.test(text) ? `\\mathsf{${inMath(text)}}` : inMath(text);
  },
  name: identifier,
  integer: (value) => (value < 0n ? `{${value}}` : String(value)),
  meta(name) {
    const indexed = /^(\p{L}+)(\d*)('*)_(\w+)$/u.exec(name);
    if (indexed === null) return identifier(name);
    const [, stem, digits, primes, index] = indexed;
    return `${identifier(stem)}_{${digits}${index}}${primes}`;
  },
  space: (wide) => (wide ? "\\;" : " "),
};

function identifier(text: string): string {
  const [, stem, digits, primes] = /^(.*?)(\d*)('*)$/.exec(text) ?? [text, text, "", ""];
  const isWord = stem.length > 1 && /^[\p{L}_]/u.test(stem) && !/[ ,]/.test(stem);
  const letters = isWord ? `\\mathit{${inMath(stem)}}` : inMath(stem);
  return letters + (digits && `_{${digits}}`) + primes;
}

function inMath(text: string): string {
  return text.replace(/[^A-Za-z0-9]/gu, (character) => {
    const math = MATH.get(character);
    if (math !== undefined) return math === character ? math : `{${math}}`;
    if (character === "'") return "{}'";
    return "#$%&_".includes(character) ? `\\${character}` : character;
  });
}
