/** What the page asks of its worker, and the answers. The worker keeps no text between questions. */
import type { Either } from "fp-ts/lib/Either.js";
import type { FileVerdict } from "../checking/check-file.js";
import type { Diagnostic } from "../checking/diagnostic.js";
import type { Revision } from "../checking/edits.js";
import type { Span } from "../notation/index.js";
import type { Figure } from "../render/figure.js";
import type { Settings } from "./settings.js";

/** The step that starts at offset `at` of `text`. */
export interface Place {
  readonly text: string;
  readonly at: number;
}

export interface Questions {
  readonly check: { readonly text: string; readonly sheetShown: string | undefined };
  readonly options: Place;
  readonly apply: Place & { readonly rule: string };
  readonly fill: Place & { readonly values: readonly string[] };
  readonly derive: Place;
  readonly reopen: Place;
  readonly point: Place;
}

export interface Answers {
  readonly check: Analysis;
  readonly options: Options;
  readonly apply: readonly Way[];
  readonly fill: Revision;
  readonly derive: Revision;
  readonly reopen: Revision;
  readonly point: Revision;
}

export type Kind = keyof Questions;

export interface Request<K extends Kind = Kind> {
  readonly settings: Settings;
  readonly kind: K;
  readonly question: Questions[K];
}

/** An answer, or in words why there is none. */
export type Reply<K extends Kind> = Either<string, Answers[K]>;

export interface Analysis {
  readonly language: string | undefined;
  /** The rule sheet as an HTML document, unless it is the one shown. */
  readonly sheet: string | undefined;
  readonly verdict: FileVerdict;
  readonly diagnostics: readonly Diagnostic[];
  readonly trees: readonly Tree[];
  readonly exercises: readonly ExerciseStatus[];
}

export interface Tree {
  /** The task is to find its wrong step, so nothing is said of which steps are right. */
  readonly isPuzzle: boolean;
  readonly verdict: FileVerdict;
  /** A flat table in the order of the text, since a message cannot be nested deeply. */
  readonly nodes: readonly TreeNode[];
}

export interface TreeNode extends Span {
  readonly judgment: string;
  /** The title of its judgment's form on the rule sheet. */
  readonly relation: string | undefined;
  readonly rule: string;
  /** "unfilled": it has a rule, and a `?` in its judgment. "suspect": it is in a puzzle. */
  readonly state: "right" | "unfilled" | "open" | "wrong" | "unreadable" | "suspect" | "accused";
  /** Whether it and all above it are right. */
  readonly isFinished: boolean;
  readonly below: number | undefined;
  readonly premises: readonly number[];
}

export interface ExerciseStatus {
  readonly name: string;
  readonly points: number;
  readonly status: FileVerdict | "missing" | "answered";
  /** What the marking has to say, beyond the diagnostics. */
  readonly reason: string | undefined;
  /** The index of the tree that answers it. */
  readonly tree: number | undefined;
  /** The exercise as the assignment states it. */
  readonly statement: string;
}

export interface Options {
  /** The judgment as it is written, cut at each `?`. */
  readonly around: readonly string[];
  /** What each `?` stands for: "a type". */
  readonly blanks: readonly string[];
  readonly rules: readonly RuleOption[];
}

export interface RuleOption {
  readonly name: string;
  readonly clauses: readonly Figure[];
  /** Whether it is known not to apply. Without hints, none is. */
  readonly isRuledOut: boolean;
}

export interface Way {
  readonly figure: Figure;
  readonly revision: Revision;
}
