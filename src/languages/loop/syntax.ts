/** LOOPω: bounded loops, and procedures as values, whose variables may change type. */
import {
  type CollectionSort,
  type Constructor,
  type Int,
  type IntSort,
  type Name,
  type Node,
  type Production,
  type Relation,
  type TermSort,
  collection,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import type { Hinted } from "../../notation/index.js";
import { type FiniteMap, type MapKit, finiteMaps } from "../shared/maps.js";
import * as T from "../system-t/syntax.js";

/** Only `id` has hints, labels and jumps. The sorts of LOOPω admit none. */
export type Expr = Name | Int | Star | Tuple | Proc | Hinted<Expr>;
export interface Star extends Node<"star", readonly []> {}
export interface Tuple extends Node<"loop tuple", readonly Expr[]> {}
export interface Proc extends Node<"proc", readonly [Parameters, Block]> {}
export interface Parameters extends Node<"parameters", readonly [ins: Names, outs: Names]> {}
export interface Names extends Node<"names", readonly Name[]> {}
export interface Arguments extends Node<"arguments", readonly Expr[]> {}
export interface Annotation extends Node<"annotation", readonly Name[]> {}

export type Sequence = End | Then | Cst | Var;
export interface End extends Node<"end", readonly []> {}
export interface Then extends Node<"then", readonly [Command, Sequence]> {}
export interface Cst extends Node<"cst", readonly [y: Name, e: Expr, rest: Sequence]> {}
export interface Var extends Node<"var", readonly [y: Name, e: Expr, rest: Sequence]> {}

export type Command = Block | For | Assign | Inc | Dec | Call | Label | Jump | Hinted<Command>;
export interface Block extends Node<"block", readonly [Sequence, Annotation]> {}
export interface For extends Node<
  "for",
  readonly [y: Name, e: Expr, body: Sequence, A: Annotation]
> {}
export interface Assign extends Node<"assign", readonly [Names, Expr]> {}
export interface Inc extends Node<"inc", readonly [Name]> {}
export interface Dec extends Node<"dec", readonly [Name]> {}
export interface Call extends Node<"call", readonly [p: Expr, ins: Arguments, outs: Names]> {}
export interface Label extends Node<"label", readonly [k: Name, Block]> {}
export interface Jump extends Node<"jump", readonly [k: Expr, Arguments, Annotation]> {}

export type Store = FiniteMap<Name, Expr, "memory">;
export interface State extends Node<"state", readonly [Sequence, Store]> {}

export type Type = T.Nat | T.Unit | TupleType | ProcType;
export interface TupleType extends Node<"tuple type", readonly Type[]> {}
export interface ProcType extends Node<"proc type", readonly [Signature]> {}
export interface Signature extends Node<"signature", readonly [ins: TypeList, outs: TypeList]> {}
export interface TypeList extends Node<"type list", readonly Type[]> {}
export type Context = FiniteMap<Name, Type, "loop context">;
/** The constants `Γ`, and the mutable variables `Ω`. */
export interface Contexts extends Node<"contexts", readonly [Γ: Context, Ω: Context]> {}

const { x, n } = T.sorts;
export const { nat, unit } = T;

export const starOperator = operator<Star>("star");
export const star = starOperator();
export const tuple = operator<Tuple>("loop tuple");
export const proc = operator<Proc>("proc", { binders: [{ at: 0, space: x, scope: [1] }] });
export const parameters = operator<Parameters>("parameters");
export const names = operator<Names>("names");
export const argumentList = operator<Arguments>("arguments");
export const annotation = operator<Annotation>("annotation");

export const end = operator<End>("end");
export const ε = end();
export const andThen = operator<Then>("then");
export const cst = operator<Cst>("cst", { binders: [{ at: 0, space: x, scope: [2] }] });
export const variable = operator<Var>("var", { binders: [{ at: 0, space: x, scope: [2] }] });
export const block = operator<Block>("block");
export const forLoop = operator<For>("for", { binders: [{ at: 0, space: x, scope: [2] }] });
export const assign = operator<Assign>("assign");
export const inc = operator<Inc>("inc");
export const dec = operator<Dec>("dec");
export const call = operator<Call>("call");
export const label = operator<Label>("label", { binders: [{ at: 0, space: x, scope: [1] }] });
export const jump = operator<Jump>("jump");
export const state = operator<State>("state");

export const tupleType = operator<TupleType>("tuple type");
export const procType = operator<ProcType>("proc type");
export const signature = operator<Signature>("signature");
export const typeList = operator<TypeList>("type list");
export const both = operator<Contexts>("contexts");

const twoOrMore = (length: number): boolean => length > 1;

const X = collection("X", "a list of names", names, x);
const targets = { ...X, hasLength: (length: number) => length > 0 };
const A = collection("A", "an annotation", annotation, x);
const P: TermSort<Parameters> = terms("P", "a list of parameters", () => [
  production(parameters, X, X),
]);

export interface PhraseGrammar {
  readonly e: TermSort<Expr>;
  readonly tuples: CollectionSort<Tuple>;
  readonly E: CollectionSort<Arguments>;
  readonly b: TermSort<Block>;
  readonly c: TermSort<Command>;
  readonly s: TermSort<Sequence>;
  readonly stores: MapKit<Name, Expr, "memory">;
  readonly a: TermSort<State>;
}

/** The phrases of LOOPω, or of a language that has more commands. */
export function phraseGrammar(
  numerals: IntSort<Int>,
  moreCommands: (grammar: PhraseGrammar) => Production[] = () => [],
): PhraseGrammar {
  const e: TermSort<Expr> = terms("e", "an expression", () => [
    x,
    numerals,
    production(starOperator),
    tuples,
    production(proc, P, b),
  ]);
  const tuples = { ...collection("(e, …)", "a tuple", tuple, e), hasLength: twoOrMore };
  const E = collection("E", "a list of arguments", argumentList, e);
  const b: TermSort<Block> = terms("b", "a block", () => [production(block, s, A)]);
  const c: TermSort<Command> = terms("c", "a command", () => [
    b,
    production(forLoop, x, e, s, A),
    production(assign, targets, e),
    production(inc, x),
    production(dec, x),
    production(call, e, E, X),
    ...moreCommands(grammar),
  ]);
  const s: TermSort<Sequence> = terms("s", "a sequence", () => [
    production(end),
    production(andThen, c, s),
    production(cst, x, e, s),
    production(variable, x, e, s),
  ]);
  const stores = finiteMaps("memory", {
    symbol: "μ",
    noun: "a store",
    keys: x,
    values: () => e,
    mayRepeat: true,
  });
  const a: TermSort<State> = terms("a", "a state", () => [production(state, s, stores.sort)]);
  const grammar = { e, tuples, E, b, c, s, stores, a };
  return grammar;
}

export const grammar = phraseGrammar(n);
const { e, E, b, c, s, a } = grammar;
export const { stores } = grammar;

const τ: TermSort<Type> = terms("τ", "a type", () => [
  production(T.natType),
  production(T.unitType),
  tupleTypes,
  production(procType, Π),
]);
export const tupleTypes = {
  ...collection("(τ, …)", "a tuple type", tupleType, τ),
  hasLength: twoOrMore,
};
const L = collection("T", "a list of types", typeList, τ);
const Π: TermSort<Signature> = terms("Π", "the types of parameters", () => [
  production(signature, L, L),
]);
export const contexts = finiteMaps("loop context", {
  symbol: "Γ",
  noun: "a context",
  keys: x,
  values: () => τ,
  mayRepeat: true,
});
const Δ: TermSort<Contexts> = terms("Δ", "a context", () => [
  production(both, contexts.sort, contexts.sort),
]);

export const sorts = {
  x,
  y: x,
  z: x,
  r: x,
  n,
  X,
  Y: X,
  Z: X,
  R: X,
  A,
  P,
  e,
  p: e,
  w: e,
  E,
  b,
  c,
  s,
  μ: stores.sort,
  a,
  τ,
  σ: τ,
  L,
  Π,
  Γ: contexts.sort,
  Ω: contexts.sort,
  Δ,
  t: T.sorts.t,
};
export const { rule, family } = rulesOver(sorts);

export const asExpr = (es: readonly Expr[]): Expr =>
  es.length > 1 ? tuple(...es) : (es.at(0) ?? star);
export const asType = (τs: readonly Type[]): Type =>
  τs.length > 1 ? tupleType(...τs) : (τs.at(0) ?? unit);

export function procedure(ins: readonly Name[], outs: readonly Name[], body: Sequence): Proc {
  return proc(parameters(names(...ins), names(...outs)), block(body, annotation(...outs)));
}

export function procedureType(ins: readonly Type[], outs: readonly Type[]): ProcType {
  return procType(signature(typeList(...ins), typeList(...outs)));
}

export type Steps = Node<"transition", readonly [from: State, to: State]>;
export type Reaches = Node<"run", readonly [from: State, to: State]>;
export type TypesExpr = Node<"expression", readonly [Contexts, e: Expr, τ: Type]>;
export type TypesCommand = Node<"command", readonly [Contexts, c: Command, Ωʹ: Context]>;
export type TypesSequence = Node<"sequence", readonly [Contexts, s: Sequence, Ωʹ: Context]>;
export type StarOfExpr = Node<"expressionImage", readonly [e: Expr, t: T.Expr]>;
export type StarOfSequence = Node<"sequenceImage", readonly [Names, s: Sequence, t: T.Expr]>;
export type StarOfState = Node<"stateImage", readonly [Names, s: Sequence, μ: Store, t: T.Expr]>;

const { Γ, t } = sorts;
export const steps = relation<Steps>("transition", {
  title: "Transitions",
  sorts: [a, a],
  outputs: [1],
});
export const reaches = relation<Reaches>("run", { title: "Runs", sorts: [a, a], outputs: [1] });
export const typesExpr = relation<TypesExpr>("expression", {
  title: "Typing of expressions (IS)",
  sorts: [Δ, e, τ],
  outputs: [2],
});
export const typesCommand = relation<TypesCommand>("command", {
  title: "Typing of commands",
  sorts: [Δ, c, Γ],
  outputs: [2],
});
export const typesSequence = relation<TypesSequence>("sequence", {
  title: "Typing of sequences",
  sorts: [Δ, s, Γ],
  outputs: [2],
});

export interface StarRelations {
  readonly starOfExpr: Constructor<StarOfExpr> & Relation;
  readonly starOfSequence: Constructor<StarOfSequence> & Relation;
  readonly starOfState: Constructor<StarOfState> & Relation;
}

export function starRelations({ e, s, stores }: PhraseGrammar, t: TermSort<T.Expr>): StarRelations {
  const starOfExpr = relation<StarOfExpr>("expressionImage", {
    title: "Translation of expressions",
    sorts: [e, t],
    outputs: [1],
  });
  const starOfSequence = relation<StarOfSequence>("sequenceImage", {
    title: "Translation of sequences",
    sorts: [X, s, t],
    outputs: [2],
  });
  const starOfState = relation<StarOfState>("stateImage", {
    title: "Translation of states",
    sorts: [X, s, stores.sort, t],
    outputs: [3],
  });
  return { starOfExpr, starOfSequence, starOfState };
}

export const stars = starRelations(grammar, t);
const { starOfExpr, starOfSequence } = stars;
export const { starOfState } = stars;

/** A lone command before `▷` is read as a command, as that judgment comes first. */
export const relations = [
  steps,
  reaches,
  typesExpr,
  typesCommand,
  typesSequence,
  starOfExpr,
  starOfSequence,
  starOfState,
];
