/** The search, as hand-tuned generators use it. */
import { type Derivation, type Judgment, type Rules, typedAs } from "../src/kernel/index.js";
import type { Language } from "../src/languages/language.js";
import {
  type Dice,
  Engine,
  Fuel,
  type Policy,
  first,
  plain,
  shuffle,
} from "../src/search/index.js";

/** A derivation of `goal`. With `dice`, the rules' choices are made at random. Throws `GaveUp`. */
export function found<R extends Rules, J extends Judgment>(
  language: Language<R>,
  goal: J,
  fuel: number,
  dice?: Dice,
): Derivation<R, J> | undefined {
  const policy: Policy = dice
    ? { ...plain, arrange: (proposals) => shuffle(dice, proposals) }
    : plain;
  const solution = first(new Engine(language, policy, new Fuel(fuel)).solutions({ goals: [goal] }));
  return solution && typedAs(language, goal, solution.derivations[0]);
}

/** All of `items`, or nothing if one is missing. */
export function every<T>(items: readonly (T | undefined)[]): T[] | undefined {
  const present = items.filter((item) => item !== undefined);
  return present.length === items.length ? present : undefined;
}
