/** Derivations as people write them: read, but not yet checked. */
import type { Judgment, Term } from "../kernel/index.js";
import type { ReadError, Span } from "./source.js";

export interface WrittenNode extends Span {
  /** Missing where it could not be read. It may hold a `?` if the goal is open. */
  readonly judgment: Judgment | undefined;
  /** The name as written: `?` for an open goal, and missing where it could not be read. */
  readonly rule: string | undefined;
  readonly premises: readonly WrittenNode[];
  /** For a root: what the preambles before it declare. */
  readonly declared?: readonly Term[];
}

export interface WrittenFile {
  readonly roots: readonly WrittenNode[];
  readonly errors: readonly ReadError[];
}

export const OPEN = "?";

/** The name of a language, where a file gives it. */
export interface Header extends Span {
  readonly language: string;
}

/** The error for a `?` in a judgment that claims to be derived. */
export const UNFILLED =
  "expected the answer in place of `?`: only an open goal, `by ?`, may keep one";
