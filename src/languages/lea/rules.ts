/** Four semantics of LEA, §2.1 to §2.4. */
import { equals, subst } from "../../kernel/index.js";
import { type Sums, sum, sumEvaluation, sumSteps } from "../shared/arithmetic.js";
import {
  type Expr,
  contracts,
  environments,
  evaluates,
  evaluatesIn,
  letIn,
  plug,
  plus,
  reduces,
  rule,
  sorts,
  steps,
} from "./syntax.js";

const sums: Sums<Expr> = { a: sorts.a, plus };
const { extend, lookup } = environments;

export const bigStep = {
  ...sumEvaluation(sums, evaluates),
  Elet: rule(({ x, a1, a2, k1, k2 }) => ({
    premises: [evaluates(a1, k1), evaluates(subst(a2, x, k1), k2)],
    conclusion: evaluates(letIn(x, a1, a2), k2),
  })),
};

export const smallStep = {
  ...sumSteps(sums, steps),
  Alet: rule(({ x, k, a }) => ({
    premises: [],
    conclusion: steps(letIn(x, k, a), subst(a, x, k)),
  })),
  Cl: rule(({ x, a1, a1ʹ, a2 }) => ({
    premises: [steps(a1, a1ʹ)],
    conclusion: steps(letIn(x, a1, a2), letIn(x, a1ʹ, a2)),
  })),
};

export const headStep = {
  Ha: sumSteps(sums, contracts).A,
  Hlet: rule(({ x, k, a }) => ({
    premises: [],
    conclusion: contracts(letIn(x, k, a), subst(a, x, k)),
  })),
};

export const inContext = {
  Ctx: rule(({ K, a, aʹ }) => ({
    premises: [contracts(a, aʹ)],
    conclusion: reduces(plug(K, a), plug(K, aʹ)),
  })),
};

export const inEnvironment = {
  Nk: rule(({ E, k }) => ({
    premises: [],
    conclusion: evaluatesIn(k, E, k),
  })),
  Nv: rule(({ E, x, k }) => ({
    premises: [],
    where: [equals(lookup(E, x), k)],
    conclusion: evaluatesIn(x, E, k),
  })),
  Np: rule(({ E, a1, a2, k, k1, k2 }) => ({
    premises: [evaluatesIn(a1, E, k1), evaluatesIn(a2, E, k2)],
    where: [equals(k, sum(k1, k2))],
    conclusion: evaluatesIn(plus(a1, a2), E, k),
  })),
  Nlet: rule(({ E, x, a1, a2, k1, k2 }) => ({
    premises: [evaluatesIn(a1, E, k1), evaluatesIn(a2, extend(E, x, k1), k2)],
    conclusion: evaluatesIn(letIn(x, a1, a2), E, k2),
  })),
};
