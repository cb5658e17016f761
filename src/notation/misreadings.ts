/** Guesses at why a token was not the one expected, from the way in which it is written. */
import type { Token } from "./lexer.js";
import { lookAlikes } from "./look-alikes.js";
import { quote } from "./wording.js";

/** `rest` is the text from the token on, and `wanted` words what could have stood there. */
export function hintFor(token: Token, rest: string, wanted: readonly string[]): string | undefined {
  const { kind, text } = token;
  if (text === "\uFFFD") return "the file is not in UTF-8: save it again with that encoding";
  if (/^(?:[#%]|--)\s|^\/\*/.test(rest)) return "a comment is `// …` or `(* … *)`";
  if (kind === "stray") return hintForStray(text, rest);
  if (kind !== "symbol") return undefined;
  if (/^[A-Za-z]+$/.test(text) && wanted.some((it) => it.includes("variable"))) {
    return `${quote(text)} is a reserved word, so it cannot be a name`;
  }
  if (/^[-−]\s+\d/.test(rest)) return "a minus sign stands directly before digits, as in `-2`";
  const twin = lookAlikes(text).find((it) => it !== text && wanted.includes(quote(it)));
  return (
    twin && `${quote(text)} and ${quote(twin)} look alike, but are two symbols of this language`
  );
}

function hintForStray(character: string, rest: string): string | undefined {
  const command = /^\\[A-Za-z]{2,}/.exec(rest)?.[0];
  if (command) return `${quote(command)} is not the LaTeX name of a symbol of this language`;
  if (rest.startsWith("```")) return "a code fence may stand only around the whole file";
  if (character === "$") return "`$` starts the name of a `def`: formulas need no `$` around them";
  if (character <= "~") return undefined;
  if (/^[ÂÃÎÏâ][^ -~]/.test(rest)) {
    return "this looks like UTF-8 that was opened in another encoding and saved again";
  }
  if (/[²³¹⁰-⁹]/.test(character)) return "a raised digit may be an index or a power: write it out";
  if (/[À-ÖØ-öø-ž]/.test(character)) return "a name is written in ASCII letters, without accents";
  return `this character, ${codeOf(character)}, is not one of this language: if it was pasted, type it anew`;
}

export function describe(written: string): string {
  if (/^[ -~]/.test(written)) return quote(written);
  if (/^[\p{Cc}\p{Cf}\p{M}]$/u.test(written)) return `the invisible character ${codeOf(written)}`;
  return /^\p{C}$/u.test(written) ? `the character ${codeOf(written)}` : quote(written);
}

function codeOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
