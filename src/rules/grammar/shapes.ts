/** A form as a file writes it, such as `let x = e1 in e2`: symbols, and holes for metavariables. */
import type { Sort } from "../../kernel/index.js";
import { type Precedence, quote } from "../../notation/index.js";
import { type Marks, numberIn } from "../reading/marks.js";
import type { Text } from "../reading/text.js";
import type { Letters } from "./letters.js";
import type { Tokens } from "./tokens.js";

export interface Hole {
  readonly name: string;
  readonly sort: Sort;
}

export interface Part {
  readonly isSpaced: boolean;
  /** A symbol, or the index of a hole. */
  readonly is: string | number;
}

export interface Shape {
  readonly parts: readonly Part[];
  readonly holes: readonly Hole[];
}

const PART =
  /(\s*)(?:"([^"\s]+)"|([A-Za-z_][\w']*|\p{Script=Greek}(?:\d*|_[A-Za-z0-9]+)'*)|(\d+|[!#%&*+\-./:<=>?@\\^`|~']+|[→↦⇝⟶]\*|\S))/gu;
/** A lone letter is more likely a sort that was not declared than a keyword, but for `f(…)` and these binders. */
const LETTER_SYMBOLS = ["λ", "Λ", "μ", "ς", "Π", "ν"];

export function shapeOf(text: Text, letters: Letters, tokens: Tokens): Shape {
  const holes: Hole[] = [];
  const parts = [...text.value.matchAll(PART)].map((found): Part => {
    const [whole, space, quoted, word, sign] = found;
    const at = text.slice(found.index + space.length, found.index + whole.length);
    const isSpaced = space !== "";
    const sort = word ? letters.sortOf(word) : undefined;
    if (sort !== undefined) return { isSpaced, is: holes.push({ name: word, sort }) - 1 };
    const isApplied = text.value[found.index + whole.length] === "(";
    if (word && !isApplied && /^\p{L}\d*'*$/u.test(word) && !LETTER_SYMBOLS.includes(word)) {
      letters.unknown(at, `. If it is a keyword, write "${word}"`);
    }
    return { isSpaced, is: tokens.symbolFor(at, quoted || word || sign) };
  });
  if (parts.length === 0) text.fail("expected a form here");
  return { parts, holes };
}

export function templateOf(parts: readonly Part[]): string {
  return parts
    .map(
      ({ isSpaced, is }) =>
        (isSpaced ? " " : "") + (typeof is === "number" ? `#${is + 1}` : `«${is}»`),
    )
    .join("");
}

/** Two shapes with the same key cannot be told apart. */
export function keyOf({ parts, holes }: Shape): string {
  return parts
    .map(({ is }) => (typeof is === "number" ? holes[is].sort.symbol : `«${is}»`))
    .join(" ");
}

export function holeNamed({ holes }: Shape, name: Text): number {
  const indices = [...holes.keys()].filter((i) => holes[i].name === name.value);
  if (indices.length === 1) return indices[0];
  return indices.length === 0
    ? name.fail(`${quote(name.value)} is not in this form`)
    : name.fail(
        `${quote(name.value)} is in this form more than once`,
        "tell them apart with digits or primes",
      );
}

export const PRECEDENCE_MARKS = ["left", "right", "level", "open", "at"];

/** What the marks say of precedence, if anything. */
export function precedenceOf(shape: Shape, marks: Marks): Precedence | undefined {
  const [left, right, level, open] = ["left", "right", "level", "open"].map((it) =>
    marks.number(it),
  );
  if (left !== undefined) return { level: left, groups: "left", levels: levelsOf(shape, marks) };
  if (right !== undefined) return { level: right, groups: "right", levels: levelsOf(shape, marks) };
  if (level !== undefined) return { level, levels: levelsOf(shape, marks) };
  return open === undefined ? undefined : { lastOperandUpTo: open, levels: levelsOf(shape, marks) };
}

export function levelsOf(shape: Shape, marks: Marks): Record<number, number> {
  const levels = marks.each("at").map((it): [number, number] => {
    const [name, level] = it.parts(/^(\S+)\s+(\S+)$/, "a metavariable and a level");
    return [holeNamed(shape, name), numberIn(level)];
  });
  return Object.fromEntries(levels);
}
