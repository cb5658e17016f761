/** Applies the typing rules of either presentation, for code that serves both. */
import {
  type AnyDerivation,
  type Name,
  type RuleSystem,
  type Term,
  equal,
  inferOrThrow,
  instantiate,
  objection,
} from "../../kernel/index.js";
import type { Expr, Type } from "./terms.js";
import type { Presentation, SubtypingOver, TypingOver, TypingRules } from "./typing-rules.js";

export type Role = keyof TypingRules<unknown, unknown>;

/** A presentation, with what it calls each rule. */
export interface Named<
  C extends Term,
  T extends TypingOver<C> = TypingOver<C>,
  U extends SubtypingOver<C> = SubtypingOver<C>,
> extends Presentation<C, T, U> {
  readonly names: Readonly<Record<Role, string>>;
}

/** Over contexts `C`, it builds typings `T` and subtypings `U`. A refused step throws `ProofError`. */
export interface Typer<
  C extends Term,
  T extends AnyDerivation = AnyDerivation,
  U extends AnyDerivation = AnyDerivation,
> {
  readonly system: RuleSystem;
  readonly assume: (Γ: C, x: Name, A: Type) => C;
  readonly typeOf: (Γ: C, x: Name) => Type | undefined;
  readonly types: (role: Role, Γ: C, a: Expr, A: Type, ...premises: AnyDerivation[]) => T;
  readonly subtypes: (role: Role, Γ: C, A: Type, B: Type, ...premises: U[]) => U;
  /** From a typing of `a` at `A`, one at `B`: itself if they are equal. */
  subsume(typing: T, Γ: C, a: Expr, A: Type, B: Type): T;
  /** Whether the rules allow a step from typings to a typing, whether or not its premises hold. */
  readonly allows: (role: Role, ...conclusionThenPremises: (readonly [C, Expr, Type])[]) => boolean;
  readonly allowsWidth: (Γ: C, A: Type, B: Type) => boolean;
}

/** `typing` and `subtyping` give the kernel's derivations their precise types. */
export function typerOf<
  C extends Term,
  J extends TypingOver<C>,
  K extends SubtypingOver<C>,
  T extends AnyDerivation,
  U extends AnyDerivation,
>(
  system: RuleSystem,
  { names, types, subtypes, assume, typeOf }: Named<C, J, K>,
  typing: (goal: J, derivation: AnyDerivation) => T,
  subtyping: (goal: K, derivation: AnyDerivation) => U,
): Typer<C, T, U> {
  const typer: Typer<C, T, U> = {
    system,
    assume: (Γ, x, A) => instantiate(system, assume(Γ, x, A)),
    typeOf(Γ, x) {
      const A = instantiate(system, typeOf(Γ, x));
      return A.ground ? A : undefined;
    },
    types(role, Γ, a, A, ...premises) {
      const goal = types(Γ, a, A);
      return typing(goal, inferOrThrow(system, names[role], goal, premises));
    },
    subtypes(role, Γ, A, B, ...premises) {
      const goal = subtypes(Γ, A, B);
      return subtyping(goal, inferOrThrow(system, names[role], goal, premises));
    },
    subsume: (premise, Γ, a, A, B) =>
      equal(A, B)
        ? premise
        : typer.types("sub", Γ, a, B, premise, typer.subtypes("width", Γ, A, B)),
    allows(role, ...judgments) {
      const [conclusion, ...premises] = judgments.map((args) => types(...args));
      return objection(system, names[role], conclusion, premises) === undefined;
    },
    allowsWidth: (Γ, A, B) => objection(system, names.width, subtypes(Γ, A, B), []) === undefined,
  };
  return typer;
}

export function plainTyper<C extends Term>(system: RuleSystem, named: Named<C>): Typer<C> {
  const asItIs = (_: unknown, derivation: AnyDerivation): AnyDerivation => derivation;
  return typerOf(system, named, asItIs, asItIs);
}
