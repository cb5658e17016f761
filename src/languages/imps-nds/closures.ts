/** Closure bodies as a list of bindings around a term: the paper's `stck` and `body`. */
import { type Name, type Term, freeIn, freeNames, node } from "../../kernel/index.js";
import { type Expr, type Result, byLabel, termSorts } from "../imps/terms.js";
import { pairsOf } from "../shared/maps.js";
import { opened } from "../shared/variables.js";
import { type Body, type Store, bind, ground, lambda, stores } from "./syntax.js";

export type Binding = readonly [y: Name, v: Result];

export interface Unwrapped {
  /** Outermost first. Their names differ from each other and from those that were taken. */
  readonly bindings: readonly Binding[];
  readonly body: Expr;
}

export function unwrapped(c: Body, taken: readonly Name[] = []): Unwrapped {
  const bindings: Binding[] = [];
  let rest = c;
  while (rest.tag === "bind") {
    const [v, bound, scope] = rest.args;
    const [y, inner] = opened(bound, scope, [
      ...taken,
      ...freeNames(c),
      ...bindings.map(([it]) => it),
    ]);
    bindings.push([y, v]);
    rest = inner;
  }
  return { bindings, body: rest.args[0] };
}

export function wrapped({ bindings, body }: Unwrapped): Body {
  return bindings.reduceRight((c: Body, [y, v]) => bind(v, y, c), ground(body));
}

/** The free variables of `b`, in an order that does not depend on how its objects are written. */
export function variablesByLabel(b: Expr): Name[] {
  return freeIn(termSorts.x, withSortedObjects(b));
}

function withSortedObjects(term: Term): Term {
  if (term.kind !== "node") return term;
  const parts = term.args.map(withSortedObjects);
  return node(term.operator, term.tag === "object" ? parts.sort(byLabel) : parts);
}

/** `s` with the bindings of each closure in a standard order. */
export function canonical(s: Store): Store {
  return stores.of(
    pairsOf(s).map(([ι, k]) => {
      const [x, c] = k.args;
      const { bindings, body } = unwrapped(c, [x]);
      const order = variablesByLabel(body);
      const sorted = bindings.toSorted(([y], [z]) => order.indexOf(y) - order.indexOf(z));
      return [ι, lambda(x, wrapped({ bindings: sorted, body }))];
    }),
  );
}
