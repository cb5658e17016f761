/** `t ⇓ v`: a run from the initial state to a final one, and the term that it ends in. */
import { equals } from "../../kernel/index.js";
import { isClosed } from "../shared/variables.js";
import { readBack } from "./read-back.js";
import { abs, closure, evaluates, initial, nil, reaches, rule, state } from "./syntax.js";

export const evaluation = {
  Eval: rule(({ x, t, u, v, L, M }) => ({
    premises: [reaches(initial(t), state(abs(x, u), L, M, nil))],
    where: [isClosed(t), equals(v, readBack(closure(abs(x, u), L, M)))],
    conclusion: evaluates(t, v),
  })),
};
