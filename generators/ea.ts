/** Inputs for the theorems of EA. Every expression has a run, so they start from the grammar. */
import type fc from "fast-check";
import { type Derivation, hole } from "../src/kernel/index.js";
import * as ea from "../src/languages/ea/index.js";
import type { Ea, Expr } from "../src/languages/ea/index.js";
import { chained } from "../src/languages/shared/closure.js";
import { DerivedInputs, termsOf, naturals, tupleOf } from "../src/testing/index.js";
import { type Generator, about, derivingEither, firstSteps } from "./searching.js";

const { a, k, r } = ea.sorts;
const SIZE = 40;

const expressions = termsOf(a, SIZE);
/** How many steps a part of a run takes, if there are that many. */
const lengths = naturals(SIZE / 4);

type Run = Derivation<ea.EaRules, ea.Reaches>;

function partOfRun(language: Ea, start: Expr, most: number): Run {
  return chained(language, ea.reaches, start, firstSteps(language, ea.steps, start, most));
}

export const anyExpression: Generator<Ea, { a: Expr }, []> = () =>
  new DerivedInputs(expressions, (a) => about({ a }));

export const compound: Generator<Ea, { a: Expr }, []> = () =>
  new DerivedInputs(expressions, (a) => (a.kind === "int" ? undefined : about({ a })));

export const twoRuns: Generator<Ea, { a: Expr }, [Run, Run]> = (language) =>
  new DerivedInputs(tupleOf(expressions, lengths, lengths), ([a, m, n]) => {
    const first = partOfRun(language, a, m);
    return about({ a }, first, partOfRun(language, first.conclusion.args[1], n));
  });

function runBeside(others: fc.Arbitrary<Expr>): Generator<Ea, { a: Expr; other: Expr }, [Run]> {
  return (language) =>
    new DerivedInputs(tupleOf(expressions, others, lengths), ([a, other, n]) =>
      about({ a, other }, partOfRun(language, a, n)),
    );
}

export const runAndExpression = runBeside(termsOf(a, SIZE / 4));
export const runAndInteger = runBeside(termsOf(k, 1));

export const evaluationOrRun: Generator<Ea, { a: Expr }, [ea.Evaluation | Run]> = derivingEither(
  expressions,
  (a) => ea.evaluates(a, hole(k)),
  (a) => ea.reaches(a, hole(k)),
);

type WithErrors = Derivation<ea.EaRules, ea.ErrEvaluates | ea.ErrReaches>;

export const evaluationOrRunWithErrors: Generator<Ea, { a: Expr }, [WithErrors]> = derivingEither(
  expressions,
  (a) => ea.errEvaluates(a, hole(r)),
  (a) => ea.errReaches(a, hole(r)),
);
