/** The reflexive and transitive closure of a relation. */
import {
  type AnyDerivation,
  type Derivation,
  type Judgment,
  type Rule,
  type RuleSystem,
  type Rules,
  type Sort,
  type Term,
  inferOrThrow,
  rulesOver,
  typedAs,
} from "../../kernel/index.js";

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

/** The steps of a derivation by `Refl` and `Step`, in order. */
export function stepsIn<D extends AnyDerivation>(
  run: D,
): Extract<D, { rule: "Step" }>["premises"][0][];
export function stepsIn(run: AnyDerivation): AnyDerivation[] {
  const steps: AnyDerivation[] = [];
  for (let rest = run; rest.rule === "Step"; rest = rest.premises[1]) steps.push(rest.premises[0]);
  return steps;
}

/** The derivation by `Refl` and `Step` that takes `steps` from `start`. */
export function chained<R extends Rules, T extends Term, Many extends Judgment>(
  system: RuleSystem<R>,
  many: (from: T, to: T) => Many,
  start: T,
  steps: readonly (AnyDerivation & { conclusion: { args: readonly [T, T] } })[],
): Derivation<R, Many> {
  const end = steps.at(-1)?.conclusion.args[1] ?? start;
  const run = steps.reduceRight(
    (rest, step) => inferOrThrow(system, "Step", many(step.conclusion.args[0], end), [step, rest]),
    inferOrThrow(system, "Refl", many(end, end), []),
  );
  return typedAs(system, many(start, end), run);
}
