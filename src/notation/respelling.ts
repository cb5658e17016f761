/** Reads look-alikes, ligatures and LaTeX names as the symbols that a language has. */
import { type Token, tokenize } from "./lexer.js";
import { LATEX_COMMAND, fromLatex, lookAlikes } from "./look-alikes.js";
import type { Notation } from "./notation.js";
import type { Span } from "./source.js";

interface Edit extends Span {
  readonly text: string;
}

/**
 * The ways to cut `text` into tokens, the likeliest first. There are two only where a backslash
 * may start a LaTeX name or stand for `λ`, as in `\to. to`.
 */
export function tokenizations(notation: Notation, text: string): Token[][] {
  const tokens = tokenize(notation, text);
  const hasBackslash = text.includes("\\");
  if (!hasBackslash && !tokens.some(isStray)) return [tokens];

  const strays = tokens.filter(isStray).flatMap(({ start, end, text: written }): Edit[] => {
    const isLigature = /[\ufb00-\ufb06]/.test(written);
    const meant = isLigature ? written.normalize("NFKC") : written === "″" ? "''" : undefined;
    const spelling = meant ?? (written > "~" ? spellingFor(notation, written) : undefined);
    return spelling === undefined ? [] : [{ start, end, text: spelling }];
  });
  const plain = strays.length > 0 ? edited(notation, text, strays) : tokens;
  const commands = hasBackslash ? commandsIn(notation, text, tokens) : [];
  if (commands.length === 0) return [plain];
  const edits = [...strays, ...commands].sort((a, b) => a.start - b.start);
  return [edited(notation, text, edits), plain];
}

function isStray({ kind }: Token): boolean {
  return kind === "stray";
}

const FONT = /^\\(?:math|text)(?:sf|tt|rm|bf|it)?\{([\w ]*)\}/;

function commandsIn(notation: Notation, text: string, tokens: readonly Token[]): Edit[] {
  const command = new RegExp(LATEX_COMMAND.source, "y");
  // `\ x. x` is an abstraction wherever it can be.
  const space = notation.vocabulary.has("\\") ? /^\\[,;]/ : /^\\(?:[,; ]|q?quad\b)/;
  let covered = 0;
  const editAt = (start: number): Edit | undefined => {
    const rest = text.slice(start, start + 80);
    if (/^\\[{}]/.test(rest)) return { start, end: start + 1, text: "" };
    const [layout, word = ""] = FONT.exec(rest) ?? space.exec(rest) ?? [];
    if (layout !== undefined) return { start, end: start + layout.length, text: ` ${word} ` };
    command.lastIndex = start;
    const found = command.exec(text);
    const [symbol, suffix = ""] = (found && fromLatex(found)) ?? [];
    const spelling = symbol && spellingFor(notation, symbol);
    return spelling ? { start, end: command.lastIndex, text: spelling + suffix } : undefined;
  };
  return tokens.flatMap(({ start, end }): Edit[] => {
    const isBackslash = text[start] === "\\" && end === start + 1;
    const edit = isBackslash && start >= covered ? editAt(start) : undefined;
    covered = edit?.end ?? covered;
    return edit ? [edit] : [];
  });
}

function spellingFor(notation: Notation, symbol: string): string | undefined {
  const { vocabulary } = notation;
  const candidates = lookAlikes(symbol);
  const isPart = (it: string): boolean =>
    it.length === 1 && [...vocabulary.keys()].some((spelling) => spelling.includes(it));
  if (tokenize(notation, symbol)[0].kind === "word") return symbol;
  return candidates.find((it) => vocabulary.has(it)) ?? candidates.find(isPart);
}

/** The tokens of `text` after `edits`, which are in order, with their places before them. */
function edited(notation: Notation, text: string, edits: readonly Edit[]): Token[] {
  let result = "";
  let copied = 0;
  const places = edits.map((edit): Span => {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
    return { start: result.length - edit.text.length, end: result.length };
  });
  let passed = 0;
  const before = (offset: number, side: keyof Span): number => {
    const isPassed = ({ start, end }: Span): boolean =>
      end < offset || (end === offset && (side === "start" || start < end));
    while (passed < places.length && isPassed(places[passed])) passed++;
    if (passed < places.length && places[passed].start < offset) return edits[passed][side];
    return passed === 0 ? offset : offset - places[passed - 1].end + edits[passed - 1].end;
  };
  return tokenize(notation, result + text.slice(copied)).map((token) => ({
    ...token,
    start: before(token.start, "start"),
    end: before(token.end, "end"),
  }));
}
