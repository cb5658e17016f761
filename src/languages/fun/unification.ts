/** `S → S'`: Definition 19. Any equation may be picked, either way round. */
import {
  type Name,
  type Term,
  equal,
  inhabits,
  metafunction,
  predicate,
} from "../../kernel/index.js";
import type { Branching } from "../../search/index.js";
import { hasKey, keysOf } from "../shared/maps.js";
import { composed, isSolvedForm, picked, replaced, union, unknownsOf } from "./equation-sets.js";
import {
  type Equations,
  type FirstOrder,
  type Pending,
  bottom,
  equation,
  firstOrderSorts,
  inferenceRule as rule,
  pending,
  setOf,
  unifies,
} from "./first-order.js";
import { sorts } from "./syntax.js";

const { t: terms, S } = firstOrderSorts;

/** The symbol at the head of `t`, and what it is applied to. An unknown has none. */
export function headOf(t: FirstOrder): readonly [symbol: object, FirstOrder[]] | undefined {
  if (t.kind === "name") return t.space === sorts.T ? undefined : [t, []];
  if (t.tag === "applied") return [t.args[0], [...t.args[1].args]];
  return [t.operator, t.args.flatMap((arg) => (inhabits(arg, terms) ? [arg] : []))];
}

/** `{t1 = u1, …, tn = un}`, for `f(t1, …, tn)` and `f(u1, …, un)`. */
export const decomposed = metafunction<[FirstOrder, FirstOrder], Equations>({
  tag: "decomposed",
  apply([t, u]) {
    const [left, right] = [headOf(t), headOf(u)];
    if (!left || !right || left[0] !== right[0] || left[1].length !== right[1].length) {
      return undefined;
    }
    return setOf(left[1].map((arg, i) => equation(arg, right[1][i])));
  },
});

export const clash = predicate<[FirstOrder, FirstOrder]>({
  tag: "clash",
  holds: (sides, system) =>
    sides.every((side) => headOf(side)) && decomposed.apply(sides, system) === undefined,
});

export const notIn = predicate<[X: Name, t: FirstOrder]>({
  tag: "not in",
  holds: ([X, t]) => !unknownsOf(t).includes(X),
});

export const strictlyIn = predicate<[X: Name, t: FirstOrder]>({
  tag: "strictly in",
  holds: ([X, t]) => X !== t && unknownsOf(t).includes(X),
});

export const unification = {
  U1: rule(({ t, u, P, σ }) => ({
    premises: [],
    conclusion: unifies(pending(picked(t, u, P), σ), pending(union(decomposed(t, u), P), σ)),
  })),
  U2: rule(({ t, u, P, σ }) => ({
    premises: [],
    where: [clash(t, u)],
    conclusion: unifies(pending(picked(t, u, P), σ), bottom),
  })),
  U3: rule(({ X, t, P, σ }) => ({
    premises: [],
    where: [notIn(X, t)],
    conclusion: unifies(pending(picked(X, t, P), σ), pending(replaced(P, X, t), composed(X, t, σ))),
  })),
  U4: rule(({ X, t, P, σ }) => ({
    premises: [],
    where: [strictlyIn(X, t)],
    conclusion: unifies(pending(picked(X, t, P), σ), bottom),
  })),
  U5: rule(({ X, P, σ }) => ({
    premises: [],
    conclusion: unifies(pending(picked(X, X, P), σ), pending(P, σ)),
  })),
};

function isPending(state: Term): state is Pending {
  return inhabits(state, S) && state.tag === "pending";
}

/**
 * From solved form, all runs fail or none does (Proposition 11). Those that succeed differ only in
 * which unknowns they bind, so a run that binds those of the target reaches it if any does.
 */
export const anyOrder: Branching = {
  rules: { unifies: unification },
  oneRunDecides(start, target) {
    if (!target.ground) return target.kind === "meta";
    const isFinal =
      equal(target, bottom) || (isPending(target) && target.args[0].args.length === 0);
    return isFinal && isPending(start) && isSolvedForm(start);
  },
  prefers: (next, target) =>
    !isPending(next) ||
    !isPending(target) ||
    keysOf(next.args[1]).every((X) => hasKey(target.args[1], X)),
};
