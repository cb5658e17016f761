/** Each is one mistake. Nothing else in vdash knows what any of them does. */
import { type Name, equals, metafunction } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { keysOf, pairsOf } from "../shared/maps.js";
import { ruleFor, throwing } from "./operators.js";
import {
  type Labels,
  app,
  catchAt,
  closure,
  coroutine,
  environments,
  getContext,
  labels,
  nil,
  push,
  rule,
  safe,
  setContext,
  state,
  steps,
  throwTo,
  view,
  visibleAt,
} from "./syntax.js";
import { absAsPrinted, catchAsPrinted, getAsPrinted } from "./variants.js";

const varKeepsEnv = rule(({ x, t, L, Lʹ, M, Mʹ, S }) => ({
  premises: [],
  where: [equals(environments.lookup(L, x), closure(t, Lʹ, Mʹ))],
  conclusion: steps(state(x, L, M, S), state(t, L, Mʹ, S)),
}));

const varKeepsLabels = rule(({ x, t, L, Lʹ, M, Mʹ, S }) => ({
  premises: [],
  where: [equals(environments.lookup(L, x), closure(t, Lʹ, Mʹ))],
  conclusion: steps(state(x, L, M, S), state(t, Lʹ, M, S)),
}));

const appDropsLabels = rule(({ t, u, L, M, S }) => ({
  premises: [],
  conclusion: steps(
    state(app(t, u), L, M, S),
    state(t, L, M, push(closure(u, L, labels.empty), S)),
  ),
}));

const catchClearsStack = rule(({ a, t, L, M, S }) => ({
  premises: [],
  where: [labels.absent(a, M)],
  conclusion: steps(state(catchAt(a, t), L, M, S), state(t, L, labels.extend(M, a, S), nil)),
}));

const throwKeepsStack = rule(({ a, t, L, M, S, Sʹ }) => ({
  premises: [],
  where: [equals(labels.lookup(M, a), Sʹ)],
  conclusion: steps(state(throwTo(a, t), L, M, S), state(t, L, M, S)),
}));

const getSavesNothing = rule(({ a, t, L, M, S }) => ({
  premises: [],
  where: [labels.absent(a, M)],
  conclusion: steps(
    state(getContext(a, t), L, M, S),
    state(t, L, labels.extend(M, a, coroutine(environments.empty, S)), S),
  ),
}));

/** `M` as the Get of `a` left it. No label saves that, but a run writes the entries in order. */
export const upTo = metafunction<[M: Labels, a: Name], Labels>({
  tag: "up to",
  apply: ([M, a]) => labels.of(pairsOf(M).slice(0, keysOf(M).indexOf(a) + 1)),
});

const setRestoresLabels = rule(({ a, t, L, Lʹ, M, S, Sʹ }) => ({
  premises: [],
  where: [equals(labels.lookup(M, a), coroutine(Lʹ, Sʹ))],
  conclusion: steps(state(setContext(a, t), L, M, S), state(t, Lʹ, upTo(M, a), Sʹ)),
}));

const safeKeepsVisible = ruleFor(throwing, (throwTo, { V, Vʹ, W, a, t }) => ({
  premises: [safe(view(V, W), t)],
  where: [equals(visibleAt.lookup(W, a), Vʹ)],
  conclusion: safe(view(V, W), throwTo(a, t)),
}));

/** It is about de Groote's machine alone, where to leave a binder unrenamed is no mistake by itself. */
const against = ["lambda-mu.substitution"];

export const mutants: readonly Mutant[] = [
  // These two are dynamic scope, so their binders are not renamed. A map that is never restored, and
  // gets a new key at each binding, is a heap: that machine would be correct.
  {
    id: "lambda-mu.var-keeps-env",
    mistake: "Var keeps L, in which Abs overwrites a variable",
    rules: { steps: { Var: varKeepsEnv, Abs: absAsPrinted } },
    against,
  },
  {
    id: "lambda-mu.var-keeps-labels",
    mistake: "Var keeps M, in which Catch and Get overwrite a label",
    rules: { steps: { Var: varKeepsLabels, Catch: catchAsPrinted, Get: getAsPrinted } },
    against,
  },
  {
    id: "lambda-mu.app-drops-labels",
    mistake: "App pushes a closure with no labels",
    rules: { steps: { App: appDropsLabels } },
  },
  {
    id: "lambda-mu.catch-clears-stack",
    mistake: "Catch goes on with the empty stack",
    rules: { steps: { Catch: catchClearsStack } },
  },
  {
    id: "lambda-mu.throw-keeps-stack",
    mistake: "Throw keeps S",
    rules: { steps: { Throw: throwKeepsStack } },
  },
  {
    id: "lambda-mu.get-saves-nothing",
    mistake: "Get saves the empty environment",
    rules: { steps: { Get: getSavesNothing } },
  },
  {
    id: "lambda-mu.set-restores-labels",
    mistake: "Set also restores M",
    rules: { steps: { Set: setRestoresLabels } },
  },
  {
    id: "lambda-mu.safe-keeps-visible",
    mistake: "Safe-Throw keeps V",
    rules: { safe: { "Safe-Throw": safeKeepsVisible } },
  },
];
