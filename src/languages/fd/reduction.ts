/** `t ⇝ t'`: the steps of System T, and three that capture or drop the context. */
import { type Term, freeNames, freshName, metafunction, name, subst } from "../../kernel/index.js";
import { closureOf } from "../../search/index.js";
import { closureRules } from "../shared/closure.js";
import { reductionIn } from "../system-t/reduction.js";
import { type Expr, app, callcc, cont, throwTo, tuple } from "../system-t/syntax.js";
import { grammar, plug, reaches, rule, sorts, steps } from "./syntax.js";

/** `cont x. C[x]`, for a new `x`. */
export const reified = metafunction<[C: Term], Expr>({
  tag: "reified",
  apply([C], system) {
    const x = freshName(name(sorts.x, "x"), freeNames(C));
    const rest = plug.apply([C, x], system);
    return rest && cont(x, rest);
  },
});

export const reduction = {
  steps: {
    ...reductionIn(grammar, steps),
    Callcc: rule(({ C, v }) => ({
      premises: [],
      conclusion: steps(plug(C, app(callcc, v)), plug(C, app(v, reified(C)))),
    })),
    Throw: rule(({ C, v1, v2 }) => ({
      premises: [],
      conclusion: steps(plug(C, app(throwTo, tuple(v1, v2))), app(v1, v2)),
    })),
    Resume: rule(({ C, x, t, v }) => ({
      premises: [],
      conclusion: steps(plug(C, app(cont(x, t), v)), subst(t, x, v)),
    })),
  },
  reaches: closureRules(sorts.t, steps, reaches),
};

export const runs = { reaches: { tactic: closureOf(steps) } };
