/** Other rules for `rec`, for the theorems that are stated with them. */
import { type Changes, type Term, inhabits, predicate, subst } from "../../kernel/index.js";
import { fits, zero } from "./reduction.js";
import { S, abs, app, letIn, plug, rec, rule, sorts, steps } from "./syntax.js";

export const recAsPrinted: Changes = {
  rules: {
    steps: {
      "Rec-Succ": rule(({ C, x, p, t, v, v1 }) => {
        const f = abs(x, abs(p, t));
        return {
          premises: [],
          conclusion: steps(plug(C, rec(S(v1), v, f)), plug(C, app(app(f, v1), rec(v1, v, f)))),
        };
      }),
    },
  },
};

function endsInLet(C: Term): boolean {
  if (C.kind !== "node") return false;
  const inner = C.args.find((arg) => inhabits(arg, sorts.C));
  return inner?.kind === "node" && (inner.tag === "hole" ? C.operator === letIn : endsInLet(inner));
}

export const isNotUnderLet = predicate<[C: Term]>({
  tag: "not under let",
  holds: ([C]) => !endsInLet(C),
});

/** Under a `let`, Rec-Zero and the Let after it are one step. */
export const fusedRecZero: Changes = {
  rules: {
    steps: {
      "Rec-Zero": rule(
        ({ C, x, p, pʹ, t, u, v }) => ({
          premises: [],
          where: [fits(v, pʹ)],
          conclusion: steps(
            plug(C, letIn(pʹ, rec(zero, v, abs(x, abs(p, t))), u)),
            plug(C, subst(u, pʹ, v)),
          ),
        }),
        ({ C, x, p, t, v }) => ({
          premises: [],
          where: [isNotUnderLet(C)],
          conclusion: steps(plug(C, rec(zero, v, abs(x, abs(p, t)))), plug(C, v)),
        }),
      ),
    },
  },
};
