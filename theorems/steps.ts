/** What the theorems about any relation `a → b` have in common. */
import {
  type AnyDerivation,
  type Judgment,
  type Relation,
  type Term,
  distinct,
  equal,
  hole,
  inferOrThrow,
  mapArgs,
  node,
} from "../src/kernel/index.js";
import type { Observations } from "../src/testing/index.js";

type Side<S extends AnyDerivation> = S["conclusion"]["args"][0];

/** Each of `steps`, taken within `frame` by the congruence rule `rule`. */
export function under<S extends AnyDerivation>(
  rule: S["rule"],
  frame: (part: Side<S>) => Term,
  steps: readonly S[],
): S[];
export function under(
  rule: string,
  frame: (part: Term) => Term,
  steps: readonly AnyDerivation[],
): AnyDerivation[] {
  return steps.map((step) =>
    inferOrThrow(step.system, rule, mapArgs(step.conclusion, frame), [step]),
  );
}

/** Claims that `answers` all conclude the same. */
export function expectAtMostOne(trial: Observations, answers: readonly AnyDerivation[]): void {
  const results = distinct<Judgment>(answers.map((it) => it.conclusion));
  trial.expect(results.length <= 1, () => {
    const [one, other] = results.map((it) => trial.show(it));
    return `both ${one} and ${other}`;
  });
}

/** The first steps that `stepsFrom` offers from `start` on, at most `most` of them. */
export function* following<S extends AnyDerivation>(
  start: Side<S>,
  stepsFrom: (state: Side<S>) => readonly S[],
  most = Infinity,
): Iterable<readonly [state: Side<S>, steps: readonly S[]]> {
  for (let [state, taken] = [start, 0]; taken <= most; taken++) {
    const steps = stepsFrom(state);
    yield [state, steps];
    if (steps.length === 0) return;
    state = steps[0].conclusion.args[1];
  }
}

/** Claims that `start` has at most one result, and each term of its run at most one successor. */
export function expectDeterminism(
  trial: Observations,
  start: Term,
  evaluates: Relation,
  steps: Relation,
): void {
  expectAtMostOne(trial, answersTo(trial, evaluates, start));
  for (const [, next] of following(start, (it) => answersTo(trial, steps, it))) {
    expectAtMostOne(trial, next);
    trial.steps += next.length;
  }
}

function answersTo(trial: Observations, relation: Relation, from: Term): AnyDerivation[] {
  return trial.answersIn(trial.language, node(relation, [from, hole(relation.sorts[1])]));
}

/** Claims that two relations take the same steps, all along the run from `start`. */
export function expectSameSteps(
  trial: Observations,
  start: Term,
  one: Relation,
  other: Relation,
): void {
  for (const [state, steps] of following(start, (it) => answersTo(trial, one, it))) {
    const others = answersTo(trial, other, state);
    for (const [mine, theirs] of [
      [steps, others],
      [others, steps],
    ]) {
      const unmatched = mine.find(
        (step) => !theirs.some((it) => equal(it.conclusion.args[1], step.conclusion.args[1])),
      );
      if (unmatched) {
        trial.refute(`${trial.show(unmatched.conclusion)} is a step of one relation only`);
      }
    }
    trial.steps += steps.length;
  }
}
