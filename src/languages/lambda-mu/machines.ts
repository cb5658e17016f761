/**
 * `σ → σ'`. Krivine's machine is Var, Abs and App. De Groote's adds Catch and Throw, and the
 * coroutine machine adds Get and Set instead.
 */
import { type Name, equals, predicate } from "../../kernel/index.js";
import { hasKey, valuesOf } from "../shared/maps.js";
import {
  type Environment,
  type Labels,
  abs,
  app,
  catchAt,
  closure,
  coroutine,
  environments,
  getContext,
  labels,
  push,
  rule,
  setContext,
  state,
  steps,
  throwTo,
} from "./syntax.js";

/** `L`, and each environment that a Set could put in its place. */
export function withinReach(L: Environment, M: Labels): Environment[] {
  return [L, ...valuesOf(M).flatMap((K) => (K.tag === "coroutine" ? [K.args[0]] : []))];
}

/** Were `x` a key of a saved environment, a Set would give it the value of another binder. */
export const isUnused = predicate<[x: Name, L: Environment, M: Labels]>({
  tag: "unused",
  asksFresh: true,
  holds: ([x, L, M]) => !withinReach(L, M).some((it) => hasKey(it, x)),
});

export const transitions = {
  Var: rule(({ x, t, L, Lʹ, M, Mʹ, S }) => ({
    premises: [],
    where: [equals(environments.lookup(L, x), closure(t, Lʹ, Mʹ))],
    conclusion: steps(state(x, L, M, S), state(t, Lʹ, Mʹ, S)),
  })),
  Abs: rule(({ x, t, c, L, M, S }) => ({
    premises: [],
    where: [isUnused(x, L, M)],
    conclusion: steps(
      state(abs(x, t), L, M, push(c, S)),
      state(t, environments.extend(L, x, c), M, S),
    ),
  })),
  App: rule(({ t, u, L, M, S }) => ({
    premises: [],
    conclusion: steps(state(app(t, u), L, M, S), state(t, L, M, push(closure(u, L, M), S))),
  })),
  Catch: rule(({ a, t, L, M, S }) => ({
    premises: [],
    where: [labels.absent(a, M)],
    conclusion: steps(state(catchAt(a, t), L, M, S), state(t, L, labels.extend(M, a, S), S)),
  })),
  Throw: rule(({ a, t, L, M, S, Sʹ }) => ({
    premises: [],
    where: [equals(labels.lookup(M, a), Sʹ)],
    conclusion: steps(state(throwTo(a, t), L, M, S), state(t, L, M, Sʹ)),
  })),
  Get: rule(({ a, t, L, M, S }) => ({
    premises: [],
    where: [labels.absent(a, M)],
    conclusion: steps(
      state(getContext(a, t), L, M, S),
      state(t, L, labels.extend(M, a, coroutine(L, S)), S),
    ),
  })),
  Set: rule(({ a, t, L, Lʹ, M, S, Sʹ }) => ({
    premises: [],
    where: [equals(labels.lookup(M, a), coroutine(Lʹ, Sʹ))],
    conclusion: steps(state(setContext(a, t), L, M, S), state(t, Lʹ, M, Sʹ)),
  })),
};
