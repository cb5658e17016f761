/**
 * Steers any generator toward what has not been hit, without knowing how it works: now and then it
 * is given the random numbers of a run that hit something rare, with the last ones changed.
 */
import fc from "fast-check";
import { type Dice, pick } from "../search/index.js";
import type { Target } from "./coverage.js";

/** The random numbers that one input was made from. */
export type Throws = number[];

/** One input in this many is steered, once there have been enough to tell what is rare. */
const STEERED_ONE_IN = 3;
const FIRST_UNSTEERED = 12;
/** A target is rare if at most one run in this many has hit it. */
const RARE_ONE_IN = 10;

export class Steered<T> extends fc.Arbitrary<T> {
  /** Of the input that was generated last: what it takes to shrink it, and what it was made from. */
  lastContext: unknown;
  throws: Throws = [];
  private made = 0;

  constructor(
    private readonly inner: fc.Arbitrary<T>,
    private readonly targets: readonly Target<Throws>[],
  ) {
    super();
  }

  generate(dice: fc.Random): fc.Value<T> {
    this.throws = this.start(dice);
    this.made++;
    const replaying = new Replaying(this.throws, dice.nextInt(0, 2 ** 30));
    const made = this.inner.generate(replaying, undefined);
    this.lastContext = made.context;
    return made;
  }

  canShrinkWithoutContext(_: unknown): _ is T {
    return false;
  }

  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return this.inner.shrink(value, context);
  }

  private start(dice: Dice): Throws {
    if (this.made < FIRST_UNSTEERED || dice.nextInt(1, STEERED_ONE_IN) > 1) return [];
    const rare = this.targets.filter(({ runs }) => runs * RARE_ONE_IN <= this.made);
    if (rare.length === 0) return [];
    const { witness = [] } = pick(dice, rare);
    return witness.slice(0, dice.nextInt(0, Math.floor(0.8 * witness.length)));
  }
}

/** Gives the numbers of `throws`, then new ones, which it adds to them. */
class Replaying extends fc.Random {
  private thrown = 0;

  constructor(
    private readonly throws: Throws,
    private state: number,
  ) {
    super(counting(state));
  }

  override nextInt(min = -(2 ** 31), max = 2 ** 31 - 1): number {
    if (this.thrown === this.throws.length) {
      this.state = (this.state + GOLDEN) | 0;
      this.throws.push(scrambled(this.state) >>> 1);
    }
    return min + (this.throws[this.thrown++] % (max - min + 1));
  }
}

const GOLDEN = 0x9e3779b9;

/** The last step of MurmurHash3, which makes consecutive states look unrelated. */
function scrambled(state: number): number {
  const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

interface Source {
  readonly next: () => number;
  readonly jump: () => void;
  readonly clone: () => Source;
  readonly getState: () => readonly number[];
}

/** For the methods of `Random` that our generators do not use. */
function counting(seed: number): Source {
  let state = ~seed;
  return {
    next: () => scrambled((state = (state + GOLDEN) | 0)),
    jump: () => (state = scrambled(state)),
    clone: () => counting(~state),
    getState: () => [state],
  };
}
