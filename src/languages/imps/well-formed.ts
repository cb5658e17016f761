/** `ok(σ, S)`, in place of Figure 1. */
import { type Int, predicate } from "../../kernel/index.js";
import { keysOf, pairsOf, valuesOf } from "../shared/maps.js";
import type { AnyStore } from "./allocation.js";
import type { Stack, Store } from "./syntax.js";
import { locationsIn } from "./terms.js";

/** A location that `S`, or the stack of a closure of `σ`, has and `σ` lacks. */
export function danglingIn(σ: Store, S: Stack): Int | undefined {
  const domain = new Set(keysOf(σ).map(({ value }) => value));
  for (const stack of [S, ...valuesOf(σ).map((k) => k.args[0])]) {
    for (const v of valuesOf(stack)) {
      for (const ι of valuesOf(v)) if (!domain.has(ι.value)) return ι;
    }
  }
  return undefined;
}

/** Whether the closures of `σ` cannot be put in an order in which each points only backwards. */
export function isCyclic(σ: AnyStore): boolean {
  let waiting = pairsOf(σ);
  for (;;) {
    const left = new Set(waiting.map(([ι]) => ι.value));
    const blocked = waiting.filter(([, k]) => locationsIn(k).some((ι) => left.has(ι.value)));
    if (blocked.length === waiting.length) return blocked.length > 0;
    waiting = blocked;
  }
}

export const ok = predicate<[σ: Store, S: Stack]>({
  tag: "ok",
  holds: ([σ, S]) => danglingIn(σ, S) === undefined,
});

/** The paper adds closures one by one, each well formed in the store so far: no cycle is. */
export const okAsPrinted = predicate<[σ: Store, S: Stack]>({
  tag: ok.tag,
  holds: ([σ, S]) => danglingIn(σ, S) === undefined && !isCyclic(σ),
});
