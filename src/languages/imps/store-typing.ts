/** The typing of results, stacks and stores: Figure 5 and Definition 1. */
import { equals } from "../../kernel/index.js";
import { sizeAt } from "../shared/maps.js";
import { fresh } from "../shared/variables.js";
import { domain, domainWithin, locations } from "./allocation.js";
import { hasSelfType, keeps, okType, returnType, selfType, typeUnder } from "./store-types.js";
import {
  closure,
  environments,
  extension,
  family,
  rule,
  stacks,
  stores,
  types,
  typesResult,
  typesStack,
  typesStore,
} from "./syntax.js";
import { method } from "./terms.js";

export const resultTyping = {
  "Res-Obj": rule(({ Σ, v, A }) => ({
    premises: [],
    where: [okType(Σ), equals(A, typeUnder(Σ, v)), hasSelfType(Σ, v, A)],
    conclusion: typesResult(Σ, v, A),
  })),
};

export const stackTyping = {
  "Stack-Empty-Typ": rule(({ Σ }) => ({
    premises: [],
    where: [okType(Σ)],
    conclusion: typesStack(Σ, stacks.empty, environments.empty),
  })),
  "Stack-Var-Typ": rule(({ Σ, S, E, x, v, A }) => ({
    premises: [typesStack(Σ, S, E), typesResult(Σ, v, A)],
    conclusion: typesStack(Σ, stacks.extend(S, x, v), environments.extend(E, x, A)),
  })),
};

export const storeTyping = {
  "Store-Typing": family(sizeAt(1), ({ Σ, σ }, each) => ({
    premises: each(({ ι, S, E, x, b }) => [
      typesStack(Σ, S, E),
      types(environments.extend(E, x, selfType(Σ, ι)), b, returnType(Σ, ι)),
    ]).flat(),
    where: [
      domainWithin(σ, Σ),
      equals(domain(σ), locations(...each(({ ι }) => ι))),
      ...each(({ ι, S, x, b }) => equals(stores.lookup(σ, ι), closure(S, method(x, b)))),
      ...each(({ S, x }) => fresh(x, S)),
    ],
    conclusion: typesStore(Σ, σ),
  })),
};

export const storeExtension = {
  "Store-Ext": rule(({ Σ, Σʹ }) => ({
    premises: [],
    where: [keeps(Σʹ, Σ)],
    conclusion: extension(Σʹ, Σ),
  })),
};
