/** A fast-check arbitrary from a function that builds an input out of `Choices`. */
import fc from "fast-check";
import { unlessOutOfFuel } from "../search/index.js";
import { Choices, type Tape, prunings, weightOf } from "./choices.js";
import type { AnyInput } from "./hypotheses.js";
import { sizeOf } from "./tally.js";

/** Tries at one input. If all fail, the run counts as discarded. */
const ATTEMPTS = 50;

interface Origin {
  readonly tape: Tape;
  /** How many prunings of the tape before had been tried, so that they are now tried last. */
  readonly tried: number;
}

/** `build` gives nothing, or runs out of fuel, where its choices do not meet the hypotheses. */
export class BuiltInputs<I extends AnyInput> extends fc.Arbitrary<I | undefined> {
  private readonly origins = new WeakMap<I, Origin>();

  constructor(private readonly build: (choices: Choices) => I | undefined) {
    super();
  }

  generate(dice: fc.Random): fc.Value<I | undefined> {
    let input: I | undefined;
    for (let attempt = 0; attempt < ATTEMPTS && input === undefined; attempt++) {
      input = this.from(Choices.random(dice), 0);
    }
    return new fc.Value(input, undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is I {
    return false;
  }

  shrink(input: I | undefined): fc.Stream<fc.Value<I>> {
    if (input === undefined) return fc.Stream.nil();
    return new fc.Stream(this.smaller(input)).map((it) => new fc.Value(it, undefined));
  }

  private *smaller(input: I): IterableIterator<I> {
    const origin = this.origins.get(input);
    if (origin === undefined) return;
    const candidates = [...prunings(origin.tape)];
    const [size, weight] = [sizeOf(input), weightOf(origin.tape)];
    for (const i of candidates.keys()) {
      const index = (origin.tried + i) % candidates.length;
      const choices = Choices.replaying(candidates[index]);
      const next = this.from(choices, index);
      if (next !== undefined && sizeOf(next) <= size && weightOf(choices.made) < weight) yield next;
    }
  }

  private from(choices: Choices, tried: number): I | undefined {
    const input = unlessOutOfFuel(() => this.build(choices));
    if (input !== undefined) this.origins.set(input, { tape: choices.made, tried });
    return input;
  }
}
