/** A run may take any new locations. This finds the renamings of them that make two outcomes one. */
import { type Int, type Term, equal, integer, mapArgs } from "../../kernel/index.js";
import { hasKey, keysOf, valueAt } from "../shared/maps.js";
import { type AnyStore, leastUnused } from "./allocation.js";
import { type Result, byLabel } from "./terms.js";

export interface Outcome {
  readonly v: Result;
  readonly store: AnyStore;
}

export type Relocation = ReadonlyMap<bigint, Int>;

export function relocated<T extends Term>(term: T, π: Relocation): T;
export function relocated(term: Term, π: Relocation): Term {
  if (term.kind === "int") return π.get(term.value) ?? term;
  return term.kind === "node" ? mapArgs(term, (arg) => relocated(arg, π)) : term;
}

/**
 * The one-to-one maps on the locations that `found` has beyond `start`, under which it is what is
 * given of `wanted`. Unreachable locations count, so it backtracks; `onTry` hears of each guess.
 */
export function* relocations(
  start: AnyStore,
  found: Outcome,
  wanted: Partial<Outcome>,
  onTry: () => void,
): Iterable<Relocation> {
  const added = keysOf(found.store).filter((ι) => !hasKey(start, ι));
  const isAdded = (ι: Int): boolean => added.some((it) => it.value === ι.value);
  const { v, store } = wanted;

  /** `π`, extended so that it takes each left term to its right one. */
  function agree(π: Relocation, pairs: [Term, Term][]): Relocation | undefined {
    const next = new Map(π);
    for (const [left, right] of pairs) {
      if (!equal(erased(left), erased(right))) return undefined;
      const targets = locationsByLabel(right);
      for (const [i, ι] of locationsByLabel(left).entries()) {
        const target = targets[i];
        const known = isAdded(ι) ? next.get(ι.value) : ι;
        if (known !== undefined) {
          if (known.value !== target.value) return undefined;
          continue;
        }
        if (hasKey(start, target) || [...next.values()].some((it) => equal(it, target))) {
          return undefined;
        }
        next.set(ι.value, target);
        if (store !== undefined) pairs.push([contentOf(found.store, ι), contentOf(store, target)]);
      }
    }
    return next;
  }

  function* complete(π: Relocation): Iterable<Relocation> {
    const left = added.filter((ι) => !π.has(ι.value));
    if (store === undefined || left.length === 0) {
      const unused = leastUnused([...keysOf(start), ...π.values()], left.length);
      yield new Map([...π, ...left.map((ι, i) => [ι.value, unused[i]] as const)]);
      return;
    }
    for (const target of keysOf(store)) {
      const next = agree(π, [[left[0], target]]);
      if (next === undefined) continue;
      onTry();
      yield* complete(next);
    }
  }

  if (store !== undefined && !sameShapes(found.store, store)) return;
  const old = store
    ? keysOf(start).map((ι): [Term, Term] => [contentOf(found.store, ι), contentOf(store, ι)])
    : [];
  const forced = agree(new Map(), v ? [[found.v, v], ...old] : old);
  if (forced !== undefined) yield* complete(forced);
}

const NOWHERE = integer(0n);

/** A missing closure gives a location, which is like no closure. */
function contentOf(store: AnyStore, ι: Int): Term {
  return valueAt(store, ι) ?? NOWHERE;
}

function erased(term: Term): Term {
  if (term.kind === "int") return NOWHERE;
  return term.kind === "node" ? mapArgs(term, erased) : term;
}

/** Checked first, or a store full of like closures would be matched in every order before a "no". */
function sameShapes(a: AnyStore, b: AnyStore): boolean {
  return equal(erased(a), erased(b));
}

/** The locations in `term`, in an order that does not depend on how its results are written. */
function locationsByLabel(term: Term): Int[] {
  if (term.kind !== "node") return term.kind === "int" ? [term] : [];
  const parts = term.tag === "result" ? term.args.toSorted(byLabel) : term.args;
  return parts.flatMap(locationsByLabel);
}
