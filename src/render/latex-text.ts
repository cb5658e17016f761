/** Text for LaTeX. Whatever it holds, it is printed and not obeyed, and a line can end within it. */
import { textFor } from "../notation/index.js";
import { type Prose, prose } from "./document.js";

/** In characters: the longest word that is never broken, in each place. */
export const LONGEST_WORD = { paragraph: 44, heading: 30, cell: 18 } as const;

export function inline(text: Prose, longestWord: number = LONGEST_WORD.paragraph): string {
  return prose(text, {
    plain: (it) => breakable(it, longestWord, escape),
    code: (it) => typewritten(it, longestWord),
  });
}

export function escape(text: string): string {
  return text
    .normalize()
    .replace(/-(?=-)/g, "-\u200b")
    .replace(/(?<=^|[\s([])"/g, "“")
    .replace(/[^A-Za-z0-9 ]/gu, (it) => (it === "\u200b" ? "{}" : textFor(it)));
}

/** The typewriter font has all of ASCII, in its usual places. */
function escapeCode(text: string): string {
  return text.normalize().replace(/[^A-Za-z0-9 ]/gu, (character) => {
    if (/[\\{}$^_~`]/.test(character)) return `\\symbol{${character.charCodeAt(0)}}`;
    return /["<>|]/.test(character) ? `{${character}}` : textFor(character);
  });
}

/** A line of code that keeps its spaces. */
export function codeLine(line: string, longestWord: number = LONGEST_WORD.paragraph): string {
  const indent = Math.min(line.length - line.trimStart().length, 2 * longestWord - 20, 40);
  return `\\hangindent=${indent / 2 + 2}em\\hspace*{${indent / 2}em}${typewritten(line.trim(), longestWord)}`;
}

function typewritten(code: string, longestWord: number): string {
  const text = breakable(code, longestWord, escapeCode);
  // TeX would widen a space after punctuation, and take several for one.
  return `\\texttt{${text.replace(/(?<=[.:?!][)\]']*| ) /g, "\\ ")}}`;
}

function breakable(text: string, longestWord: number, escaped: (text: string) => string): string {
  const words = text.normalize().split(" ");
  const shown = words.map((word) => {
    // A character that has no glyph takes the room of several.
    const most = /[^ -~]/.test(word) ? Math.floor(longestWord / 5) : longestWord;
    if (word.length <= most || escaped(word).length <= longestWord) return escaped(word);
    const piece = new RegExp(`[^-./_,(]{1,${Math.floor(most / 2)}}[-./_,(]?|.`, "gsu");
    return (word.match(piece) ?? []).map(escaped).join("\\penalty900\\relax\n");
  });
  return shown.map((word, i) => (i % 100 === 99 && word ? `%\n${word}` : word)).join(" ");
}

export function environment(name: string, lines: readonly string[], argument = ""): string[] {
  return [`\\begin{${name}}${argument}`, ...lines, `\\end{${name}}`];
}
