/** ID: the phrases of LOOPω with labels and jumps, and dependent types. */
import {
  type Name,
  type Node,
  type TermSort,
  collection,
  name,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type Variables, indexSorts, noVariables } from "../fd/indices.js";
import * as fd from "../fd/syntax.js";
import {
  type Outputs,
  type ProcType,
  type Type,
  baseTypes,
  bottom,
  components,
  exists,
  quantifying,
} from "../fd/types.js";
import * as L from "../loop/syntax.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";

export type Context = FiniteMap<Name, Type, "id context">;
/** The constants `Γ`, and the mutable variables `Ω`. */
export interface Contexts extends Node<"contexts", readonly [Γ: Context, Ω: Context]> {}
/** `Θ`: the types that variables end with, for some values of the indices. */
export interface Post extends Node<"post", readonly [Variables, Context]> {}
/** The end of a Hoare triple. The indices bind in the assertion too. */
export interface Ensures extends Node<"ensures", readonly [Variables, ψ: Type, Context]> {}

const { x, X, A, P } = L.sorts;
const { q, I } = indexSorts;

export const procType = operator<ProcType>("dependent proc", quantifying(1, 2));
export const outputs = operator<Outputs>("outputs", quantifying(1));
export const both = operator<Contexts>("contexts");
export const post = operator<Post>("post", quantifying(1));
export const ensures = operator<Ensures>("ensures", quantifying(1, 2));

/** The mutable variable that holds the proof of an assertion. */
export const assertion = name(x, "assert");

export const grammar = L.phraseGrammar(q, ({ e, E, b }) => [
  production(L.label, x, b),
  production(L.jump, e, E, A),
]);
const { e, E, b, c, s, a } = grammar;
export const { stores } = grammar;

const τ: TermSort<Type> = terms("τ", "a type", () => [
  ...baseTypes,
  production(procType, I, T, O),
  production(exists, I, someTypes),
]);
const T = collection("T", "a list of types", components, τ);
export const someTypes = { ...T, hasLength: (length: number) => length > 0 };
const O: TermSort<Outputs> = terms("O", "the types of outputs", () => [
  production(outputs, I, someTypes),
]);
export const contexts = finiteMaps("id context", {
  symbol: "Γ",
  noun: "a context",
  keys: x,
  values: () => τ,
  mayRepeat: true,
});
const Γ = contexts.sort;
const Δ: TermSort<Contexts> = terms("Δ", "a context", () => [production(both, Γ, Γ)]);
const Θ: TermSort<Post> = terms("Θ", "the types at the end", () => [production(post, I, Γ)]);
const Ψ: TermSort<Ensures> = terms("Ψ", "a postcondition", () => [production(ensures, I, τ, Γ)]);

export const sorts = {
  ...indexSorts,
  ...{ x, y: x, z: x, r: x, k: x, X, A, P },
  ...{ e, p: e, E, b, c, s, a, μ: stores.sort, t: fd.sorts.t },
  ...{ τ, σ: τ, φ: τ, ψ: τ, T, O, Γ, Ω: Γ, Σ: Γ, Δ, Θ, Ψ },
};
export const { rule, family } = rulesOver(sorts);

export function procedureType(
  is: Variables,
  ins: readonly Type[],
  js: Variables,
  outs: readonly Type[],
): ProcType {
  return procType(is, components(...ins), outputs(js, components(...outs)));
}

/** The type of a label: a procedure that never returns. */
export const not = (φ: Type): ProcType => procedureType(noVariables, [φ], noVariables, [bottom]);

/** `Ω`, as a `Θ` with no `∃`. */
export const exactly = (Ω: Context): Post => post(noVariables, Ω);

export type TypesExpr = Node<"expression", readonly [Contexts, e: L.Expr, τ: Type]>;
export type TypesCommand = Node<"command", readonly [Contexts, c: L.Command, Θ: Post]>;
export type TypesSequence = Node<"sequence", readonly [Contexts, s: L.Sequence, Θ: Post]>;
export type Triple = Node<"triple", readonly [Contexts, φ: Type, s: L.Sequence, Ensures]>;
export type Evaluates = Node<"evaluation", readonly [L.State, μʹ: L.Store]>;

export const typesExpr = relation<TypesExpr>("expression", {
  title: "Typing of expressions (ID)",
  sorts: [Δ, e, τ],
  outputs: [2],
});
export const typesCommand = relation<TypesCommand>("command", {
  title: "Typing of commands",
  sorts: [Δ, c, Θ],
  outputs: [2],
});
export const typesSequence = relation<TypesSequence>("sequence", {
  title: "Typing of sequences",
  sorts: [Δ, s, Θ],
  outputs: [2],
});
export const triple = relation<Triple>("triple", {
  title: "Hoare triples",
  sorts: [Δ, τ, s, Ψ],
  outputs: [],
});
export const evaluates = relation<Evaluates>("evaluation", {
  title: "Evaluation",
  sorts: [a, stores.sort],
  outputs: [1],
});
export const stars = L.starRelations(grammar, fd.sorts.t);

/** A lone command before `▷` is read as a command, as that judgment comes first. */
export const relations = [
  typesExpr,
  typesCommand,
  typesSequence,
  triple,
  evaluates,
  stars.starOfExpr,
  stars.starOfSequence,
  stars.starOfState,
  fd.steps,
  fd.reaches,
];
