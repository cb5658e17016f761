/** Closures, contexts and the judgments of the natural-deduction semantics: §2 and §3. */
import {
  type Int,
  type Name,
  type Node,
  type Term,
  type TermSort,
  collection,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type Expr, type Result, type StoreType, type Type, termSorts } from "../imps/terms.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";

export type Body = Ground | Bind;
export interface Ground extends Node<"ground", readonly [b: Expr]> {}
export interface Bind extends Node<"bind", readonly [v: Result, y: Name, c: Body]> {}
export type Lambda = Node<"lambda", readonly [self: Name, c: Body]>;
export type Store = FiniteMap<Int, Lambda, "nds store">;

export type HasValue = Node<"has value", readonly [x: Name, v: Result]>;
export type HasType = Node<"has type", readonly [x: Name, A: Type]>;
export type IsClosed = Node<"is closed", readonly [x: Name]>;
export type HasCores = Node<"has cores", readonly [s: Store, v: Result, A: Type]>;
export type Assumption = HasValue | HasType | IsClosed | HasCores;
export type Context = Node<"context", readonly Assumption[]>;

const { x, ι, a, A, v, Σ } = termSorts;

export const ground = operator<Ground>("ground");
export const bind = operator<Bind>("bind", { binders: [{ at: 1, space: x, scope: [2] }] });
export const lambda = operator<Lambda>("lambda", { binders: [{ at: 0, space: x, scope: [1] }] });
const c: TermSort<Body> = terms("c", "a closure body", () => [
  production(ground, a),
  production(bind, v, x, c),
]);
const k: TermSort<Lambda> = terms("k", "a closure", () => [production(lambda, x, c)]);
export const stores = finiteMaps("nds store", {
  symbol: "s",
  noun: "a store",
  keys: ι,
  values: () => k,
});
const s = stores.sort;

export const hasValue = operator<HasValue>("has value");
export const hasType = operator<HasType>("has type");
export const isClosed = operator<IsClosed>("is closed");
export const hasCores = operator<HasCores>("has cores");
const h: TermSort<Assumption> = terms("h", "an assumption", () => [
  production(hasValue, x, v),
  production(hasType, x, A),
  production(isClosed, x),
  production(hasCores, s, v, A),
]);

const variableOf =
  (tag: Assumption["tag"]) =>
  (item: Term): Term | undefined =>
    item.kind === "node" && item.tag === tag ? item.args[0] : undefined;

export const context = operator<Context>("context", { unordered: true });
const Γ = collection(
  "Γ",
  "a context",
  context,
  h,
  variableOf("has value"),
  variableOf("has type"),
  variableOf("is closed"),
  (item) => (item.kind === "node" && item.tag === "has cores" ? item : undefined),
);

export const sorts = { ...termSorts, c, k, s, h, Γ };
export const { rule, family } = rulesOver(sorts);

export type Eval = Node<"eval", readonly [Γ: Context, s: Store, a: Expr, sʹ: Store, v: Result]>;
export type EvalB = Node<"eval_b", readonly [Γ: Context, s: Store, c: Body, sʹ: Store, v: Result]>;
export type Wrap = Node<"wrap", readonly [Γ: Context, b: Expr, c: Body]>;
export type Closed = Node<"closed", readonly [Γ: Context, a: Expr]>;
export type Sub = Node<"sub", readonly [Γ: Context, A: Type, B: Type]>;
export type TypeOf = Node<"type", readonly [Γ: Context, a: Expr, A: Type]>;
export type Cores = Node<"cores", readonly [Γ: Context, s: Store, v: Result, A: Type]>;
export type CotypeB = Node<"cotype_b", readonly [Γ: Context, s: Store, c: Body, A: Type]>;
export type Res = Node<"res", readonly [Γ: Context, Σ: StoreType, v: Result, A: Type]>;
export type TypeB = Node<"type_b", readonly [Γ: Context, Σ: StoreType, c: Body, A: Type]>;
export type Comp = Node<"comp", readonly [Γ: Context, Σ: StoreType, s: Store]>;
export type Ext = Node<"ext", readonly [Γ: Context, Σʹ: StoreType, Σ: StoreType]>;

export const evaluates = relation<Eval>("eval", {
  title: "Evaluation",
  sorts: [Γ, s, a, s, v],
  outputs: [3, 4],
});
export const evalB = relation<EvalB>("eval_b", {
  title: "Evaluation of closures",
  sorts: [Γ, s, c, s, v],
  outputs: [3, 4],
});
export const wrap = relation<Wrap>("wrap", {
  title: "Making closures",
  sorts: [Γ, a, c],
  outputs: [2],
});
export const closed = relation<Closed>("closed", {
  title: "Closed terms",
  sorts: [Γ, a],
  outputs: [],
});
export const sub = relation<Sub>("sub", { title: "Subtyping", sorts: [Γ, A, A], outputs: [] });
export const type = relation<TypeOf>("type", { title: "Typing", sorts: [Γ, a, A], outputs: [2] });
export const cores = relation<Cores>("cores", {
  title: "Coinductive result typing",
  sorts: [Γ, s, v, A],
  outputs: [3],
});
export const cotypeB = relation<CotypeB>("cotype_b", {
  title: "Coinductive typing of closures",
  sorts: [Γ, s, c, A],
  outputs: [3],
});
export const res = relation<Res>("res", {
  title: "Inductive result typing",
  sorts: [Γ, Σ, v, A],
  outputs: [3],
});
export const typeB = relation<TypeB>("type_b", {
  title: "Inductive typing of closures",
  sorts: [Γ, Σ, c, A],
  outputs: [3],
});
export const comp = relation<Comp>("comp", {
  title: "Store typing",
  sorts: [Γ, Σ, s],
  outputs: [1],
});
export const ext = relation<Ext>("ext", { title: "Extension", sorts: [Γ, Σ, Σ], outputs: [] });

export const relations = [
  evaluates,
  evalB,
  wrap,
  closed,
  sub,
  type,
  cores,
  cotypeB,
  res,
  typeB,
  comp,
  ext,
];
