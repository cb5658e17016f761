/** The three ways to spell what the printer lays out. */
import { mathFor, textFor } from "./latex-characters.js";
import { type Spelling, greekLetters } from "./symbols.js";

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

/** A metavariable's name in its parts: `e1'_i` is `e`, with `1i` below and a prime. */
export function partsOfMeta(name: string): { stem: string; index: string; primes: string } {
  const [, stem, digits, primes, index = ""] =
    /^(.+?)(\d{0,6})('{0,6})(?:_([A-Za-z]|\d+))?$/su.exec(name) ?? [name, name, "", ""];
  return { stem, index: digits + index, primes };
}

/** Starts the name of a metavariable that abbreviates a term, as in a `.drv` file. */
export const ABBREVIATION = "$";

const ARROWS: ReadonlyMap<string, string> = new Map([
  ["-->", "\\longrightarrow "],
  ["==>", "\\Longrightarrow "],
  ["~>", "\\rightsquigarrow "],
  [">>", "\\gg "],
]);

/** For math mode. It needs `amssymb`. Each space is a `~`, even where TeX would put one itself. */
export const latex: Style = {
  token(text, spelling) {
    if (spelling !== undefined) return spelling.latex.replace(/\\[A-Za-z]+$/, "$& ");
    if (/^[a-z]$/.test(text)) return text;
    if (/^[A-Za-z]/.test(text)) return word("\\mathsf", text);
    // The characters of one sign, such as `&&` or `-*->`, get no space between them.
    const close = text.replace(/[^]/gu, (it) => (/[-+*=<>:]/.test(it) ? `{${it}}` : inMath(it)));
    return ARROWS.get(text) ?? (text.length > 1 ? close : inMath(text));
  },
  name(text) {
    const [, stem, index, primes] = /^(.+?)(\d{0,6})('{0,6})$/su.exec(text) ?? [text, text, "", ""];
    return letters(stem) + (index && `_{${index}}`) + primes;
  },
  integer: (value) => (value < 0n ? `{-}${-value}` : String(value)),
  meta(name) {
    const { stem, index, primes } = partsOfMeta(name);
    const shown = stem.startsWith(ABBREVIATION)
      ? `\\boldsymbol{${letters(stem.slice(1))}}`
      : letters(stem);
    return shown + (index && `_{${index}}`) + primes;
  },
  space: () => "~",
};

function letters(stem: string): string {
  const isWord = /^[\p{L}_][^ ,]+$/u.test(stem);
  return isWord ? word("\\mathit", stem) : inMath(stem);
}

/** A long word comes in pieces, between which a line can be broken. */
function word(font: string, text: string): string {
  const pieces = text.match(/.{1,20}/gsu) ?? [];
  return pieces.map((it) => `${font}{${inMath(it).replaceAll("-", "\\mbox{-}")}}`).join("");
}

function inMath(text: string): string {
  return text.normalize().replace(/[^A-Za-z0-9]/gu, (character) => {
    const math = character === "'" ? "{}'" : mathFor(character);
    if (math !== undefined && math !== character) return `{${math}}`;
    if (!/[ -~]/.test(character) || /["`]/.test(character)) return `\\text{${textFor(character)}}`;
    return "#%&_".includes(character) ? `\\${character}` : character;
  });
}
