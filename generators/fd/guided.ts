/** Typings by hints, and inputs that are worked examples. FD and ID share both. */
import fc from "fast-check";
import * as E from "fp-ts/lib/Either.js";
import {
  type AnyDerivation,
  type Derivation,
  type Judgment,
  type Rules,
  typedAs,
} from "../../src/kernel/index.js";
import { readExample } from "../../src/languages/fd/reading.js";
import type { Language } from "../../src/languages/language.js";
import { Fuel } from "../../src/search/index.js";

const FUEL = 5000;

/** The derivation that the hints of `query` lead to under the rules of `language`, if they do. */
export function guided<R extends Rules, J extends Judgment>(
  language: Language<R>,
  query: J,
): Derivation<R, J> | undefined {
  const found = language.guide?.(language, query, new Fuel(FUEL));
  return found && E.isRight(found) ? typedAs(language, query, found.right) : undefined;
}

/** The typing that the hints of `text` lead to, if they do. */
export function typingOf(language: Language, text: string): AnyDerivation | undefined {
  return guided(...readExample(language, text));
}

/** Each of `items` in turn, made into an input once it is asked for. */
export function inTurn<T, I>(items: readonly T[], input: (item: T) => I): fc.Arbitrary<I> {
  let next = 0;
  return fc.constant(null).map(() => input(items[next++ % items.length]));
}
