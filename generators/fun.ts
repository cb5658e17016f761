/** Inputs for the theorems of FUN. Each lists hypotheses; the rules of the language do the rest. */
import type fc from "fast-check";
import {
  type Judgment,
  type Placeholders,
  type Relation,
  equal,
  hole,
  inhabits,
} from "../src/kernel/index.js";
import {
  type Fun,
  type FunRules,
  anyExpr,
  contexts,
  evaluates,
  fun,
  reaches,
  sorts,
  steps,
  translates,
  types,
  withPlaceholders,
} from "../src/languages/fun/index.js";
import { isClosed, notFree } from "../src/languages/shared/variables.js";
import { type Dice, unlessOutOfFuel } from "../src/search/index.js";
import {
  type Chosen,
  type Hypotheses,
  type Input,
  type InputOf,
  Inputs,
  type Reader,
  eitherOf,
} from "../src/testing/index.js";
import { typedProgram } from "./fun-programs.js";
import { found } from "./searching.js";

type Generator<I> = (language: Fun) => fc.Arbitrary<I | undefined>;

export function meeting<V extends Chosen, P extends readonly Judgment[] | []>(
  write: (metas: Placeholders<typeof sorts>) => Hypotheses<V, P>,
  tuned?: (language: Fun, dice: Dice) => Input<FunRules, V, P> | undefined,
): Generator<Input<FunRules, V, P>> {
  const hypotheses = withPlaceholders(write);
  return (language) =>
    new Inputs(language, hypotheses, steps, tuned && ((dice) => tuned(language, dice)));
}

function anyOf<A, B>(a: Generator<A>, b: Generator<B>): Generator<A | B> {
  return (language) => eitherOf(a(language), b(language));
}

const { absent, empty, extend } = contexts;
const closed = [sorts.x];
const SIZE = 40;
const FUEL_FOR_A_STEP = 1000;

// Typing

export const typedInContext = meeting(({ Γ, e, τ }) => ({
  forAll: { Γ, e },
  sizes: { e: SIZE },
  given: [types(Γ, e, τ)],
}));

export const typedWithNewVariable = meeting(({ Γ, e, τ, x, τ0 }) => ({
  forAll: { Γ, e, x, τ0 },
  sizes: { e: SIZE },
  given: [types(Γ, e, τ)],
  where: [absent(x, Γ)],
}));

export const typedWithUnusedVariable = meeting(({ Γ, e, τ, x, τ0 }) => ({
  forAll: { Γ, e, x, τ0 },
  sizes: { e: SIZE },
  given: [types(extend(Γ, x, τ0), e, τ)],
  where: [absent(x, Γ), notFree(x, e)],
}));

export const typedValueAndBody = meeting(({ Γ, e, τ, x, v, τ0 }) => ({
  forAll: { Γ, e, x, v },
  sizes: { e: SIZE, v: 8 },
  given: [types(empty, v, τ0), types(extend(Γ, x, τ0), e, τ)],
  where: [absent(x, Γ)],
}));

export const typedClosed = meeting(({ e, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [types(empty, e, τ)],
}));

export const typedWithNoStep = meeting(({ e, eʹ, τ }) => ({
  forAll: { e },
  sizes: { e: 1.25 * SIZE },
  given: [types(empty, e, τ)],
  unless: [steps(e, eʹ)],
}));

export const typedWithStep = meeting(
  ({ e, eʹ, τ }) => ({
    forAll: { e },
    sizes: { e: SIZE / 2 },
    given: [types(empty, e, τ), steps(e, eʹ)],
  }),
  (language, dice) => {
    const typing = typedProgram(language, dice, dice.nextInt(0.7 * SIZE, 1.2 * SIZE));
    const e = typing?.conclusion.args[1];
    const step = e && unlessOutOfFuel(() => found(language, steps(e, anyExpr), FUEL_FOR_A_STEP));
    return typing && e && step && { chosen: { e }, programs: [e], given: [typing, step] };
  },
);

export const stepToTyped = meeting(({ e, eʹ, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [steps(e, eʹ), types(empty, eʹ, τ)],
  where: [isClosed(e)],
  closed,
}));

// Evaluation. Terms made from its rules are mostly ill typed and soon stop; typed ones run longer.

export const step = meeting(({ e, eʹ, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [steps(e, eʹ)],
  shapedBy: [null, types(empty, e, τ)],
}));

const evaluation = meeting(({ e, v, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [evaluates(e, v)],
  shapedBy: [null, types(empty, e, τ)],
}));

const runToValue = meeting(({ e, eʹ, v, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [reaches(e, v)],
  shapedBy: [steps(e, eʹ), types(empty, e, τ)],
}));

const closedStep = meeting(({ e, eʹ, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [steps(e, eʹ)],
  where: [isClosed(e)],
  shapedBy: [null, types(empty, e, τ)],
  closed,
}));

const closedEvaluation = meeting(({ e, v, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [evaluates(e, v)],
  where: [isClosed(e)],
  shapedBy: [null, types(empty, e, τ)],
  closed,
}));

export const stepOrEvaluation = anyOf(step, evaluation);
export const evaluationOrRun = anyOf(evaluation, runToValue);
export const closedStepOrEvaluation = anyOf(closedStep, closedEvaluation);

export const termAndClosedValue = meeting(({ Γ, e, x, v, τ, τ0 }) => ({
  forAll: { e, x, v },
  sizes: { e: SIZE, v: 8 },
  given: [],
  where: [isClosed(v)],
  shapedBy: [null, types(extend(Γ, x, τ0), e, τ)],
}));

// The translation of let

export const translatedTermAndValue = meeting(({ e, eʹ, x, v, vʹ }) => ({
  forAll: { e, x, v },
  sizes: { e: SIZE, v: 8 },
  given: [translates(e, eʹ), translates(v, vʹ)],
}));

export const stepOfTranslation = meeting(({ e, e1, e2, eʹ, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [translates(e, e1), steps(e1, e2)],
  shapedBy: [null, steps(e, eʹ), types(empty, e, τ)],
}));

export const stepBetweenTranslations = meeting(({ e, e1, e2, eʹ, τ }) => ({
  forAll: { e },
  sizes: { e: SIZE },
  given: [translates(e, e1), steps(e1, e2), translates(eʹ, e2)],
  shapedBy: [null, types(empty, e, τ)],
}));

// For `vdash explain`

export const typedClosedOf: Reader<InputOf<typeof typedClosed>> = {
  takes: "a closed term, `⊢ e : τ` or `e → ?`",
  read(subject, { find }) {
    const isA = (relation: Relation): boolean =>
      subject.kind === "node" && subject.operator === relation;
    const parts = subject.kind === "node" ? subject.args : [];
    const [Γ, e, given] = isA(types)
      ? parts
      : [empty, isA(steps) ? parts[0] : subject, hole(sorts.τ)];
    if (!equal(Γ, empty) || !inhabits(e, sorts.e)) return undefined;
    const typing = find(fun, types(empty, e, inhabits(given, sorts.τ) ? given : hole(sorts.τ)));
    return { chosen: { e }, programs: [e], given: [typing] };
  },
};

export const typedWithStepOf: Reader<InputOf<typeof typedWithStep>> = {
  takes: typedClosedOf.takes,
  read(subject, finder) {
    const input = typedClosedOf.read(subject, finder);
    return (
      input && {
        ...input,
        given: [input.given[0], finder.find(fun, steps(input.chosen.e, anyExpr))],
      }
    );
  },
};
