/**
 * Subtyping and typing: Figures 3 and 4. Figures 7 and 9 are the same rules over another kind of
 * context, so they are written once, for either.
 */
import {
  type Name,
  type Node,
  type Rule,
  type Sort,
  type Term,
  equals,
  predicate,
  rulesOver,
} from "../../kernel/index.js";
import { keyNotKept, sameKeys, sizeAt } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import type { Labelled } from "./allocation.js";
import {
  type Expr,
  type Type,
  clone,
  letIn,
  method,
  objectTypes,
  objects,
  select,
  termSorts,
  update,
} from "./terms.js";

export type TypingOver<C extends Term> = Node<string, readonly [Γ: C, a: Expr, A: Type]>;
export type SubtypingOver<C extends Term> = Node<string, readonly [Γ: C, A: Type, B: Type]>;

/** How a presentation writes contexts `C`, typings `T` and subtypings `U`. */
export interface Presentation<C extends Term, T extends TypingOver<C>, U extends SubtypingOver<C>> {
  readonly contexts: Sort<C>;
  readonly types: (Γ: C, a: Expr, A: Type) => T;
  readonly subtypes: (Γ: C, A: Type, B: Type) => U;
  /** Patterns for `Γ, x : A` and `Γ(x)`. */
  readonly assume: (Γ: C, x: Name, A: Type) => C;
  readonly typeOf: (Γ: C, x: Name) => Type;
}

export interface TypingRules<T, U> {
  readonly refl: Rule<U, []>;
  readonly trans: Rule<U, [U, U]>;
  readonly width: Rule<U, []>;
  readonly sub: Rule<T, [T, U]>;
  readonly variable: Rule<T, []>;
  readonly object: Rule<T, T[]>;
  readonly select: Rule<T, [T]>;
  readonly update: Rule<T, [T, T]>;
  readonly clone: Rule<T, [T]>;
  readonly let: Rule<T, [T, T]>;
}

/** `A.l = B.l` for each label of `B`. Components are invariant. */
export const hasComponentsOf = predicate<[A: Type, B: Type]>({
  tag: "has the components of",
  holds: ([A, B]) => keyNotKept(B, A) === undefined,
});

export const hasLabelsOf = predicate<[A: Type, like: Labelled]>({
  tag: "has the labels of",
  holds: ([A, like]) => sameKeys(A, like),
});

export function typingRules<C extends Term, T extends TypingOver<C>, U extends SubtypingOver<C>>({
  contexts,
  types,
  subtypes,
  assume,
  typeOf,
}: Presentation<C, T, U>): TypingRules<T, U> {
  const { rule, family } = rulesOver<typeof termSorts & { Γ: Sort<C> }>({
    ...termSorts,
    Γ: contexts,
  });
  const dot = objectTypes.lookup;
  return {
    refl: rule(({ Γ, A }) => ({
      premises: [],
      conclusion: subtypes(Γ, A, A),
    })),
    trans: rule(({ Γ, A, B, C }) => ({
      premises: [subtypes(Γ, A, B), subtypes(Γ, B, C)],
      conclusion: subtypes(Γ, A, C),
    })),
    width: rule(({ Γ, A, B }) => ({
      premises: [],
      where: [hasComponentsOf(A, B)],
      conclusion: subtypes(Γ, A, B),
    })),
    sub: rule(({ Γ, a, A, B }) => ({
      premises: [types(Γ, a, A), subtypes(Γ, A, B)],
      conclusion: types(Γ, a, B),
    })),
    variable: rule(({ Γ, x, A }) => ({
      premises: [],
      where: [equals(typeOf(Γ, x), A)],
      conclusion: types(Γ, x, A),
    })),
    object: family(sizeAt(1), ({ Γ, A }, each) => {
      const a = objects.of(each(({ l, x, b }) => [l, method(x, b)]));
      return {
        premises: each(({ l, x, b }) => types(assume(Γ, x, A), b, dot(A, l))),
        where: [hasLabelsOf(A, a), ...each(({ x }) => fresh(x, Γ))],
        conclusion: types(Γ, a, A),
      };
    }),
    select: rule(({ Γ, a, l, A }) => ({
      premises: [types(Γ, a, A)],
      conclusion: types(Γ, select(a, l), dot(A, l)),
    })),
    update: rule(({ Γ, a, l, x, b, A }) => ({
      premises: [types(Γ, a, A), types(assume(Γ, x, A), b, dot(A, l))],
      where: [fresh(x, Γ)],
      conclusion: types(Γ, update(a, l, method(x, b)), A),
    })),
    clone: rule(({ Γ, a, A }) => ({
      premises: [types(Γ, a, A)],
      conclusion: types(Γ, clone(a), A),
    })),
    let: rule(({ Γ, x, a, b, A, B }) => ({
      premises: [types(Γ, a, A), types(assume(Γ, x, A), b, B)],
      where: [fresh(x, Γ)],
      conclusion: types(Γ, letIn(x, a, b), B),
    })),
  };
}
