/** Store types that the proofs build, and the pattern of those that a search may try in their place. */
import { hole } from "../../src/kernel/index.js";
import {
  type AnyStore,
  type Result,
  type StoreType,
  type Type,
  copied,
  locationsIn,
  methodType,
  objectTypes,
  sorts,
  storeTypes,
} from "../../src/languages/imps/index.js";
import { at, hasKey, keysOf, pairsOf, valueAt, valuesOf } from "../../src/languages/shared/maps.js";

/** `Σ, ιᵢ ↦ A ⇒ A.lᵢ`, for a new object. */
export function withObject(Σ: StoreType, v: Result, A: Type): StoreType {
  return pairsOf(v).reduce((Σʹ, [l, ι]) => storeTypes.with(Σʹ, ι, methodType(A, at(A, l))), Σ);
}

/** `Σ, ι'ᵢ ↦ Σ(ιᵢ)`, for the clone `w` of `v`. */
export function withClone(Σ: StoreType, v: Result, w: Result): StoreType {
  return copied(storeTypes, Σ, v, w) ?? Σ;
}

/** The subtypes of `A` that `v` could have: they have its labels, and a `?` where `A` is silent. */
export function subtypePattern(v: Result, A: Type): Type {
  return objectTypes.of(keysOf(v).map((l, i) => [l, valueAt(A, l) ?? hole(sorts.A, i)]));
}

/**
 * The extensions of `Σ` to the locations of `store` and `v` under which `v` could have a subtype of
 * `A`, with a `?` for what is open.
 */
export function extensionPattern(Σ: StoreType, store: AnyStore, v: Result, A: Type): StoreType {
  const known = valuesOf(v)
    .flatMap((ι) => valueAt(Σ, ι) ?? [])
    .at(0);
  const Aʹ = known?.args[0] ?? subtypePattern(v, A);
  let holes = v.args.length;
  const open = (): Type => hole(sorts.A, holes++);
  const withV = pairsOf(v).reduce(
    (Σʹ, [l, ι]) =>
      hasKey(Σʹ, ι) ? Σʹ : storeTypes.with(Σʹ, ι, methodType(Aʹ, valueAt(Aʹ, l) ?? open())),
    Σ,
  );
  return locationsIn(store).reduce(
    (Σʹ, ι) => (hasKey(Σʹ, ι) ? Σʹ : storeTypes.with(Σʹ, ι, methodType(open(), open()))),
    withV,
  );
}

/** The only type that `v` can have under `Σ`, which has its locations. */
export function typeOfResult(Σ: StoreType, v: Result): Type {
  return objectTypes.of(pairsOf(v).map(([l, ι]) => [l, at(Σ, ι).args[1]]));
}
