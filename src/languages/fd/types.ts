/** The types of FD and ID, which are also formulas. With no variables, a quantifier is not written. */
import {
  type Alternative,
  type Name,
  type Node,
  equal,
  names,
  operator,
  production,
} from "../../kernel/index.js";
import { type Index, type Variables, indexSorts, noVariables, zero } from "./indices.js";

/** A name is an atom. The sorts of `fd` admit no procedure type, and those of `id` no arrow. */
export type Type = Nat | Equation | Bottom | Name | Exists | Arrow | ProcType;
export interface Nat extends Node<"nat of", readonly [Index]> {}
export interface Equation extends Node<"equation", readonly [Index, Index]> {}
export interface Bottom extends Node<"bottom", readonly []> {}
export interface Components extends Node<"components", readonly Type[]> {}
export interface Exists extends Node<"exists", readonly [Variables, Components]> {}
export interface Arrow extends Node<"implies", readonly [Variables, σ: Type, τ: Type]> {}
export interface ProcType extends Node<
  "dependent proc",
  readonly [Variables, ins: Components, Outputs]
> {}
export interface Outputs extends Node<"outputs", readonly [Variables, Components]> {}

const { i, n } = indexSorts;

/** The options for an operator whose first argument binds indices in the arguments of `scope`. */
export const quantifying = (...scope: number[]): Pick<Node["operator"], "binders"> => ({
  binders: [{ at: 0, space: i, scope }],
});

export const nat = operator<Nat>("nat of");
export const equation = operator<Equation>("equation");
export const bottomOperator = operator<Bottom>("bottom");
export const components = operator<Components>("components");
export const exists = operator<Exists>("exists", quantifying(1));
export const forall = operator<Arrow>("implies", quantifying(1, 2));

export const top = equation(zero, zero);
export const bottom = bottomOperator();
export const atoms = names("α", "an atom", ["A", "B", "C"]);

export const baseTypes: readonly Alternative[] = [
  production(nat, n),
  production(equation, n, n),
  production(bottomOperator),
  atoms,
];

export const arrow = (σ: Type, τ: Type): Arrow => forall(noVariables, σ, τ);
export const not = (τ: Type): Arrow => arrow(τ, bottom);
export const product = (...τs: Type[]): Exists => exists(noVariables, components(...τs));

/** `φ`, if `τ` is `¬φ`. */
export function negated(τ: Type): Type | undefined {
  return τ.tag === "implies" && equal(τ, not(τ.args[1])) ? τ.args[1] : undefined;
}

/** `∃J(τs)`. A list used as a type is `⊤`, its one item, or a product. */
export function asType(τs: readonly Type[], J = noVariables): Type {
  if (τs.length === 0) return top;
  return τs.length === 1 && J.args.length === 0 ? τs[0] : exists(J, components(...τs));
}

/** Whether `τ` is an `∃` with one component, whose values look like those of that component. */
export function isPackage(τ: Type): boolean {
  return τ.tag === "exists" && τ.args[1].args.length === 1;
}
