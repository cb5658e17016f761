/** Each is one changed rule. Nothing else in vdash knows what any of them does. */
import { subst } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { eletAsPrinted } from "./big-step.js";
import { ctfAsPrinted } from "./constraints.js";
import { picked, replaced } from "./equation-sets.js";
import { inferenceRule, pending, solutions, unifies } from "./first-order.js";
import { abs, app, arrow, contexts, int, letIn, plus, rule, steps, types } from "./syntax.js";

import { notIn } from "./unification.js";

const { absent, extend } = contexts;

const betaByName = rule(({ x, e1, e2 }) => ({
  premises: [],
  conclusion: steps(app(abs(x, e1), e2), subst(e1, x, e2)),
}));

const Rld = rule(({ x, e1, e2, e2ʹ }) => ({
  premises: [steps(e2, e2ʹ)],
  conclusion: steps(letIn(x, e1, e2), letIn(x, e1, e2ʹ)),
}));

const taAnyArgument = rule(({ Γ, e1, e2, τ1, τ2, τ3 }) => ({
  premises: [types(Γ, e1, arrow(τ1, τ2)), types(Γ, e2, τ3)],
  conclusion: types(Γ, app(e1, e2), τ2),
}));

const tpAnyRight = rule(({ Γ, e1, e2, τ }) => ({
  premises: [types(Γ, e1, int), types(Γ, e2, τ)],
  conclusion: types(Γ, plus(e1, e2), int),
}));

const tfSwapped = rule(({ Γ, x, e, τ1, τ2 }) => ({
  premises: [types(extend(Γ, x, τ1), e, τ2)],
  where: [absent(x, Γ)],
  conclusion: types(Γ, abs(x, e), arrow(τ2, τ1)),
}));

const tlBoundType = rule(({ Γ, x, e1, e2, τ1, τ2 }) => ({
  premises: [types(Γ, e1, τ1), types(extend(Γ, x, τ1), e2, τ2)],
  where: [absent(x, Γ)],
  conclusion: types(Γ, letIn(x, e1, e2), τ1),
}));

const u3KeepsValues = inferenceRule(({ X, t, P, σ }) => ({
  premises: [],
  where: [notIn(X, t)],
  conclusion: unifies(
    pending(picked(X, t, P), σ),
    pending(replaced(P, X, t), solutions.extend(σ, X, t)),
  ),
}));

export const mutants: readonly Mutant[] = [
  {
    id: "fun.elet-first-value",
    mistake: "the second premise of Elet gives the first value",
    rules: { evaluates: { Elet: eletAsPrinted } },
  },
  {
    id: "fun.beta-any-argument",
    mistake: "Rbeta takes any argument",
    rules: { steps: { Rbeta: betaByName } },
  },
  {
    id: "fun.let-body-steps",
    mistake: "an extra rule Rld steps the body of a let",
    rules: { steps: { Rld } },
  },
  {
    id: "fun.rpg-missing",
    mistake: "Rpg is missing",
    rules: { steps: { Rpg: null } },
  },
  {
    id: "fun.ta-any-argument",
    mistake: "Ta lets the argument have any type",
    rules: { types: { Ta: taAnyArgument } },
  },
  {
    id: "fun.tp-any-right",
    mistake: "Tp lets e2 have any type",
    rules: { types: { Tp: tpAnyRight } },
  },
  {
    id: "fun.tf-swapped",
    mistake: "Tf concludes τ2 → τ1",
    rules: { types: { Tf: tfSwapped } },
  },
  {
    id: "fun.tl-bound-type",
    mistake: "Tl concludes τ1",
    rules: { types: { Tl: tlBoundType } },
  },
  {
    id: "fun.ctf-third-unknown",
    mistake: "CTf binds x to a third unknown",
    rules: { constrains: { CTf: ctfAsPrinted } },
  },
  {
    id: "fun.u3-keeps-values",
    mistake: "U3 adds X ↦ t and leaves the values of σ alone",
    rules: { unifies: { U3: u3KeepsValues } },
  },
];
