/** `e → e'`: §3.2 and §3.3. Call by value, the right operand first. */
import { equals, subst } from "../../kernel/index.js";
import { sum } from "../shared/arithmetic.js";
import { abs, app, letIn, plus, rule, steps } from "./syntax.js";

export const smallStep = {
  Rpk: rule(({ k, k1, k2 }) => ({
    premises: [],
    where: [equals(k, sum(k1, k2))],
    conclusion: steps(plus(k1, k2), k),
  })),
  Rbeta: rule(({ x, e, v }) => ({
    premises: [],
    conclusion: steps(app(abs(x, e), v), subst(e, x, v)),
  })),
  Rpd: rule(({ e1, e2, e2ʹ }) => ({
    premises: [steps(e2, e2ʹ)],
    conclusion: steps(plus(e1, e2), plus(e1, e2ʹ)),
  })),
  Rpg: rule(({ e1, e1ʹ, k }) => ({
    premises: [steps(e1, e1ʹ)],
    conclusion: steps(plus(e1, k), plus(e1ʹ, k)),
  })),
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
