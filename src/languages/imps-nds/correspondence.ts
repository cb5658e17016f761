/** How the stacks, environments and stores of `imps` are carried over: Definition 3. */
import { type Int, freeIn, freeNames, freshNames, rename } from "../../kernel/index.js";
import type * as imps from "../imps/syntax.js";
import { termSorts } from "../imps/terms.js";
import { at, keysOf, pairsOf } from "../shared/maps.js";
import { opened, renamed } from "../shared/variables.js";
import { type Binding, wrapped } from "./closures.js";
import { plus } from "./contexts.js";
import {
  type Context,
  type Lambda,
  type Store,
  type Wrap,
  context,
  hasType,
  hasValue,
  isClosed,
  lambda,
  stores,
  wrap,
} from "./syntax.js";

export function contextOf(S?: imps.Stack, E?: imps.Environment): Context {
  return context(
    ...(S ? pairsOf(S) : []).map((pair) => hasValue(...pair)),
    ...(E ? pairsOf(E) : []).map((pair) => hasType(...pair)),
  );
}

/** A store `s ≈ σ`. Each closure binds its free variables, in the order that `arrange` gives. */
export function storeOf(
  σ: imps.Store,
  arrange: (bindings: Binding[], ι: Int) => Binding[] = (bindings) => bindings,
): Store {
  return stores.of(
    pairsOf(σ).map(([ι, k]) => {
      const [S, m] = k.args;
      const [x, body] = opened(...m.args, keysOf(S));
      const used = freeIn(termSorts.x, body).filter((y) => keysOf(S).includes(y));
      const bindings = arrange(
        used.map((y) => [y, at(S, y)]),
        ι,
      );
      return [ι, lambda(x, wrapped({ bindings, body }))];
    }),
  );
}

/** What `s ≈ σ` asks, for stores with one domain: a `wrap` for each location. */
export function correspondence(s: Store, σ: imps.Store): Wrap[] {
  return pairsOf(σ).map(([ι, k]) => wrapping(k, at(s, ι)));
}

/** The names of a stack are bound, so they are first kept clear of any that `target` has free. */
function wrapping(k: imps.Closure, target: Lambda): Wrap {
  const apart =
    rename(k, freshNames([keysOf(k.args[0])], [...freeNames(target), ...freeNames(k)])) ?? k;
  const [S, m] = apart.args;
  const [x, b] = opened(...m.args, [...keysOf(S), ...freeNames(target)]);
  return wrap(plus(contextOf(S), isClosed(x)), b, renamed(target.args[1], target.args[0], x));
}
