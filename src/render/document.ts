/** What rule sheets and reports are made of, before they are given a format. */
import { type AnyDerivation, type Clause, type Term, postorder } from "../kernel/index.js";
import type { Lines, Notation } from "../notation/index.js";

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

/** In prose, backticks mark code. All other characters stand for themselves. */
export type Block =
  | { readonly kind: "heading"; readonly level: 1 | 2 | 3 | 4; readonly text: string }
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly string[] }
  | {
      readonly kind: "table";
      readonly head: readonly string[];
      readonly rows: readonly (readonly string[])[];
    }
  | { readonly kind: "code"; readonly lines: readonly string[] }
  | {
      readonly kind: "runs";
      readonly runs: readonly Run[];
      readonly rows: readonly (readonly Reached[])[];
    }
  | { readonly kind: "grammar"; readonly notation: Notation }
  | {
      readonly kind: "rules";
      readonly notation: Notation;
      readonly clauses: readonly NamedClause[];
    }
  | { readonly kind: "derivation"; readonly notation: Notation; readonly root: AnyDerivation };

export const heading = (level: 1 | 2 | 3 | 4, text: string): Block => ({
  kind: "heading",
  level,
  text,
});
export const paragraph = (text: string): Block => ({ kind: "paragraph", text });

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

/** Formats prose: `plain` for what is outside backticks, and `code` for what is inside. */
export function prose(
  text: string,
  plain: (text: string) => string,
  code: (text: string) => string,
): string {
  return text
    .split("`")
    .map((part, i) => (i % 2 === 0 ? plain(part) : code(part)))
    .join("");
}

/** The lines of each block in turn, with a blank line between two blocks. */
export function* spaced(blocks: readonly Block[], render: (block: Block) => Lines): Lines {
  for (const [i, block] of blocks.entries()) {
    if (i > 0) yield "";
    yield* render(block);
  }
}
