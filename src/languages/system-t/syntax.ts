/** Call-by-value System T, with tuples and patterns. */
import {
  type Callable,
  type CollectionSort,
  type Int,
  type IntSort,
  type Name,
  type Node,
  type Production,
  type Term,
  type TermSort,
  collection,
  inhabits,
  integers,
  name,
  names,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import type { Hinted } from "../../notation/index.js";
import { emptyContext, frame, plugging } from "../shared/evaluation-contexts.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";

export type Expr = Name | Int | Tuple | Succ | Pred | Rec | App | Abs | Let | Extension;
export type Pattern = Name | Names;
export interface Names extends Node<"pattern", readonly Name[]> {}
export interface Tuple extends Node<"tuple", readonly Expr[]> {}
export interface Succ extends Node<"S", readonly [Expr]> {}
export interface Pred extends Node<"pred", readonly [Expr]> {}
export interface Rec extends Node<"rec", readonly [bound: Expr, base: Expr, step: Expr]> {}
export interface App extends Node<"app", readonly [fn: Expr, argument: Expr]> {}
export interface Abs extends Node<"λ", readonly [p: Pattern, body: Expr]> {}
export interface Let extends Node<"let", readonly [p: Pattern, bound: Expr, body: Expr]> {}

/** What `fd` adds. The sorts of System T admit none of it. */
type Extension = Callcc | Throw | Cont | Hinted<Expr>;
export interface Callcc extends Node<"callcc", readonly []> {}
export interface Throw extends Node<"throw", readonly []> {}
export interface Cont extends Node<"cont", readonly [x: Name, rest: Expr]> {}

export type Type = Nat | Unit | Product | Arrow;
export interface Nat extends Node<"nat", readonly []> {}
export interface Unit extends Node<"unit", readonly []> {}
export interface Product extends Node<"product", readonly Type[]> {}
export interface Arrow extends Node<"arrow", readonly [Type, Type]> {}
export type Context = FiniteMap<Name, Type, "context">;

const x = names("x", "a variable", ["x", "y", "z", "f", "g", "i"]);
const n = integers("n", "a numeral", false);

export const tuplePattern = operator<Names>("pattern");
export const tuple = operator<Tuple>("tuple");
/** On a numeral it gives a numeral, so its result is any term. */
export const successor = operator<Succ>("S", { successor: true });
export const S = (t: Expr): Expr => successor(t);
export const pred = operator<Pred>("pred");
export const rec = operator<Rec>("rec");
export const app = operator<App>("app");
export const abs = operator<Abs>("λ", { binders: [{ at: 0, space: x, scope: [1] }] });
export const letIn = operator<Let>("let", { binders: [{ at: 0, space: x, scope: [2] }] });
export const succ = abs(name(x, "x"), S(name(x, "x")));

export const callccOperator = operator<Callcc>("callcc");
export const throwOperator = operator<Throw>("throw");
export const [callcc, throwTo] = [callccOperator(), throwOperator()];
export const cont = operator<Cont>("cont", { binders: [{ at: 0, space: x, scope: [1] }] });

export const natType = operator<Nat>("nat");
export const unitType = operator<Unit>("unit");
export const product = operator<Product>("product");
export const arrow = operator<Arrow>("arrow");
export const [nat, unit] = [natType(), unitType()];

const notOne = (length: number): boolean => length !== 1;

export const patterns = {
  ...collection("(x, …)", "a pattern", tuplePattern, x),
  hasLength: notOne,
};
const p: TermSort<Pattern> = terms("p", "a pattern", () => [x, patterns]);
const items = operator<Node<"items", readonly Expr[]>>("items");
export const inTuple = operator<Node<"in tuple", readonly [Node, Term, Node]>>("in tuple");

export interface TermGrammar {
  readonly t: TermSort<Expr>;
  readonly v: TermSort<Expr>;
  readonly C: TermSort;
  readonly tuples: CollectionSort<Tuple>;
  readonly itemLists: CollectionSort;
  readonly plug: Callable<[Term, Term], Expr>;
}

/** The terms of System T, or of a language that has more values. */
export function termGrammar(
  numerals: IntSort<Int>,
  moreValues: (t: TermSort<Expr>) => Production[] = () => [],
): TermGrammar {
  const t: TermSort<Expr> = terms("t", "a term", () => [
    x,
    numerals,
    tuples,
    production(successor, t),
    production(pred, t),
    production(rec, t, t, t),
    production(app, t, t),
    production(abs, p, t),
    production(letIn, p, t, t),
    ...moreValues(t),
  ]);
  const tuples = { ...collection("(t, …)", "a tuple", tuple, t), hasLength: notOne };
  const v: TermSort<Expr> = terms("v", "a value", () => [
    x,
    numerals,
    production(successor, v),
    { ...collection("(v, …)", "a tuple of values", tuple, v), hasLength: notOne },
    production(abs, p, t),
    ...moreValues(t),
  ]);
  const itemLists = collection("t, …", "a list of terms", items, t);
  const C: TermSort = terms("C", "an evaluation context", () => [
    production(emptyContext),
    frame(app, C, t),
    frame(app, v, C),
    frame(successor, C),
    frame(pred, C),
    frame(rec, C, t, t),
    frame(rec, v, C, t),
    frame(rec, v, v, C),
    frame(inTuple, collection("v, …", "a list of values", items, v), C, itemLists),
    frame(letIn, p, C, t),
  ]);
  const plug = plugging<Expr>({ frame: inTuple, lists: items, of: tuple, finished: v });
  return { t, v, C, tuples, itemLists, plug };
}

export const grammar = termGrammar(n);
const { t, v, C } = grammar;
export const { plug } = grammar;

const τ: TermSort<Type> = terms("τ", "a type", () => [
  production(natType),
  production(unitType),
  products,
  production(arrow, τ, τ),
]);
export const products = {
  ...collection("τ × … × τ", "a product", product, τ),
  hasLength: (length: number) => length > 1,
};
export const contexts = finiteMaps("context", {
  symbol: "Γ",
  noun: "a context",
  keys: x,
  values: () => τ,
  mayRepeat: true,
});

export const sorts = { x, n, p, t, u: t, v, τ, σ: τ, Γ: contexts.sort, C };
export const { rule, family } = rulesOver(sorts);

export function isValue(term: Expr): boolean {
  return inhabits(term, v);
}

export function namesOf(pattern: Pattern): readonly Name[] {
  return pattern.kind === "name" ? [pattern] : pattern.args;
}

/** There are no 1-tuples: a list of one item stands for that item. */
export const asPattern = (xs: readonly Name[]): Pattern =>
  xs.length === 1 ? xs[0] : tuplePattern(...xs);
export const asTerm = (ts: readonly Expr[]): Expr => (ts.length === 1 ? ts[0] : tuple(...ts));
export const asType = (τs: readonly Type[]): Type =>
  τs.length > 1 ? product(...τs) : (τs.at(0) ?? unit);

export type Steps = Node<"steps", readonly [from: Expr, to: Expr]>;
export type Reaches = Node<"reaches", readonly [from: Expr, to: Expr]>;
export type Types = Node<"types", readonly [Γ: Context, t: Expr, τ: Type]>;

export const steps = relation<Steps>("steps", { title: "Steps", sorts: [t, t], outputs: [1] });
export const reaches = relation<Reaches>("reaches", { title: "Runs", sorts: [t, t], outputs: [1] });
export const types = relation<Types>("types", {
  title: "Typing (FS)",
  sorts: [contexts.sort, t, τ],
  outputs: [2],
});
export const relations = [steps, reaches, types];
