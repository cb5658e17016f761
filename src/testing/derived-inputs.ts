/** A fast-check arbitrary of inputs that are worked out from plain values, such as a program. */
import fc from "fast-check";
import { unlessOutOfFuel } from "../search/index.js";
import type { AnyInput } from "./hypotheses.js";
import { type Listing, expanded, listingOf } from "./listing.js";

/** Tries at one input. If all fail, the run counts as discarded. */
const ATTEMPTS = 50;

/**
 * `derive` gives nothing, or runs out of fuel, where a value does not meet the hypotheses.
 * Unlike fast-check's `filter` this stops trying, as it must when a mutant's rules derive nothing.
 */
export class DerivedInputs<S, I extends AnyInput> extends fc.Arbitrary<I | undefined> {
  private readonly origins = new WeakMap<I, fc.Value<S>>();

  constructor(
    private readonly values: fc.Arbitrary<S>,
    private readonly derive: (value: S) => I | undefined,
  ) {
    super();
  }

  get listing(): Listing<I | undefined> | undefined {
    const values = listingOf(this.values);
    return values && expanded(values, (value) => [this.derive(value)]);
  }

  generate(dice: fc.Random): fc.Value<I | undefined> {
    let input: I | undefined;
    for (let attempt = 0; attempt < ATTEMPTS && input === undefined; attempt++) {
      input = this.from(this.values.generate(dice, undefined));
    }
    return new fc.Value(input, undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is I {
    return false;
  }

  shrink(input: I | undefined): fc.Stream<fc.Value<I>> {
    const origin = input && this.origins.get(input);
    if (origin === undefined) return fc.Stream.nil();
    return this.values
      .shrink(origin.value, origin.context)
      .map((value) => this.from(value))
      .filter((it) => it !== undefined)
      .map((it) => new fc.Value(it, undefined));
  }

  private from(origin: fc.Value<S>): I | undefined {
    const input = unlessOutOfFuel(() => this.derive(origin.value));
    if (input !== undefined) this.origins.set(input, origin);
    return input;
  }
}
