/** `Γ ⊢ e : τ`: Definition 10. The notes have no rule for `let`; Tl has no polymorphism. */
import { equals } from "../../kernel/index.js";
import { abs, app, arrow, contexts, int, letIn, plus, rule, types } from "./syntax.js";

const { absent, extend, lookup } = contexts;

export const typing = {
  Tk: rule(({ Γ, k }) => ({
    premises: [],
    conclusion: types(Γ, k, int),
  })),
  Tv: rule(({ Γ, x, τ }) => ({
    premises: [],
    where: [equals(lookup(Γ, x), τ)],
    conclusion: types(Γ, x, τ),
  })),
  Tf: rule(({ Γ, x, e, τ1, τ2 }) => ({
    premises: [types(extend(Γ, x, τ1), e, τ2)],
    where: [absent(x, Γ)],
    conclusion: types(Γ, abs(x, e), arrow(τ1, τ2)),
  })),
  Tp: rule(({ Γ, e1, e2 }) => ({
    premises: [types(Γ, e1, int), types(Γ, e2, int)],
    conclusion: types(Γ, plus(e1, e2), int),
  })),
  Ta: rule(({ Γ, e1, e2, τ1, τ2 }) => ({
    premises: [types(Γ, e1, arrow(τ1, τ2)), types(Γ, e2, τ1)],
    conclusion: types(Γ, app(e1, e2), τ2),
  })),
  Tl: rule(({ Γ, x, e1, e2, τ1, τ2 }) => ({
    premises: [types(Γ, e1, τ1), types(extend(Γ, x, τ1), e2, τ2)],
    where: [absent(x, Γ)],
    conclusion: types(Γ, letIn(x, e1, e2), τ2),
  })),
};
