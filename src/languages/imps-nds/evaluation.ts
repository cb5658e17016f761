/** `eval`, `eval_b`, `wrap` and `closed`: Figures 6 and 9. */
import { equals, subst } from "../../kernel/index.js";
import { allocationIn, isNew } from "../imps/allocation.js";
import { clone, letIn, method, objects, results, select, update } from "../imps/terms.js";
import { sizeAt } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { assume, isAssumed, isOpenIn, valueOf } from "./contexts.js";
import {
  bind,
  closed,
  evalB,
  evaluates,
  family,
  ground,
  hasValue,
  isClosed,
  lambda,
  rule,
  stores,
  wrap,
} from "./syntax.js";

export const allocation = allocationIn(stores);
const { allocate, cells, copy, overwrite } = allocation;
const dot = results.lookup;

export const evaluation = {
  e_var: rule(({ Γ, s, x, v }) => ({
    premises: [],
    where: [equals(valueOf(Γ, x), v)],
    conclusion: evaluates(Γ, s, x, s, v),
  })),
  e_obj: family(sizeAt(2), ({ Γ, s, v }, each) => {
    const a = objects.of(each(({ l, x, b }) => [l, method(x, b)]));
    const closures = each(({ l, x, c }) => stores.entry(dot(v, l), lambda(x, c)));
    return {
      premises: each(({ x, b, c }) => wrap(assume(Γ, isClosed(x)), b, c)),
      where: [isNew(v, a, s), ...each(({ x }) => fresh(x, Γ, s))],
      conclusion: evaluates(Γ, s, a, allocate(s, cells(...closures)), v),
    };
  }),
  e_call: rule(({ Γ, s, sʹ, sʹʹ, a, l, x, c, v, w }) => ({
    premises: [evaluates(Γ, s, a, sʹ, v), evalB(assume(Γ, hasValue(x, v)), sʹ, c, sʹʹ, w)],
    where: [equals(stores.lookup(sʹ, dot(v, l)), lambda(x, c)), fresh(x, Γ, s)],
    conclusion: evaluates(Γ, s, select(a, l), sʹʹ, w),
  })),
  e_over: rule(({ Γ, s, sʹ, a, l, x, b, c, v }) => ({
    premises: [evaluates(Γ, s, a, sʹ, v), wrap(assume(Γ, isClosed(x)), b, c)],
    where: [fresh(x, Γ, s)],
    conclusion: evaluates(
      Γ,
      s,
      update(a, l, method(x, b)),
      overwrite(sʹ, dot(v, l), lambda(x, c)),
      v,
    ),
  })),
  e_clone: rule(({ Γ, s, sʹ, a, v, w }) => ({
    premises: [evaluates(Γ, s, a, sʹ, v)],
    where: [isNew(w, v, sʹ)],
    conclusion: evaluates(Γ, s, clone(a), copy(sʹ, v, w), w),
  })),
  e_let: rule(({ Γ, s, sʹ, sʹʹ, x, a, b, v, w }) => ({
    premises: [evaluates(Γ, s, a, sʹ, v), evaluates(assume(Γ, hasValue(x, v)), sʹ, b, sʹʹ, w)],
    where: [fresh(x, Γ, s)],
    conclusion: evaluates(Γ, s, letIn(x, a, b), sʹʹ, w),
  })),
};

export const bodyEvaluation = {
  e_ground: rule(({ Γ, s, sʹ, a, w }) => ({
    premises: [evaluates(Γ, s, a, sʹ, w)],
    conclusion: evalB(Γ, s, ground(a), sʹ, w),
  })),
  e_bind: rule(({ Γ, s, sʹ, y, c, v, w }) => ({
    premises: [evalB(assume(Γ, hasValue(y, v)), s, c, sʹ, w)],
    where: [fresh(y, Γ, s)],
    conclusion: evalB(Γ, s, bind(v, y, c), sʹ, w),
  })),
};

export const wrapping = {
  w_ground: rule(({ Γ, b }) => ({
    premises: [closed(Γ, b)],
    conclusion: wrap(Γ, b, ground(b)),
  })),
  w_bind: rule(({ Γ, y, z, b, c, v }) => ({
    premises: [wrap(assume(Γ, isClosed(z)), subst(b, y, z), c)],
    where: [isOpenIn(y, b, Γ), equals(valueOf(Γ, y), v), fresh(z, y, Γ, b)],
    conclusion: wrap(Γ, b, bind(v, z, c)),
  })),
};

export const closedness = {
  hyp: rule(({ Γ, x }) => ({
    premises: [],
    where: [isAssumed(isClosed(x), Γ)],
    conclusion: closed(Γ, x),
  })),
  c_obj: family(sizeAt(1), ({ Γ }, each) => ({
    premises: each(({ x, b }) => closed(assume(Γ, isClosed(x)), b)),
    where: each(({ x }) => fresh(x, Γ)),
    conclusion: closed(Γ, objects.of(each(({ l, x, b }) => [l, method(x, b)]))),
  })),
  c_call: rule(({ Γ, a, l }) => ({
    premises: [closed(Γ, a)],
    conclusion: closed(Γ, select(a, l)),
  })),
  c_over: rule(({ Γ, a, l, x, b }) => ({
    premises: [closed(Γ, a), closed(assume(Γ, isClosed(x)), b)],
    where: [fresh(x, Γ)],
    conclusion: closed(Γ, update(a, l, method(x, b))),
  })),
  c_clone: rule(({ Γ, a }) => ({
    premises: [closed(Γ, a)],
    conclusion: closed(Γ, clone(a)),
  })),
  c_let: rule(({ Γ, x, a, b }) => ({
    premises: [closed(Γ, a), closed(assume(Γ, isClosed(x)), b)],
    where: [fresh(x, Γ)],
    conclusion: closed(Γ, letIn(x, a, b)),
  })),
};
