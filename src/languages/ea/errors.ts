/** §1.4: `⊕` stands in for a division, so a zero on its right is an error. */
import { type Int, integer, predicate } from "../../kernel/index.js";
import { type Sums, sumEvaluation, sumSteps } from "../shared/arithmetic.js";
import { type Expr, bottom, errEvaluates, errSteps, plus, rule, sorts } from "./syntax.js";

export const nonZero = predicate<[Int]>({ tag: "non-zero", holds: ([k]) => k.value !== 0n });

const zero = integer(0n);
const sums: Sums<Expr> = { a: sorts.a, plus, provided: (k2) => [nonZero(k2)] };

/** The notes test the sum, and not the right operand. */
export const epAsPrinted = sumEvaluation(
  { ...sums, provided: (_, k) => [nonZero(k)] },
  errEvaluates,
).Ep;

export const bigStepWithErrors = {
  ...sumEvaluation(sums, errEvaluates),
  Ez: rule(({ a1, a2, k1 }) => ({
    premises: [errEvaluates(a1, k1), errEvaluates(a2, zero)],
    conclusion: errEvaluates(plus(a1, a2), bottom),
  })),
  Eg: rule(({ a1, a2 }) => ({
    premises: [errEvaluates(a1, bottom)],
    conclusion: errEvaluates(plus(a1, a2), bottom),
  })),
  Ed: rule(({ a1, a2 }) => ({
    premises: [errEvaluates(a2, bottom)],
    conclusion: errEvaluates(plus(a1, a2), bottom),
  })),
};

export const smallStepWithErrors = {
  ...sumSteps(sums, errSteps),
  Az: rule(({ k }) => ({
    premises: [],
    conclusion: errSteps(plus(k, zero), bottom),
  })),
  Bg: rule(({ a1, k }) => ({
    premises: [errSteps(a1, bottom)],
    conclusion: errSteps(plus(a1, k), bottom),
  })),
  Bd: rule(({ a1, a2 }) => ({
    premises: [errSteps(a2, bottom)],
    conclusion: errSteps(plus(a1, a2), bottom),
  })),
};
