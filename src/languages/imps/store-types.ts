/** What the rules of both presentations ask of a store type. */
import { type Int, equal, metafunction, predicate } from "../../kernel/index.js";
import { keyNotKept, pairsOf, valueAt, valuesOf } from "../shared/maps.js";
import { type Result, type StoreType, type Type, objectTypes } from "./terms.js";

/** `Σ₁(ι)` */
export const selfType = metafunction<[StoreType, Int], Type>({
  tag: "self type",
  apply: ([Σ, ι]) => valueAt(Σ, ι)?.args[0],
});

/** `Σ₂(ι)` */
export const returnType = metafunction<[StoreType, Int], Type>({
  tag: "return type",
  apply: ([Σ, ι]) => valueAt(Σ, ι)?.args[1],
});

/** `[lᵢ : Σ₂(v.lᵢ)]`, the only type that `v` can have. */
export const typeUnder = metafunction<[StoreType, Result], Type>({
  tag: "type under",
  apply([Σ, v]) {
    const components = pairsOf(v).flatMap(([l, ι]) => {
      const M = valueAt(Σ, ι);
      return M ? [[l, M.args[1]] as const] : [];
    });
    return components.length === v.args.length ? objectTypes.of(components) : undefined;
  },
});

export function locationWithOtherSelf(Σ: StoreType, v: Result, A: Type): Int | undefined {
  return valuesOf(v).find((ι) => {
    const M = valueAt(Σ, ι);
    return M === undefined || !equal(M.args[0], A);
  });
}

/** `Σ₁(v.lᵢ) = A` for each i. */
export const hasSelfType = predicate<[Σ: StoreType, v: Result, A: Type]>({
  tag: "has self type",
  holds: (args) => locationWithOtherSelf(...args) === undefined,
});

export function illFormedLocation(Σ: StoreType): Int | undefined {
  return Σ.args.find(
    ({ args: [, M] }) => !M.args[0].args.some((it) => equal(it.args[1], M.args[1])),
  )?.args[0];
}

/** `ok(Σ)`: in each `A ⇒ B`, `B` is a component of `A`. */
export const okType = predicate<[Σ: StoreType]>({
  tag: "ok type",
  holds: ([Σ]) => illFormedLocation(Σ) === undefined,
});

/** Definition 1. */
export const keeps = predicate<[Σʹ: StoreType, Σ: StoreType]>({
  tag: "keeps",
  holds: ([Σʹ, Σ]) => keyNotKept(Σ, Σʹ) === undefined,
});
