/** A fast-check arbitrary of the members of a sort. */
import fc from "fast-check";
import { type NameSort, type Sort, type Term, inhabits } from "../kernel/index.js";
import { type Dice, everyTerm, randomTerm } from "../search/index.js";
import type { Listing } from "./listing.js";
import { smallerTerms } from "./smaller-terms.js";

/** One term in this many is tiny, so that base cases come up at the root too. */
const TINY_ONE_IN = 30;
export const TINY = 4;

export function drawSize(dice: Dice, largest: number): number {
  const isTiny = dice.nextInt(1, TINY_ONE_IN) === 1;
  return isTiny ? dice.nextInt(1, TINY) : dice.nextInt(Math.ceil(largest / 5), largest);
}

/** A term that is no program, such as a context, is listed up to this size: a map has one entry. */
const LARGEST_BESIDE = 4;

/** A collection, such as a store, is taken to be no program. */
export function everyMember<T extends Term>(
  sort: Sort<T>,
  closed: readonly NameSort[] = [],
  isProgram = sort.kind !== "collection",
): Listing<T> {
  return function* (size) {
    if (!isProgram && size > 0) return;
    for (let n = size; n <= (isProgram ? size : LARGEST_BESIDE); n++) {
      for (const term of everyTerm(sort, n, closed)) if (inhabits(term, sort)) yield term;
    }
  };
}

/** The terms that `make` gives. They shrink as any member of `sort` does. */
export class Terms<T extends Term> extends fc.Arbitrary<T> {
  constructor(
    private readonly sort: Sort<T>,
    private readonly make: (dice: Dice) => Term,
    readonly listing: Listing<T> = everyMember(sort),
  ) {
    super();
  }

  generate(dice: fc.Random): fc.Value<T> {
    const term = this.make(dice);
    if (!inhabits(term, this.sort)) {
      throw new TypeError(`A generator did not give ${this.sort.noun}`);
    }
    return new fc.Value(term, undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is T {
    return false;
  }

  shrink(term: T): fc.Stream<fc.Value<T>> {
    return new fc.Stream(smallerTerms(term, this.sort, () => []))
      .filter((it) => inhabits(it, this.sort))
      .map((it) => new fc.Value(it, undefined));
  }
}

/** Members of `sort` of up to `size` nodes, straight from the grammar. */
export function termsOf<T extends Term>(
  sort: Sort<T>,
  size: number,
  closed: readonly NameSort[] = [],
): Terms<T> {
  return new Terms(
    sort,
    (dice) => randomTerm(sort, drawSize(dice, size), [], { dice, closed }),
    everyMember(sort, closed),
  );
}
