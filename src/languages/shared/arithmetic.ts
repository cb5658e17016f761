/** Sums of integers, which `ea`, `lea` and `fun` all have, with the same rules. */
import {
  type Condition,
  type Int,
  type Judgment,
  type Rule,
  type Sort,
  type Term,
  equals,
  integer,
  integers,
  metafunction,
  predicate,
  rulesOver,
} from "../../kernel/index.js";

export const k = integers("k", "an integer");

/** `k1 + k2`, on integers of any size. */
export const sum = metafunction<[Int, Int], Int>({
  tag: "sum",
  apply: ([k1, k2]) => integer(k1.value + k2.value),
});

export const isPositive = predicate<[Int]>({ tag: "positive", holds: ([n]) => n.value > 0n });

/** A language's expressions, and how it writes the sum of two. */
export interface Sums<A extends Term> {
  readonly a: Sort<A>;
  readonly plus: (a1: NoInfer<A> | Int, a2: NoInfer<A> | Int) => NoInfer<A>;
  /** What else it takes for `k1 ⊕ k2` to give `k`. */
  readonly provided?: (k2: Int, k: Int) => Condition[];
}

type Relates<A, J> = (from: NoInfer<A> | Int, to: NoInfer<A> | Int) => J;

export function sumEvaluation<A extends Term, J extends Judgment>(
  { a, plus, provided = () => [] }: Sums<A>,
  evaluates: Relates<A, J>,
): { Ek: Rule<J, []>; Ep: Rule<J, [J, J]> } {
  const { rule } = rulesOver({ a, k });
  return {
    Ek: rule(({ k }) => ({
      premises: [],
      conclusion: evaluates(k, k),
    })),
    Ep: rule(({ a1, a2, k, k1, k2 }) => ({
      premises: [evaluates(a1, k1), evaluates(a2, k2)],
      where: [equals(k, sum(k1, k2)), ...provided(k2, k)],
      conclusion: evaluates(plus(a1, a2), k),
    })),
  };
}

/** The right operand goes first. */
export function sumSteps<A extends Term, J extends Judgment>(
  { a, plus, provided = () => [] }: Sums<A>,
  steps: Relates<A, J>,
): { A: Rule<J, []>; Cd: Rule<J, [J]>; Cg: Rule<J, [J]> } {
  const { rule } = rulesOver({ a, k });
  return {
    A: rule(({ k, k1, k2 }) => ({
      premises: [],
      where: [equals(k, sum(k1, k2)), ...provided(k2, k)],
      conclusion: steps(plus(k1, k2), k),
    })),
    Cd: rule(({ a1, a2, a2ʹ }) => ({
      premises: [steps(a2, a2ʹ)],
      conclusion: steps(plus(a1, a2), plus(a1, a2ʹ)),
    })),
    Cg: rule(({ a1, a1ʹ, k }) => ({
      premises: [steps(a1, a1ʹ)],
      conclusion: steps(plus(a1, k), plus(a1ʹ, k)),
    })),
  };
}
