import { type Rules, type Term, inhabits } from "../../kernel/index.js";
import type { Branching } from "../../search/index.js";
import { sorts } from "../imp/index.js";

/**
 * Steps commute, so from a program and a finished store one order reaches the final state if any
 * does. Innermost first is the one to take, since an outer step copies the store as it stands.
 */
export function innermostFirst(rules: Rules, isFinal: (state: Term) => boolean): Branching {
  const isInitial = (state: Term): boolean =>
    state.kind === "node" &&
    state.args.length === 2 &&
    inhabits(state.args[0], sorts.p) &&
    inhabits(state.args[1], sorts.σ);
  return {
    rules,
    oneRunDecides: (start, target) => isInitial(start) && (!target.ground || isFinal(target)),
  };
}
