/** The judgments of IMP: Salou's course notes, §5, and Kirchner's §3 and §5.1. */
import {
  type Int,
  type Name,
  type Node,
  type Sort,
  type TermSort,
  collection,
  integers,
  metafunction,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { emptyContext, frame, plugging } from "../shared/evaluation-contexts.js";
import { hasKey } from "../shared/maps.js";
import { booleans, op } from "./operators.js";
import * as imp from "./phrases.js";
import type { Command, Expr, Store, Value } from "./phrases.js";

const { n, x, v, σ, stores } = imp;
const { a, b, c, e } = imp.withRnu;

export type Phrase = Command | Expr;
export type Pair<P extends Phrase = Phrase> = Node<"pair", readonly [P, Store]>;
export const pair = operator<Pair>("pair");
const p = terms<Phrase>("p", "a command or an expression", () => [c, e]);
const P = terms<Pair>("P", "a pair", () => [production(pair, p, σ)]);

export type Transition = Node<"transition", readonly [Store, Store]>;
export type StoreRelation = Node<"transitions", readonly Transition[]>;
export const transition = operator<Transition>("transition");
export const transitions = operator<StoreRelation>("transitions", { unordered: true });
const pairsOfStores = terms<Transition>("r", "a pair of stores", () => [
  production(transition, σ, σ),
]);
const R = collection("R", "a relation on stores", transitions, pairsOfStores, (item) => item);
const m = integers("m", "a natural number", false);

const Ξ: TermSort = terms("Ξ", "a context for commands", () => [
  production(emptyContext),
  frame(imp.sequence, Ξ, c),
]);

/** Θ, with `frames` besides `Θ op e`, and the contexts `L` and `K` built on it. */
export function expressionContexts(
  frames: (Θ: Sort) => TermSort["alternatives"],
): Record<"Θ" | "L" | "K", Sort> {
  const Θ: TermSort = terms("Θ", "an expression with a hole", () => [
    production(emptyContext),
    frame(imp.binary, Θ, op, e),
    ...frames(Θ),
  ]);
  const L: TermSort = terms("L", "a command with a hole", () => [
    frame(imp.assign, x, Θ),
    frame(imp.ifThen, Θ, c, c),
    frame(imp.sequence, L, c),
  ]);
  return { Θ, L, K: terms("K", "a context for expressions", () => [Θ, L]) };
}

export const { Θ, L, K } = expressionContexts((Θ) => [
  frame(imp.binary, v, op, Θ),
  frame(imp.not, Θ),
  frame(imp.rnu, x, Θ),
]);
export const plug = plugging<Phrase>();

/** `σ[x ↦ n]`. A store never grows, so `x` must be in it. */
export const update = metafunction<[Store, Name, Int], Store>({
  tag: "update",
  apply: ([store, y, k]) => (hasKey(store, y) ? stores.with(store, y, k) : undefined),
});
export const { lookup } = stores;

export const sorts = { n, x, v, bv: booleans, op, a, b, c, e, σ, p, P, R, m, l: m, Ξ, K };
export const { rule } = rulesOver(sorts);

export type Evaluates = Node<"evaluates", readonly [e: Expr, σ: Store, v: Value]>;
export type Executes = Node<"executes", readonly [c: Command, σ: Store, σʹ: Store]>;
export type Yields = Node<"yields", readonly [σ: Store, v: Value, e: Expr]>;
export type Denotes = Node<"denotes", readonly [σ: Store, σʹ: Store, c: Command]>;
export type Iterates = Node<"iterates", readonly [σ: Store, σʹ: Store, m: Int, loop: Command]>;
export type Applies = Node<
  "applies",
  readonly [σ: Store, σʹ: Store, loop: Command, R: StoreRelation]
>;
export type Steps = Node<"steps", readonly [from: Pair, to: Pair]>;
export type Reaches = Node<"reaches", readonly [from: Pair, to: Pair]>;

export const evaluates = relation<Evaluates>("evaluates", {
  title: "Big steps of expressions",
  sorts: [e, σ, v],
  outputs: [2],
});
export const executes = relation<Executes>("executes", {
  title: "Big steps of commands",
  sorts: [c, σ, σ],
  outputs: [2],
});
export const yields = relation<Yields>("yields", {
  title: "Denotations of expressions",
  sorts: [σ, v, e],
  outputs: [1],
});
export const denotes = relation<Denotes>("denotes", {
  title: "Denotations of commands",
  sorts: [σ, σ, c],
  outputs: [1],
});
export const iterates = relation<Iterates>("iterates", {
  title: "Kleene iterates",
  sorts: [σ, σ, m, c],
  outputs: [1],
});
export const applies = relation<Applies>("applies", {
  title: "F, applied to any relation",
  sorts: [σ, σ, c, R],
  outputs: [1],
});
const onPairs = { sorts: [P, P], outputs: [1] } as const;
export const steps = relation<Steps>("steps", { title: "Small steps", ...onPairs });
export const reaches = relation<Reaches>("reaches", { title: "Runs", ...onPairs });

export const relations = [evaluates, executes, yields, denotes, iterates, applies, steps, reaches];
