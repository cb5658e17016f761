/** Words a syntax error from what the parser wanted at the furthest token that it reached. */
import type { Token } from "./lexer.js";
import { describe, hintFor } from "./misreadings.js";
import type { ReadError } from "./source.js";
import { either } from "./wording.js";

/** A symbol, or something with a name of its own, such as a sort. */
type Wanted = string | { readonly noun: string };

/** It is told of every form that is tried, so it puts off all wording until there is an error. */
export class Expectations {
  private furthest = 0;
  /** The first `count` are wanted at `furthest`. */
  private readonly wanted: Wanted[] = [];
  private count = 0;
  private complaint: { at: number; fault: string; hint?: string } | undefined;

  add(at: number, wanted: Wanted): void {
    if (at < this.furthest) return;
    if (at > this.furthest) this.count = 0;
    this.furthest = at;
    this.wanted[this.count++] = wanted;
  }

  /** How many things are wanted at `at` so far. */
  at(at: number): number {
    return at === this.furthest ? this.count : 0;
  }

  /** Puts `summary` in place of all that was wanted at `at` after the first `kept`. */
  summarise(at: number, kept: number, summary: Wanted): void {
    if (at === this.furthest) this.count = kept;
    this.add(at, summary);
  }

  /** Notes a fault that says more than a list of tokens would. */
  complain(at: number, fault: string, hint?: string): void {
    this.complaint ??= { at, fault, hint };
  }

  /** `ending` is what stands after the last token of `text`. */
  error(text: string, tokens: readonly Token[], ending: string): ReadError {
    const token = tokens[this.complaint?.at ?? this.furthest];
    const { start, end } = token;
    const found = token.kind === "end" ? ending : describe(text.slice(start, end));
    if (this.complaint !== undefined) {
      return { start, end, message: `${found} ${this.complaint.fault}`, hint: this.complaint.hint };
    }
    const named = (it: Wanted): string => (typeof it === "string" ? `\`${it}\`` : it.noun);
    const wanted = [...new Set(this.wanted.slice(0, this.count).map(named))];
    const message = `expected ${either(wanted)}, found ${found}`;
    return { start, end, message, hint: hintFor(token, text.slice(start, start + 40), wanted) };
  }
}
