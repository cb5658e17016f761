/** `t ⇓ w`. The paper leaves the semantics of the target to its sources; this is call by value. */
import { equals, subst } from "../../kernel/index.js";
import { FALSE, TRUE, lookup, negate, operate, update } from "../imp/index.js";
import {
  abs,
  app,
  choose,
  evaluates,
  fix,
  fst,
  get,
  letIn,
  negation,
  operation,
  rule,
  set,
  snd,
  tuple,
} from "./syntax.js";

export const evaluation = {
  Fval: rule(({ u }) => ({
    premises: [],
    conclusion: evaluates(u, u),
  })),
  Fapp: rule(({ s, t, t1, t2, w, w2 }) => ({
    premises: [evaluates(t1, abs(s, t)), evaluates(t2, w2), evaluates(subst(t, s, w2), w)],
    conclusion: evaluates(app(t1, t2), w),
  })),
  Ffix: rule(({ s, t, w }) => ({
    premises: [evaluates(subst(t, s, fix(s, t)), w)],
    conclusion: evaluates(fix(s, t), w),
  })),
  Flet: rule(({ s, t1, t2, w1, w2 }) => ({
    premises: [evaluates(t1, w1), evaluates(subst(t2, s, w1), w2)],
    conclusion: evaluates(letIn(s, t1, t2), w2),
  })),
  Ftrue: rule(({ t, t1, t2, w }) => ({
    premises: [evaluates(t, TRUE), evaluates(t1, w)],
    conclusion: evaluates(choose(t, t1, t2), w),
  })),
  Ffalse: rule(({ t, t1, t2, w }) => ({
    premises: [evaluates(t, FALSE), evaluates(t2, w)],
    conclusion: evaluates(choose(t, t1, t2), w),
  })),
  Fpair: rule(({ t1, t2, w1, w2 }) => ({
    premises: [evaluates(t1, w1), evaluates(t2, w2)],
    conclusion: evaluates(tuple(t1, t2), tuple(w1, w2)),
  })),
  Ffst: rule(({ t, w1, w2 }) => ({
    premises: [evaluates(t, tuple(w1, w2))],
    conclusion: evaluates(fst(t), w1),
  })),
  Fsnd: rule(({ t, w1, w2 }) => ({
    premises: [evaluates(t, tuple(w1, w2))],
    conclusion: evaluates(snd(t), w2),
  })),
  Fget: rule(({ x, t, σ }) => ({
    premises: [evaluates(t, σ)],
    conclusion: evaluates(get(x, t), lookup(σ, x)),
  })),
  Fset: rule(({ x, t1, t2, n, σ }) => ({
    premises: [evaluates(t1, n), evaluates(t2, σ)],
    conclusion: evaluates(set(x, t1, t2), update(σ, x, n)),
  })),
  Fop: rule(({ t1, op, t2, v, v1, v2 }) => ({
    premises: [evaluates(t1, v1), evaluates(t2, v2)],
    where: [equals(v, operate(v1, op, v2))],
    conclusion: evaluates(operation(t1, op, t2), v),
  })),
  Fnot: rule(({ t, v, v1 }) => ({
    premises: [evaluates(t, v1)],
    where: [equals(v, negate(v1))],
    conclusion: evaluates(negation(t), v),
  })),
};
