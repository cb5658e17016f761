/** The three ways to spell what the printer lays out. */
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
  token: (text) => text,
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
  token: (text, spelling) => spelling?.ascii[0] ?? text,
  meta: (name) => name.replace(/./u, (letter) => greekLetters.get(letter) ?? letter),
};

/** For math mode. It needs `amssymb`. */
export const latex: Style = {
  token(text, spelling) {
    if (spelling !== undefined) return spelling.latex.replace(/[a-z]$/, "$& ");
    return /^[A-Za-z]/.test(text) ? `\\mathsf{${escapeName(text)}}` : text;
  },
  name(text) {
    const [, stem, digits, primes] = /^(.*?)(\d*)('*)$/.exec(text) ?? [text, text, "", ""];
    const letters = stem.length === 1 && stem !== "_" ? stem : `\\mathit{${escapeName(stem)}}`;
    return letters + (digits && `_{${digits}}`) + primes;
  },
  integer: (value) => (value < 0n ? `{${value}}` : String(value)),
  meta(name) {
    const letter = greekLetters.get(name[0]);
    const subscript = name.slice(1).replace(/['_]/g, "");
    const primes = name.replace(/[^']/g, "");
    return (letter ? `{\\${letter}}` : name[0]) + (subscript && `_{${subscript}}`) + primes;
  },
  space: (wide) => (wide ? "\\;" : " "),
};

function escapeName(text: string): string {
  return text.replaceAll("_", "\\_").replaceAll("'", "{}'");
}
