/** The λ-calculus with labels, the states of its machines, and the contexts of safety and typing. */
import {
  type Name,
  type Node,
  type Term,
  type TermSort,
  collection,
  equal,
  name,
  names,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";

export type Expr = Name | Abs | App | Catch | Throw | GetContext | SetContext;
export interface Abs extends Node<"λ", readonly [x: Name, body: Expr]> {}
export interface App extends Node<"app", readonly [fn: Expr, argument: Expr]> {}
export interface Catch extends Node<"catch", readonly [a: Name, body: Expr]> {}
export interface Throw extends Node<"throw", readonly [a: Name, body: Expr]> {}
export interface GetContext extends Node<"get-context", readonly [a: Name, body: Expr]> {}
export interface SetContext extends Node<"set-context", readonly [a: Name, body: Expr]> {}

const x = names("x", "a variable", ["x", "y", "z", "f", "g"]);
const a = names("a", "a label", ["a", "b", "k"]);
const bindingLabel = { binders: [{ at: 0, space: a, scope: [1] }] };

export const abs = operator<Abs>("λ", { binders: [{ at: 0, space: x, scope: [1] }] });
export const app = operator<App>("app");
export const catchAt = operator<Catch>("catch", bindingLabel);
export const throwTo = operator<Throw>("throw");
export const getContext = operator<GetContext>("get-context", bindingLabel);
export const setContext = operator<SetContext>("set-context");

/** The label of the empty stack. It is the one free name that a result may have. */
export const top = name(a, "top");

const t: TermSort<Expr> = terms("t", "a term", () => [
  x,
  production(abs, x, t),
  production(app, t, t),
  production(catchAt, a, t),
  production(throwTo, a, t),
  production(getContext, a, t),
  production(setContext, a, t),
]);

/** `fn u₁ … uₙ` */
export function applied(fn: Expr, us: readonly Expr[]): Expr {
  return us.reduce<Expr>((head, u) => app(head, u), fn);
}

// The machines.

export interface Closure extends Node<"closure", readonly [Expr, Environment, Labels]> {}
export interface Environment extends FiniteMap<Name, Closure, "environment"> {}
export interface Labels extends FiniteMap<Name, Saved, "labels"> {}
/** What a label stands for: `catch` saves a stack, and `get-context` a coroutine. */
export type Saved = Stack | Coroutine;
export interface Coroutine extends Node<"coroutine", readonly [Environment, Stack]> {}
export type Stack = EmptyStack | Push;
export interface EmptyStack extends Node<"empty stack", readonly []> {}
export interface Push extends Node<"push", readonly [Closure, Stack]> {}
export interface State extends Node<"state", readonly [Expr, Environment, Labels, Stack]> {}

export const closure = operator<Closure>("closure");
export const coroutine = operator<Coroutine>("coroutine");
export const emptyStack = operator<EmptyStack>("empty stack");
export const push = operator<Push>("push");
export const state = operator<State>("state");
export const nil = emptyStack();

const c: TermSort<Closure> = terms("c", "a closure", () => [production(closure, t, L, M)]);
const S: TermSort<Stack> = terms("S", "a stack", () => [
  production(emptyStack),
  production(push, c, S),
]);
const K: TermSort<Saved> = terms("K", "what a label saves", () => [S, production(coroutine, L, S)]);
export const environments = finiteMaps("environment", {
  symbol: "L",
  noun: "an environment",
  keys: x,
  values: () => c,
});
export const labels = finiteMaps("labels", {
  symbol: "M",
  noun: "an environment of labels",
  keys: a,
  values: () => K,
});
const [L, M] = [environments.sort, labels.sort];
const σ: TermSort<State> = terms("σ", "a state", () => [production(state, t, L, M, S)]);

export function initial(program: Expr): State {
  return state(program, environments.empty, labels.empty, nil);
}

/** Whether `σ`, which may have unknowns, has the form `[λx. t, L, M, ()]`. */
export function isFinal(σ: Term): boolean {
  if (σ.kind !== "node" || σ.operator !== state) return false;
  const [head, , , stack] = σ.args;
  return head.kind === "node" && head.operator === abs && equal(stack, nil);
}

// Safety.

export interface Visible extends Node<"visible", readonly Name[]> {}
export type VisibleAt = FiniteMap<Name, Visible, "visible at">;
export interface View extends Node<"view", readonly [V: Visible, W: VisibleAt]> {}

export const visible = operator<Visible>("visible", { unordered: true });
export const view = operator<View>("view");
const V = collection("V", "a set of visible variables", visible, x, (it) => it);
export const visibleAt = finiteMaps("visible at", {
  symbol: "W",
  noun: "what is visible at each label",
  keys: a,
  values: () => V,
});
export const views = terms<View>("V; W", "what is visible", () => [
  production(view, V, visibleAt.sort),
]);
export const emptyView = view(visible(), visibleAt.empty);

// Types.

export type Type = Name | Arrow;
export interface Arrow extends Node<"arrow", readonly [Type, Type]> {}
export type Context = FiniteMap<Name, Type, "context">;
export type LabelContext = FiniteMap<Name, Type, "label context">;
export interface Sides extends Node<"sides", readonly [Γ: Context, Δ: LabelContext]> {}

export const arrow = operator<Arrow>("arrow");
export const sides = operator<Sides>("sides");
const P = names("P", "an atomic type", ["P", "Q", "R"]);
const A: TermSort<Type> = terms("A", "a type", () => [P, production(arrow, A, A)]);
export const contexts = finiteMaps("context", {
  symbol: "Γ",
  noun: "a context",
  keys: x,
  values: () => A,
});
export const labelContexts = finiteMaps("label context", {
  symbol: "Δ",
  noun: "a context of labels",
  keys: a,
  values: () => A,
});
const [Γ, Δ] = [contexts.sort, labelContexts.sort];
export const bothSides = terms<Sides>("Γ; Δ", "a context", () => [production(sides, Γ, Δ)]);
export const emptySides = sides(contexts.empty, labelContexts.empty);

export const sorts = {
  x,
  a,
  t,
  u: t,
  v: t,
  c,
  L,
  M,
  K,
  S,
  σ,
  V,
  W: visibleAt.sort,
  P,
  A,
  B: A,
  Γ,
  Δ,
};
export const { rule } = rulesOver(sorts);

export type Steps = Node<"steps", readonly [from: State, to: State]>;
export type Reaches = Node<"reaches", readonly [from: State, to: State]>;
export type Evaluates = Node<"evaluates", readonly [t: Expr, v: Expr]>;
export type Safe = Node<"safe", readonly [View, Expr]>;
export type Types = Node<"types", readonly [Sides, Expr, Type]>;

const onStates = { sorts: [σ, σ], outputs: [1] } as const;
export const steps = relation<Steps>("steps", { title: "Transitions", ...onStates });
export const reaches = relation<Reaches>("reaches", { title: "Runs", ...onStates });
export const evaluates = relation<Evaluates>("evaluates", {
  title: "Evaluation",
  sorts: [t, t],
  outputs: [1],
});
export const safe = relation<Safe>("safe", { title: "Safety", sorts: [views, t], outputs: [] });
export const types = relation<Types>("types", {
  title: "Typing",
  sorts: [bothSides, t, A],
  outputs: [2],
});
export const relations = [steps, reaches, evaluates, safe, types];
