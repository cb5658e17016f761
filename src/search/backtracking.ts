/** Depth-first search in continuation-passing style, on a stack of its own. */
import type { Bindings } from "./bindings.js";

export const FAIL = "fail";

/** What to do next: go on, back up to the last choice, or hand over a result. */
export type Step<T> = (() => Step<T>) | typeof FAIL | { readonly found: T };

export class Backtracker<T> {
  private readonly choices: { mark: number; resume: Step<T> }[] = [];

  constructor(private readonly bindings: Bindings) {}

  *run(first: Step<T>): Generator<T, void> {
    for (let step = first; ;) {
      while (typeof step === "function") step = step();
      if (step !== FAIL) yield step.found;
      const choice = this.choices.pop();
      if (choice === undefined) return;
      this.bindings.undo(choice.mark);
      step = choice.resume;
    }
  }

  /** Has the search go on with `resume` once all that follows from here has failed. */
  orElse(resume: Step<T>): void {
    this.choices.push({ mark: this.bindings.mark(), resume });
  }

  /** Whether there is no choice left to go back to. */
  get isDecided(): boolean {
    return this.choices.length === 0;
  }

  /** A function that drops the choices made from now until it is called. */
  committer(): () => void {
    const { length } = this.choices;
    return () => (this.choices.length = length);
  }

  choose<O>(options: readonly O[], attempt: (option: O) => Step<T>, from = 0): Step<T> {
    if (from >= options.length) return FAIL;
    if (from + 1 < options.length) this.orElse(() => this.choose(options, attempt, from + 1));
    return attempt(options[from]);
  }
}
