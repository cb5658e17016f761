/** The search, as the generators of impς use it. */
import {
  type Derivation,
  type Judgment,
  type Rules,
  type Term,
  hole,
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
import type { Dice } from "../../src/search/index.js";
import type { AnyInput } from "../../src/testing/index.js";
import { found as foundWithin } from "../searching.js";

/** Rule applications for one run in `imps`, after which it is taken to diverge. */
export const RUN_FUEL = 200;
/** For any other search. A run in `imps-nds` also pays for every `wrap`. */
const FUEL = 500;

export { every } from "../searching.js";

export function found<R extends Rules, J extends Judgment>(
  language: Language<R>,
  goal: J,
  dice?: Dice,
): Derivation<R, J> | undefined {
  return foundWithin(language, goal, goal.operator === reduces ? RUN_FUEL : FUEL, dice);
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
