/** The expressions, commands and stores of IMP, which all its semantics share. */
import {
  type Int,
  type Name,
  type Node,
  type Sort,
  type TermSort,
  freeIn,
  integer,
  integers,
  names,
  operator,
  production,
  terms,
} from "../../kernel/index.js";
import { type FiniteMap, finiteMaps } from "../shared/maps.js";
import { type Bool, type Op, aop, booleans, lop, rel } from "./operators.js";

export type Value = Int | Bool;
export type Expr = Value | Name | Binary | Not | Rnu;
export interface Binary extends Node<"binary", readonly [Expr, Op, Expr]> {}
export interface Not extends Node<"not", readonly [Expr]> {}
export interface Rnu extends Node<"rnu", readonly [Name, Expr]> {}

export type Command = Skip | Assign | Sequence | If | While;
export interface Skip extends Node<"skip", readonly []> {}
export interface Assign extends Node<"assign", readonly [Name, Expr]> {}
export interface Sequence extends Node<"sequence", readonly [Command, Command]> {}
export interface If extends Node<"if", readonly [Expr, Command, Command]> {}
export interface While extends Node<"while", readonly [Expr, Command]> {}

export type Store = FiniteMap<Name, Int, "store">;

export const binary = operator<Binary>("binary");
export const not = operator<Not>("not");
export const rnu = operator<Rnu>("rnu");
export const skipping = operator<Skip>("skip");
export const assign = operator<Assign>("assign");
export const sequence = operator<Sequence>("sequence");
export const ifThen = operator<If>("if");
export const whileDo = operator<While>("while");
export const skip = skipping();

export const n = integers("n", "an integer");
export const x = names("x", "a variable", ["x", "y", "z"]);
export const v = terms<Value>("v", "a value", () => [n, ...booleans.alternatives]);
export const stores = finiteMaps("store", {
  symbol: "σ",
  noun: "a store",
  keys: x,
  values: () => n,
});
export const σ = stores.sort;

export interface Phrases {
  readonly a: Sort<Expr>;
  readonly b: Sort<Expr>;
  readonly e: Sort<Expr>;
  readonly c: Sort<Command>;
}

function phrases(hasRnu: boolean): Phrases {
  const a: TermSort<Expr> = terms("a", "an arithmetic expression", () => [
    n,
    x,
    production(binary, a, aop, a),
    ...(hasRnu ? [production(rnu, x, a)] : []),
  ]);
  const b: TermSort<Expr> = terms("b", "a boolean expression", () => [
    ...booleans.alternatives,
    production(binary, a, rel, a),
    production(not, b),
    production(binary, b, lop, b),
  ]);
  const c: TermSort<Command> = terms("c", "a command", () => [
    production(skipping),
    production(assign, x, a),
    production(sequence, c, c),
    production(ifThen, b, c, c),
    production(whileDo, b, c),
  ]);
  return { a, b, c, e: terms("e", "an expression", () => [a, b]) };
}

export const withRnu = phrases(true);
export const withoutRnu = phrases(false);

/** What a loop becomes when it is unfolded once. */
export function unfolded(b: Expr, c: Command): If {
  return ifThen(b, sequence(c, whileDo(b, c)), skip);
}

/** A store never grows, so a program that is given none starts with 0 in all its variables. */
export function zeroStoreFor(program: Command | Expr): Store {
  return stores.of(freeIn(x, program).map((it) => [it, integer(0n)]));
}
