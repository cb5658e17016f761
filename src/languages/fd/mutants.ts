/** Each is one changed rule. Nothing else in vdash knows what any of them does. */
import { type Changes, name } from "../../kernel/index.js";
import type { Mutant } from "../language.js";
import { abs, app, cont, throwTo, tuple } from "../system-t/syntax.js";
import { arity } from "../system-t/typing.js";
import { avoids, together } from "./conditions.js";
import { reified } from "./reduction.js";
import { family, plug, rule, sorts, steps, types } from "./syntax.js";
import { binding, generalised, phrases } from "./typing.js";
import { valueRules } from "./values.js";

/** As the slides have it: T-Abs also bars the indices from the type of the parameter. */
export const absAsPrinted: Changes = {
  rules: {
    types: {
      "T-Abs": family(arity(0), ({ Γ, t, τ, I }, each) => {
        const [p, σ, extended] = binding(Γ, each);
        return {
          premises: [types(extended, t, τ)],
          where: [avoids(I, together(Γ, σ))],
          conclusion: types(Γ, abs(p, t), generalised(I, σ, τ)),
        };
      }),
    },
  },
};

const withAnyProof = valueRules({ ...phrases, sorts: { ...phrases.sorts, v: sorts.t } });

/** As the slides have it: the proof in T-Subst is any term. */
export const substAsPrinted: Changes = { rules: { types: { "T-Subst": withAnyProof["T-Subst"] } } };

const throwReturns = rule(({ C, v1, v2 }) => ({
  premises: [],
  conclusion: steps(plug(C, app(throwTo, tuple(v1, v2))), plug(C, v2)),
}));

const x = name(sorts.x, "x");

export const mutants: readonly Mutant[] = [
  {
    id: "fd.abs-strict",
    mistake: "T-Abs also bars the indices from the type of the parameter",
    ...absAsPrinted,
  },
  {
    id: "fd.subst-any-term",
    mistake: "T-Subst takes a proof that is no value",
    ...substAsPrinted,
  },
  {
    id: "fd.throw-returns",
    mistake: "Throw gives its value to the context that it should drop",
    rules: { steps: { Throw: throwReturns } },
  },
  {
    id: "fd.callcc-forgets",
    mistake: "Callcc captures the empty context",
    overrides: [{ tag: reified.tag, apply: () => cont(x, x) }],
  },
];
