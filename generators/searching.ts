/** The search, as tuned generators use it. */
import type { Arbitrary } from "fast-check";
import {
  type AnyDerivation,
  type Derivation,
  type Judgment,
  type Node,
  type Relation,
  type Rules,
  type Term,
  hole,
  node,
  typedAs,
} from "../src/kernel/index.js";
import type { Language } from "../src/languages/language.js";
import {
  type Dice,
  Engine,
  Fuel,
  type Policy,
  first,
  plain,
  shuffle,
  shuffling,
} from "../src/search/index.js";
import {
  type AnyInput,
  type Chosen,
  DerivedInputs,
  type Variants,
  booleans,
  tupleOf,
} from "../src/testing/index.js";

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

/** The first `most` steps from `start`. With `dice`, each is picked at random. Throws `GaveUp`. */
export function firstSteps<
  R extends Rules,
  T extends Term,
  J extends Node<string, readonly [T, T]>,
>(
  language: Language<R>,
  step: Relation & ((from: T, to: T) => J),
  start: T,
  most: number,
  dice?: Dice,
): Derivation<R, J>[];
export function firstSteps(
  language: Language,
  step: Relation,
  start: Term,
  most: number,
  dice?: Dice,
): AnyDerivation[] {
  const policy = dice ? shuffling(dice) : plain;
  const taken: AnyDerivation[] = [];
  for (let state = start; taken.length < most;) {
    const goal = node(step, [state, hole(step.sorts[1])]);
    const engine = new Engine(language, policy, new Fuel(FUEL_FOR_A_STEP));
    const next = first(engine.solutions({ goals: [goal] }))?.derivations[0];
    if (next === undefined) break;
    taken.push(next);
    state = next.conclusion.args[1];
  }
  return taken;
}

const FUEL_FOR_A_STEP = 10_000;
const FUEL_FOR_A_RUN = 10_000;

export interface About<V extends Chosen, G extends readonly AnyDerivation[]> extends AnyInput {
  readonly chosen: V;
  readonly given: G;
}

/** Inputs with the terms `V` and the derivations `G`, under the rules of the language `L`. */
export type Generator<L, V extends Chosen, G extends readonly AnyDerivation[]> = (
  language: L,
  variants: Variants,
) => Arbitrary<About<V, G> | undefined>;

/** Programs, each with a derivation of one of two judgments about it. */
export function derivingEither<
  R extends Rules,
  T extends Term,
  J extends Judgment,
  K extends Judgment,
>(
  programs: Arbitrary<T>,
  one: (a: T) => J,
  other: (a: T) => K,
): Generator<Language<R>, { a: T }, [Derivation<R, J> | Derivation<R, K>]> {
  return (language) =>
    new DerivedInputs(tupleOf(programs, booleans), ([a, isFirst]) => {
      const given = isFirst
        ? found(language, one(a), FUEL_FOR_A_RUN)
        : found(language, other(a), FUEL_FOR_A_RUN);
      return given && about({ a }, given);
    });
}

/** An input about the programs `chosen`. */
export function about<V extends Chosen, G extends readonly AnyDerivation[]>(
  chosen: V,
  ...given: G
): About<V, G> {
  return { chosen, given, programs: Object.values(chosen) };
}
