/** `σ • S ⊢ a ⇝ v • σ'`: Figure 2. */
import { equals } from "../../kernel/index.js";
import { sizeAt } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { allocationIn, isNew } from "./allocation.js";
import { closure, family, reduces, rule, stacks, stores } from "./syntax.js";
import { clone, letIn, method, objects, results, select, update } from "./terms.js";
import { ok } from "./well-formed.js";

export const allocation = allocationIn(stores);
const { allocate, cells, copy, overwrite } = allocation;
const [push, dot] = [stacks.extend, results.lookup];

export const reduction = {
  "Red-Var": rule(({ σ, S, x, v }) => ({
    premises: [],
    where: [ok(σ, S), equals(stacks.lookup(S, x), v)],
    conclusion: reduces(σ, S, x, v, σ),
  })),
  "Red-Obj": family(sizeAt(2), ({ σ, S, v }, each) => {
    const a = objects.of(each(({ l, x, b }) => [l, method(x, b)]));
    const closures = each(({ l, x, b }) => stores.entry(dot(v, l), closure(S, method(x, b))));
    return {
      premises: [],
      where: [ok(σ, S), isNew(v, a, σ)],
      conclusion: reduces(σ, S, a, v, allocate(σ, cells(...closures))),
    };
  }),
  "Red-Sel": rule(({ σ, σʹ, σʹʹ, S, Sʹ, a, l, x, b, v, w }) => ({
    premises: [reduces(σ, S, a, v, σʹ), reduces(σʹ, push(Sʹ, x, v), b, w, σʹʹ)],
    where: [equals(stores.lookup(σʹ, dot(v, l)), closure(Sʹ, method(x, b))), fresh(x, Sʹ)],
    conclusion: reduces(σ, S, select(a, l), w, σʹʹ),
  })),
  "Red-Upd": rule(({ σ, σʹ, S, a, l, m, v }) => ({
    premises: [reduces(σ, S, a, v, σʹ)],
    conclusion: reduces(σ, S, update(a, l, m), v, overwrite(σʹ, dot(v, l), closure(S, m))),
  })),
  "Red-Clone": rule(({ σ, σʹ, S, a, v, w }) => ({
    premises: [reduces(σ, S, a, v, σʹ)],
    where: [isNew(w, v, σʹ)],
    conclusion: reduces(σ, S, clone(a), w, copy(σʹ, v, w)),
  })),
  "Red-Let": rule(({ σ, σʹ, σʹʹ, S, x, a, b, v, w }) => ({
    premises: [reduces(σ, S, a, v, σʹ), reduces(σʹ, push(S, x, v), b, w, σʹʹ)],
    where: [fresh(x, S, σ, a)],
    conclusion: reduces(σ, S, letIn(x, a, b), w, σʹʹ),
  })),
};
