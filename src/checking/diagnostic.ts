import type { Span } from "../notation/index.js";

/** A line of text with the part that matters picked out. */
export interface Marked extends Span {
  readonly text: string;
}

/** What is wrong with one inference, in words. */
export interface Explanation {
  readonly message: string;
  /** The rule, drawn as on the rule sheet. */
  readonly figure?: readonly string[];
  readonly comparison?: { readonly expected: Marked; readonly found: Marked };
  /** Facts behind the message. */
  readonly notes?: readonly string[];
  /** Guesses at what was meant. */
  readonly hints?: readonly string[];
}

export interface Diagnostic extends Explanation, Span {
  readonly kind: "unreadable" | "wrong" | "open" | "empty" | "unmet";
  readonly rule?: string;
}
