/** Inputs for the theorems of LEA. */
import fc from "fast-check";
import { type Derivation, freeIn, hole, integer } from "../src/kernel/index.js";
import * as lea from "../src/languages/lea/index.js";
import type { Environment, Expr, Lea } from "../src/languages/lea/index.js";
import { DerivedInputs, termsOf, naturals, tupleOf, listed } from "../src/testing/index.js";
import { type Generator, about, derivingEither } from "./searching.js";

const { a, k, x, E } = lea.sorts;
const SIZE = 40;

const closed = termsOf(a, SIZE, [x]);
const open = termsOf(a, SIZE);

/** An open expression soon gets stuck, so most are closed. */
const expressions = listed(
  fc.oneof({ weight: 4, arbitrary: closed }, { weight: 1, arbitrary: open }),
  open.listing,
);

export const anyExpression: Generator<Lea, { a: Expr }, []> = () =>
  new DerivedInputs(expressions, (a) => about({ a }));

type Either<J extends lea.Reaches | lea.EvaluatesIn> = Derivation<lea.LeaRules, lea.Evaluates | J>;

export const evaluationOrRun: Generator<Lea, { a: Expr }, [Either<lea.Reaches>]> = derivingEither(
  expressions,
  (a) => lea.evaluates(a, hole(k)),
  (a) => lea.reaches(a, hole(k)),
);

export const eitherEvaluation: Generator<Lea, { a: Expr }, [Either<lea.EvaluatesIn>]> =
  derivingEither(
    expressions,
    (a) => lea.evaluates(a, hole(k)),
    (a) => lea.evaluatesIn(a, lea.environments.empty, hole(k)),
  );

export const covered: Generator<Lea, { a: Expr; E: Environment }, []> = () =>
  new DerivedInputs(tupleOf(open, termsOf(E, SIZE / 4), naturals(9)), ([a, others, first]) => {
    const E = freeIn(x, a).reduce(
      (so, y, i) => lea.environments.with(so, y, integer(BigInt(first + i))),
      others,
    );
    return { ...about({ a, E }), programs: [a] };
  });
