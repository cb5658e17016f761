import { type TermSort, production, terms } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { emptyContext, frame } from "../shared/evaluation-contexts.js";
import { inContext } from "./contexts.js";
import { epAsPrinted } from "./errors.js";
import { plus, rule, sorts, steps } from "./syntax.js";

const cgAnyRight = rule(({ a1, a1ʹ, a2 }) => ({
  premises: [steps(a1, a1ʹ)],
  conclusion: steps(plus(a1, a2), plus(a1ʹ, a2)),
}));

const Cb = rule(({ a1, a1ʹ, a2, a2ʹ }) => ({
  premises: [steps(a1, a1ʹ), steps(a2, a2ʹ)],
  conclusion: steps(plus(a1, a2), plus(a1ʹ, a2ʹ)),
}));

const eitherSide: TermSort = terms("K", "a context", () => [
  production(emptyContext),
  frame(plus, sorts.a, eitherSide),
  frame(plus, eitherSide, sorts.a),
]);

export const mutants: readonly Mutant[] = [
  {
    id: "ea.cg-any-right",
    mistake: "Cg takes any right operand",
    rules: { steps: { Cg: cgAnyRight } },
  },
  {
    id: "ea.both-operands-step",
    mistake: "an extra rule Cb steps both operands at once",
    rules: { steps: { Cb } },
  },
  {
    id: "ea.context-any-right",
    mistake: "contexts have K ⊕ a for K ⊕ k",
    rules: { reduces: inContext(eitherSide) },
  },
  {
    id: "ea.err-tests-sum",
    mistake: "Ep under err tests k ≠ 0",
    rules: { errEvaluates: { Ep: epAsPrinted } },
  },
];
