/** Makes a counterexample small. */
import type fc from "fast-check";
import { Fuel } from "../search/index.js";
import { type Outcome, judge } from "./findings.js";
import { type Listing, UNDECIDED } from "./listing.js";
import { sizeOf } from "./tally.js";
import type { Case } from "./theorem.js";

export interface Failure {
  readonly tried: Case;
  readonly outcome: Extract<Outcome, { verdict: "refuted" | "proof-gap" }>;
  /** What fast-check needs to shrink it. */
  readonly context?: unknown;
  /** The rule applications that it took to see it fail. */
  readonly work: number;
}

/** A smaller input is not worth much more work than the one at hand: it may well never end. */
const PATIENCE = { times: 3, more: 1000 };

/** `tried`, if it fails as `model` does. */
export function failingLike(
  model: Failure,
  tried: Case | undefined,
  context?: unknown,
): Failure | undefined {
  const before = Fuel.burntByAll;
  const outcome = Fuel.within(PATIENCE.times * model.work + PATIENCE.more, () => judge(tried));
  const { verdict, kind } = model.outcome;
  return tried && outcome.verdict === verdict && outcome.kind === kind
    ? { tried, outcome, context, work: Fuel.burntByAll - before }
    : undefined;
}

/** Takes the first smaller input that fails in the same way, until there is none. */
export function shrunk(cases: fc.Arbitrary<Case | undefined>, first: Failure): Failure {
  const smaller = (failure: Failure): Failure | undefined => {
    for (const { value, context } of cases.shrink(failure.tried, failure.context)) {
      const found = failingLike(failure, value, context);
      if (found !== undefined) return found;
    }
    return undefined;
  };
  let smallest = first;
  for (let next: Failure | undefined = first; next; next = smaller(next)) smallest = next;
  return smallest;
}

const MOST_LISTED = 1500;

/** The first of the smallest inputs that fails as `failure` does; or `failure`. */
export function smallestListed(listing: Listing<Case | undefined>, failure: Failure): Failure {
  let listed = 0;
  for (let size = 0; size < sizeOf(failure.tried.input); size++) {
    for (const tried of listing(size)) {
      if (++listed > MOST_LISTED) return failure;
      const found = tried === UNDECIDED ? undefined : failingLike(failure, tried);
      if (found !== undefined) return lesser(failure, found);
    }
  }
  return failure;
}

export function lesser(a: Failure, b: Failure): Failure {
  return sizeOf(b.tried.input) < sizeOf(a.tried.input) ? b : a;
}
