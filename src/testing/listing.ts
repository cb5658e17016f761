/** Arbitraries whose values can also be listed by size, for `--exhaustive`. */
import fc from "fast-check";
import { GaveUp } from "../search/index.js";

/** In place of a value that the search could neither make nor rule out. */
export const UNDECIDED = Symbol("undecided");

/** The values whose programs have just `size` nodes. One that is no program has size 0. */
export type Listing<T> = (size: number) => Iterable<T | typeof UNDECIDED>;

export interface Listed<T> extends fc.Arbitrary<T> {
  readonly listing: Listing<T> | undefined;
}

export function listingOf<T>(values: fc.Arbitrary<T> | Listed<T>): Listing<T> | undefined {
  return "listing" in values ? values.listing : undefined;
}

export function listed<T>(values: fc.Arbitrary<T>, listing: Listing<T> | undefined): Listed<T> {
  return Object.assign(
    values.map((it) => it),
    { listing },
  );
}

/** What `f` makes of each value. Where that is nothing, an `undefined` shows that work goes on. */
export function expanded<S, T>(
  listing: Listing<S>,
  f: (value: S) => readonly T[],
): Listing<T | undefined> {
  return function* (size) {
    for (const value of listing(size)) {
      let made: readonly (T | typeof UNDECIDED)[] = [UNDECIDED];
      try {
        if (value !== UNDECIDED) made = f(value);
      } catch (error) {
        if (!(error instanceof GaveUp)) throw error;
      }
      yield* made.length === 0 ? [undefined] : made;
    }
  };
}

/** Each way to take a value from every listing, so that their sizes add up. */
export function product<T>(listings: readonly Listing<T>[]): Listing<T[]> {
  if (listings.length === 0) return sizeless([[]]);
  const [first] = listings;
  const rest = product(listings.slice(1));
  return function* (size) {
    for (let own = listings.length === 1 ? size : 0; own <= size; own++) {
      for (const tail of rest(size - own)) {
        for (const head of first(own)) {
          yield head === UNDECIDED || tail === UNDECIDED ? UNDECIDED : [head, ...tail];
        }
      }
    }
  };
}

export function sizeless<T>(values: readonly T[]): Listing<T> {
  return (size) => (size === 0 ? values : []);
}

/** `fc.tuple`, which can be listed if its parts can. */
export function tupleOf<Ts extends unknown[]>(
  ...parts: { [I in keyof Ts]: fc.Arbitrary<Ts[I]> }
): Listed<Ts>;
export function tupleOf(...parts: fc.Arbitrary<unknown>[]): Listed<unknown[]> {
  const listings = parts.flatMap((it) => listingOf(it) ?? []);
  return listed(fc.tuple(...parts), listings.length < parts.length ? undefined : product(listings));
}

/** `fc.oneof`, likewise. */
export function eitherOf<A, B>(a: fc.Arbitrary<A>, b: fc.Arbitrary<B>): Listed<A | B> {
  const [first, second] = [listingOf(a), listingOf(b)];
  const both =
    first &&
    second &&
    function* (size: number): ReturnType<Listing<A | B>> {
      yield* first(size);
      yield* second(size);
    };
  return listed(fc.oneof(a, b), both);
}

export const booleans = listed(fc.boolean(), sizeless([false, true]));

/** From 0 to `largest`. */
export function naturals(largest: number): Listed<number> {
  return listed(fc.nat(largest), sizeless(Array.from({ length: largest + 1 }, (_, i) => i)));
}

/** A number that stands for other choices, such as an order of steps. A listing has the first few. */
export const seeds = listed(fc.noShrink(fc.nat()), listingOf(naturals(5)));
