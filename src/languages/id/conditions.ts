/** What the typing rules of ID do with contexts, beyond what those of LOOPω do. */
import { inhabits, metafunction, predicate, sameNames } from "../../kernel/index.js";
import { namesFor, quantifier } from "../fd/conditions.js";
import { type Variables, withIndices } from "../fd/indices.js";
import type { Type } from "../fd/types.js";
import { contextOperations } from "../loop/contexts.js";
import type { Annotation } from "../loop/syntax.js";
import { keysOf } from "../shared/maps.js";
import { type Context, type Post, contexts, not, procType, sorts } from "./syntax.js";

export const operations = contextOperations(contexts);
export const { overwrittenBy, restrictedTo } = operations;

/** `proc ∀I (in T; O)` */
export const generalised = quantifier("generalised proc", procType);

/** `¬φ`, where it is computed. */
export const negation = metafunction<[φ: Type], Type>({ tag: "negation", apply: ([φ]) => not(φ) });

/** `Ω[Ω1[J/I]]`: the variables after a command, with `J` for the indices that it hides. */
export const updated = metafunction<[Ω: Context, Ω1: Context, I: Variables, J: Variables], Context>(
  {
    tag: "updated",
    apply: ([Ω, Ω1, { args: is }, { args: js }]) =>
      is.length === js.length ? overwrittenBy(Ω, withIndices(Ω1, is, js)) : undefined,
    solve([Ω, Ω1, is], result) {
      const { Γ, I } = sorts;
      if (!Ω.ground || !inhabits(Ω1, Γ) || !inhabits(is, I) || !inhabits(result, Γ)) {
        return undefined;
      }
      return [[Ω, Ω1, is, namesFor(is.args, Ω1, restrictedTo(result, keysOf(Ω1)))]];
    },
  },
);

/** `dom Θ = A` */
export const isOver = predicate<[Θ: Post, A: Annotation]>({
  tag: "is over",
  holds: ([Θ, A]) => sameNames(keysOf(Θ.args[1]), A.args),
});
