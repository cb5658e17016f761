/** The search, as the generators of impς use it. */
import {
  type Derivation,
  type Judgment,
  type Rules,
  type Term,
  hole,
  typedAs,
} from "../../src/kernel/index.js";
import * as nds from "../../src/languages/imps-nds/index.js";
import {
  type Expr,
  type Reduces,
  type Stack,
  type Store,
  reduces,
  sorts,
  termCount,
} from "../../src/languages/imps/index.js";
import type { Language } from "../../src/languages/language.js";
import {
  type Dice,
  Engine,
  Fuel,
  type Policy,
  first,
  plain,
  shuffle,
} from "../../src/search/index.js";
import type { AnyInput } from "../../src/testing/index.js";

/** Rule applications for one run in `imps`, after which it is taken to diverge. */
export const RUN_FUEL = 200;
/** For any other search. A run in `imps-nds` also pays for every `wrap`. */
const FUEL = 500;

/** A derivation of `goal`. With `dice`, the rules' choices are made at random. Throws `GaveUp`. */
export function found<R extends Rules, J extends Judgment>(
  language: Language<R>,
  goal: J,
  dice?: Dice,
): Derivation<R, J> | undefined {
  const policy: Policy = dice
    ? { ...plain, arrange: (proposals) => shuffle(dice, proposals) }
    : plain;
  const fuel = new Fuel(goal.operator === reduces ? RUN_FUEL : FUEL);
  const solution = first(new Engine(language, policy, fuel).solutions({ goals: [goal] }));
  return solution && typedAs(language, goal, solution.derivations[0]);
}

/** All of `items`, or nothing if one is missing. */
export function every<T>(items: readonly (T | undefined)[]): T[] | undefined {
  const present = items.filter((item) => item !== undefined);
  return present.length === items.length ? present : undefined;
}

export function reduction(σ: Store, S: Stack, a: Expr): Reduces {
  return reduces(σ, S, a, hole(sorts.v, 0), hole(sorts.σ, 1));
}

export function evaluation(Γ: nds.Context, s: nds.Store, a: Expr): nds.Eval {
  return nds.evaluates(Γ, s, a, hole(nds.sorts.s, 1), hole(sorts.v, 0));
}

/** What an input is measured by: the terms in its programs and stores. */
export function measured(...programs: Term[]): Pick<AnyInput, "programs" | "size" | "chosen"> {
  return { chosen: {}, programs, size: programs.reduce((sum, it) => sum + termCount(it), 0) };
}
