/** `e → e'`: §3.2 and §3.3. Call by value, the right operand first. */
import { subst } from "../../kernel/index.js";
import { sumSteps } from "../shared/arithmetic.js";
import { abs, app, letIn, plus, rule, sorts, steps } from "./syntax.js";

const sums = sumSteps({ a: sorts.e, plus }, steps);

export const smallStep = {
  Rpk: sums.A,
  Rbeta: rule(({ x, e, v }) => ({
    premises: [],
    conclusion: steps(app(abs(x, e), v), subst(e, x, v)),
  })),
  Rpd: sums.Cd,
  Rpg: sums.Cg,
  Rad: rule(({ e1, e2, e2ʹ }) => ({
    premises: [steps(e2, e2ʹ)],
    conclusion: steps(app(e1, e2), app(e1, e2ʹ)),
  })),
  Rag: rule(({ e1, e1ʹ, v }) => ({
    premises: [steps(e1, e1ʹ)],
    conclusion: steps(app(e1, v), app(e1ʹ, v)),
  })),
  Rlv: rule(({ x, e, v }) => ({
    premises: [],
    conclusion: steps(letIn(x, v, e), subst(e, x, v)),
  })),
  Rlg: rule(({ x, e1, e1ʹ, e2 }) => ({
    premises: [steps(e1, e1ʹ)],
    conclusion: steps(letIn(x, e1, e2), letIn(x, e1ʹ, e2)),
  })),
};
