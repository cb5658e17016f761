/** What the typing rules do with the mutable variables `Ω`, whatever their types are. */
import { type Callable, type Name, type Term, metafunction } from "../../kernel/index.js";
import { type Declarations, declarationsIn } from "../shared/declarations.js";
import { type FiniteMap, type MapKit, keysOf, pairsOf } from "../shared/maps.js";
import type { Annotation, Names } from "./syntax.js";

export interface ContextOperations<
  V extends Term,
  Tag extends string,
  Context extends Term = FiniteMap<Name, V, Tag>,
> {
  readonly declarations: Declarations<V, Context>;
  readonly restrictedTo: (Ω: Context, ys: readonly Term[]) => Context;
  readonly overwrittenBy: (Ω: Context, Ω1: Context) => Context;
  /** For rules: `Ω↾A`, `Ω↾dom Ω'` and `Ω[Ω1]`. */
  readonly restrict: Callable<[Context, Annotation | Names], Context>;
  readonly restrictLike: Callable<[Context, Context], Context>;
  readonly overwrite: Callable<[Context, Context], Context>;
}

export function contextOperations<V extends Term, Tag extends string>(
  contexts: MapKit<Name, V, Tag>,
): ContextOperations<V, Tag> {
  type Context = FiniteMap<Name, V, Tag>;
  const restrictedTo = (Ω: Context, ys: readonly Term[]): Context =>
    contexts.of(pairsOf(Ω).filter(([y]) => ys.includes(y)));
  const overwrittenBy = (Ω: Context, Ω1: Context): Context =>
    pairsOf(Ω1).reduce((result, [y, τ]) => contexts.with(result, y, τ), Ω);
  return {
    declarations: declarationsIn(contexts),
    restrictedTo,
    overwrittenBy,
    restrict: metafunction<[Context, Annotation | Names], Context>({
      tag: "restrict",
      inspects: ["top", "all"],
      apply: ([Ω, A]) => restrictedTo(Ω, A.args),
    }),
    restrictLike: metafunction<[Context, Context], Context>({
      tag: "restrict like",
      inspects: ["top", "top"],
      apply: ([Ω, Ωʹ]) => restrictedTo(Ω, keysOf(Ωʹ)),
    }),
    overwrite: metafunction<[Context, Context], Context>({
      tag: "overwrite",
      inspects: ["top", "top"],
      apply: (args) => overwrittenBy(...args),
    }),
  };
}
