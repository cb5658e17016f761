/** `e ⇓ v`: §3.2, with the `let` of §2.1. The notes leave these rules unnamed. */
import { subst } from "../../kernel/index.js";
import { sumEvaluation } from "../shared/arithmetic.js";
import { abs, app, evaluates, letIn, plus, rule, sorts } from "./syntax.js";

export const bigStep = {
  Ev: rule(({ v }) => ({
    premises: [],
    conclusion: evaluates(v, v),
  })),
  Ep: sumEvaluation({ a: sorts.e, plus }, evaluates).Ep,
  Ea: rule(({ x, e, e1, e2, v, v2 }) => ({
    premises: [evaluates(e1, abs(x, e)), evaluates(e2, v2), evaluates(subst(e, x, v2), v)],
    conclusion: evaluates(app(e1, e2), v),
  })),
  // The notes print v1 as the result of the second premise: see `eletAsPrinted`.
  Elet: rule(({ x, e1, e2, v1, v2 }) => ({
    premises: [evaluates(e1, v1), evaluates(subst(e2, x, v1), v2)],
    conclusion: evaluates(letIn(x, e1, e2), v2),
  })),
};

export const eletAsPrinted = rule(({ x, e1, e2, v1, v2 }) => ({
  premises: [evaluates(e1, v1), evaluates(subst(e2, x, v1), v1)],
  conclusion: evaluates(letIn(x, e1, e2), v2),
}));
