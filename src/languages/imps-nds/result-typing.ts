/** The typing of results: coinductive in Figure 8, and with store types in Figure 10. */
import { equals } from "../../kernel/index.js";
import { domain, domainWithin, locations } from "../imps/allocation.js";
import { hasSelfType, keeps, returnType, selfType, typeUnder } from "../imps/store-types.js";
import { objectTypes, results } from "../imps/terms.js";
import { hasLabelsOf } from "../imps/typing-rules.js";
import { sizeAt } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { assume, isAssumed } from "./contexts.js";
import {
  bind,
  comp,
  cores,
  cotypeB,
  ext,
  family,
  ground,
  hasCores,
  hasType,
  lambda,
  res,
  rule,
  stores,
  type,
  typeB,
} from "./syntax.js";

export const coinductiveResults = {
  hyp: rule(({ Γ, s, v, A }) => ({
    premises: [],
    where: [isAssumed(hasCores(s, v, A), Γ)],
    conclusion: cores(Γ, s, v, A),
  })),
  t_cores: family(sizeAt(2), ({ Γ, s, A }, each) => {
    const v = results.of(each(({ l, ι }) => [l, ι]));
    const assumed = assume(Γ, hasCores(s, v, A));
    return {
      premises: each(({ l, x, c }) =>
        cotypeB(assume(assumed, hasType(x, A)), s, c, objectTypes.lookup(A, l)),
      ),
      where: [
        hasLabelsOf(A, v),
        ...each(({ ι, x, c }) => equals(stores.lookup(s, ι), lambda(x, c))),
        ...each(({ x }) => fresh(x, Γ, s)),
      ],
      conclusion: cores(Γ, s, v, A),
    };
  }),
};

export const coinductiveBodies = {
  t_coground: rule(({ Γ, s, b, A }) => ({
    premises: [type(Γ, b, A)],
    conclusion: cotypeB(Γ, s, ground(b), A),
  })),
  t_cobind: rule(({ Γ, s, v, y, c, A, B }) => ({
    premises: [cores(Γ, s, v, A), cotypeB(assume(Γ, hasType(y, A)), s, c, B)],
    where: [fresh(y, Γ, s)],
    conclusion: cotypeB(Γ, s, bind(v, y, c), B),
  })),
};

export const inductiveResults = {
  t_res: rule(({ Γ, Σ, v, A }) => ({
    premises: [],
    where: [equals(A, typeUnder(Σ, v)), hasSelfType(Σ, v, A)],
    conclusion: res(Γ, Σ, v, A),
  })),
};

export const inductiveBodies = {
  t_ground: rule(({ Γ, Σ, b, A }) => ({
    premises: [type(Γ, b, A)],
    conclusion: typeB(Γ, Σ, ground(b), A),
  })),
  t_bind: rule(({ Γ, Σ, v, y, c, A, B }) => ({
    premises: [res(Γ, Σ, v, A), typeB(assume(Γ, hasType(y, A)), Σ, c, B)],
    where: [fresh(y, Γ)],
    conclusion: typeB(Γ, Σ, bind(v, y, c), B),
  })),
};

export const compatibility = {
  t_comp: family(sizeAt(2), ({ Γ, Σ, s }, each) => ({
    premises: each(({ ι, x, c }) =>
      typeB(assume(Γ, hasType(x, selfType(Σ, ι))), Σ, c, returnType(Σ, ι)),
    ),
    where: [
      domainWithin(s, Σ),
      equals(domain(s), locations(...each(({ ι }) => ι))),
      ...each(({ ι, x, c }) => equals(stores.lookup(s, ι), lambda(x, c))),
      ...each(({ x }) => fresh(x, Γ, s)),
    ],
    conclusion: comp(Γ, Σ, s),
  })),
};

export const extension = {
  t_ext: rule(({ Γ, Σ, Σʹ }) => ({
    premises: [],
    where: [keeps(Σʹ, Σ)],
    conclusion: ext(Γ, Σʹ, Σ),
  })),
};
