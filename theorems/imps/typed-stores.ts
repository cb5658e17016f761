/** A derivation of `Σ ⊨ σ`, taken apart by location and put together again. */
import { by } from "../../src/kernel/index.js";
import {
  type Imps,
  type StackTyping,
  type Store,
  type StoreType,
  type StoreTyping,
  type Typing,
  byLocation,
  typesStore,
} from "../../src/languages/imps/index.js";
import { stackUnder } from "./stack-extension.js";

export interface ClosureTyping {
  readonly stack: StackTyping;
  readonly body: Typing;
}

/** What a proof knows of each location of a store. */
export class ByLocation<T> extends Map<bigint, T> {
  at({ value }: { value: bigint }): T {
    const known = this.get(value);
    if (known === undefined) throw new RangeError(`nothing types location ${value}`);
    return known;
  }
}

export function closureTypings({ conclusion, premises }: StoreTyping): ByLocation<ClosureTyping> {
  const isStack = (premise: StackTyping | Typing): premise is StackTyping =>
    premise.conclusion.tag === "typesStack";
  const stacks = premises.filter(isStack);
  const bodies = premises.filter((premise) => !isStack(premise));
  return new ByLocation(
    byLocation(conclusion.args[1]).map(([ι], i) => [
      ι.value,
      { stack: stacks[i], body: bodies[i] },
    ]),
  );
}

/** The stacks may be typed under a smaller store type: Lemma 1.1 carries them over. */
export function storeTyping(
  language: Imps,
  Σ: StoreType,
  σ: Store,
  closures: ByLocation<ClosureTyping>,
): StoreTyping {
  const premises = byLocation(σ).flatMap(([ι]) => {
    const { stack, body } = closures.at(ι);
    return [stackUnder(language, stack, Σ), body];
  });
  return by(language)["Store-Typing"](typesStore(Σ, σ), ...premises);
}
