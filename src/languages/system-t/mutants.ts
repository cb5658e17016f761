/** Each is one changed rule. Nothing else in vdash knows what any of them does. */
import { equals, subst } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { fits } from "./reduction.js";
import { S, abs, family, letIn, nat, plug, rec, rule, steps, types } from "./syntax.js";
import { arity, binding } from "./typing.js";

const recIndex = rule(({ C, x, p, pʹ, t, tʹ, v, v1 }) => {
  const f = abs(x, abs(p, t));
  return {
    premises: [],
    where: [equals(subst(abs(p, t), x, S(v1)), abs(pʹ, tʹ))],
    conclusion: steps(plug(C, rec(S(v1), v, f)), plug(C, letIn(pʹ, rec(v1, v, f), tʹ))),
  };
});

const letByName = rule(({ C, p, t, u }) => ({
  premises: [],
  where: [fits(u, p)],
  conclusion: steps(plug(C, letIn(p, u, t)), plug(C, subst(t, p, u))),
}));

const recAnyStep = family(arity(2, 1, 0), ({ Γ, x, t1, t2, t3, τʹ }, each) => {
  const [p, τ, extended] = binding(Γ, each, [x, nat]);
  return {
    premises: [types(Γ, t1, nat), types(Γ, t2, τ), types(extended, t3, τʹ)],
    conclusion: types(Γ, rec(t1, t2, abs(x, abs(p, t3))), τ),
  };
});

export const mutants: readonly Mutant[] = [
  {
    id: "system-t.rec-index",
    mistake: "Rec-Succ puts S(v1) for x",
    rules: { steps: { "Rec-Succ": recIndex } },
  },
  {
    id: "system-t.let-by-name",
    mistake: "Let takes a term that is no value",
    rules: { steps: { Let: letByName } },
  },
  {
    id: "system-t.no-pred-zero",
    mistake: "Pred-Zero is missing",
    rules: { steps: { "Pred-Zero": null } },
  },
  {
    id: "system-t.rec-any-step",
    mistake: "T-Rec lets t3 have any type",
    rules: { types: { "T-Rec": recAnyStep } },
  },
];
