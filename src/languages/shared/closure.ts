/** The reflexive and transitive closure of a relation. */
import { type Judgment, type Rule, type Sort, type Term, rulesOver } from "../../kernel/index.js";

export type ClosureRules<One, Many> = Readonly<{
  Refl: Rule<Many, []>;
  Step: Rule<Many, [One, Many]>;
}>;

/** `Refl` and `Step` for `many`, the closure of `one`. They print with the letter of `sort`. */
export function closureRules<T extends Term, One extends Judgment, Many extends Judgment>(
  sort: Sort<T>,
  one: (from: T, to: T) => One,
  many: (from: T, to: T) => Many,
): ClosureRules<One, Many> {
  const { rule } = rulesOver<{ a: Sort<T> }>({ a: sort });
  return {
    Refl: rule(({ a }) => ({ premises: [], conclusion: many(a, a) })),
    Step: rule(({ a, aʹ, aʹʹ }) => ({
      premises: [one(a, aʹ), many(aʹ, aʹʹ)],
      conclusion: many(a, aʹʹ),
    })),
  };
}
