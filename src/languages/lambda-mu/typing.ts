/** `Γ; Δ ⊢ t : A`: classical implication. It does not ask for safety. */
import { equals } from "../../kernel/index.js";
import { catching, ruleFor, throwing } from "./operators.js";
import { abs, app, arrow, contexts, labelContexts, rule, sides, types } from "./syntax.js";

export const typing = {
  "T-Id": rule(({ Γ, Δ, x, A }) => ({
    premises: [],
    where: [equals(contexts.lookup(Γ, x), A)],
    conclusion: types(sides(Γ, Δ), x, A),
  })),
  "T-Abs": rule(({ Γ, Δ, x, t, A, B }) => ({
    premises: [types(sides(contexts.extend(Γ, x, A), Δ), t, B)],
    conclusion: types(sides(Γ, Δ), abs(x, t), arrow(A, B)),
  })),
  "T-App": rule(({ Γ, Δ, t, u, A, B }) => ({
    premises: [types(sides(Γ, Δ), t, arrow(A, B)), types(sides(Γ, Δ), u, A)],
    conclusion: types(sides(Γ, Δ), app(t, u), B),
  })),
  "T-Catch": ruleFor(catching, (catchAt, { Γ, Δ, a, t, A }) => ({
    premises: [types(sides(Γ, labelContexts.extend(Δ, a, A)), t, A)],
    conclusion: types(sides(Γ, Δ), catchAt(a, t), A),
  })),
  "T-Throw": ruleFor(throwing, (throwTo, { Γ, Δ, a, t, A, B }) => ({
    premises: [types(sides(Γ, Δ), t, A)],
    where: [equals(labelContexts.lookup(Δ, a), A)],
    conclusion: types(sides(Γ, Δ), throwTo(a, t), B),
  })),
};
