/** What rule sheets and reports are made of, before they are given a format. */
import { type AnyDerivation, type Clause, type Term, postorder } from "../kernel/index.js";
import type { Lines, ListedLine, Notation } from "../notation/index.js";

export interface NamedClause {
  readonly rule: string;
  readonly clause: Clause;
}

/** One of several runs that are shown side by side. */
export interface Run {
  readonly title: string;
  readonly notation: Notation;
}

export type Reached = readonly [rules: string, term: Term];

/** Prose that leads to the heading whose text is `to`, in the formats that have links. */
export interface Link {
  readonly text: string;
  readonly to: string;
}

/** In prose, a pair of backticks marks code. All other characters stand for themselves. */
export type Prose = string | Link | readonly (string | Link)[];

/** A judgment, after a few words that say what it is to the lines above. */
export interface OutlineLine {
  readonly depth: number;
  readonly words: string;
  readonly notation: Notation;
  readonly judgment: Term;
}

export interface Heading {
  readonly kind: "heading";
  readonly level: 1 | 2 | 3 | 4;
  readonly text: string;
  /** The form of a judgment, to follow the text. */
  readonly form?: { readonly notation: Notation; readonly term: Term };
}

export interface Table {
  readonly kind: "table";
  readonly head: readonly string[];
  readonly rows: readonly (readonly Prose[])[];
}

export interface Runs {
  readonly kind: "runs";
  readonly runs: readonly Run[];
  readonly rows: readonly (readonly Reached[])[];
}

/** Counts to draw as bars. Where nothing is drawn, they are listed. */
export interface Chart {
  readonly title: string;
  /** A histogram has its bins in order along the foot. Otherwise each bar has a name. */
  readonly isHistogram: boolean;
  readonly bars: readonly (readonly [label: string, count: number])[];
}

export type Block =
  | Heading
  | Table
  | Runs
  | { readonly kind: "paragraph"; readonly text: Prose }
  | { readonly kind: "list"; readonly items: readonly Prose[] }
  | { readonly kind: "code"; readonly lines: readonly string[] }
  /** A program, with a remark beside each line. */
  | { readonly kind: "listing"; readonly lines: readonly ListedLine[] }
  /** It has at least one line. */
  | { readonly kind: "outline"; readonly lines: readonly OutlineLine[] }
  /** A table of the headings of level 2 that follow it. */
  | { readonly kind: "contents" }
  | { readonly kind: "charts"; readonly charts: readonly Chart[] }
  | { readonly kind: "grammar"; readonly notation: Notation }
  | {
      readonly kind: "rules";
      readonly notation: Notation;
      readonly clauses: readonly NamedClause[];
    }
  | {
      readonly kind: "derivation";
      readonly notation: Notation;
      readonly root: AnyDerivation;
      /** Plain text gives it a node to a line, and not as a tree. */
      readonly isTooWideForText?: boolean;
    };

export const heading = (level: Heading["level"], text: string): Heading => ({
  kind: "heading",
  level,
  text,
});
export const paragraph = (text: Prose): Block => ({ kind: "paragraph", text });

/** A run, one state to a row, each with the rules of the step that led there. */
export function runBlock(notation: Notation, steps: readonly AnyDerivation[]): Block {
  const reached = (step: AnyDerivation): Reached => [
    postorder(step)
      .map(({ rule }) => rule)
      .reverse()
      .join(", "),
    step.conclusion.args[1],
  ];
  const start: Reached = ["", steps[0].conclusion.args[0]];
  const rows = [start, ...steps.map(reached)].map((it) => [it]);
  return { kind: "runs", runs: [{ title: "", notation }], rows };
}

/** How a format writes prose. */
export interface Markup {
  readonly plain: (text: string) => string;
  readonly code: (text: string) => string;
  /** `shown` is formatted already. */
  readonly link?: (shown: string, anchor: string) => string;
}

/** Prose on one line. A backtick that has no partner is plain text. */
export function prose(text: Prose, markup: Markup): string {
  if (typeof text === "string") {
    return text
      .replace(/[\n\r\t]\s*/g, " ")
      .split(/(?<!`)`([^`]+)`(?!`)/)
      .map((part, i) => (i % 2 === 0 ? markup.plain(part) : markup.code(part)))
      .join("");
  }
  if (!("to" in text)) return text.map((part) => prose(part, markup)).join("");
  const shown = prose(text.text, markup);
  return markup.link?.(shown, anchorOf(text.to)) ?? shown;
}

/** Prose as it was written. */
export function plainProse(text: Prose): string {
  return prose(text, { plain: (it) => it, code: (it) => `\`${it}\`` });
}

/** The name that GitHub gives to a heading, so that links need no HTML in Markdown. */
export function anchorOf(title: string): string {
  return title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** The entries of the table of contents among `blocks`. */
export function contentsOf(blocks: readonly Block[]): Link[] {
  const start = blocks.findIndex(({ kind }) => kind === "contents");
  return (start < 0 ? [] : blocks.slice(start)).flatMap((it) =>
    it.kind === "heading" && it.level === 2 ? [{ text: it.text, to: it.text }] : [],
  );
}

/** A chart in words. */
export function chartAsProse({ title, bars }: Chart): string {
  return `${title}. ${bars.map(([label, count]) => `${label}: ${count}`).join(", ")}.`;
}

/** For each column, whether it holds only numbers, which line up on the right. */
export function numericColumns({ head, rows }: Table): boolean[] {
  return head.map((_, i) => rows.every((row) => /^[\d.]*$/.test(plainProse(row[i]))));
}

/** The lines of each block in turn, with a blank line between two blocks. */
export function* spaced(blocks: readonly Block[], render: (block: Block) => Lines): Lines {
  for (const [i, block] of blocks.entries()) {
    if (i > 0) yield "";
    yield* render(block);
  }
}
