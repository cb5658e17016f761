/** What the rules ask of a context, which is a set of assumptions. */
import {
  type Judgment,
  type Name,
  type Term,
  equal,
  freeIn,
  inhabits,
  metafunction,
  predicate,
  subterms,
} from "../../kernel/index.js";
import { type Expr, type Result, type Type, termSorts } from "../imps/terms.js";
import { type Assumption, type Context, context, isClosed, sorts } from "./syntax.js";

export function contains(Γ: Context, h: Term): boolean {
  return Γ.args.some((it) => equal(it, h));
}

export function plus(Γ: Context, ...assumptions: Assumption[]): Context {
  return context(...Γ.args, ...assumptions.filter((h) => !contains(Γ, h)));
}

/** `Γ, h` */
export const assume = metafunction<[Context, Assumption], Context>({
  tag: "assume",
  apply: ([Γ, h]) => plus(Γ, h),
  // A premise's context shows what the bound variable is called there.
  solve([Γ], result) {
    if (!inhabits(Γ, sorts.Γ) || !inhabits(result, sorts.Γ)) return undefined;
    const added = result.args.filter((h) => !contains(Γ, h));
    return added.length > 0 ? added.map((h) => [Γ, h]) : undefined;
  },
});

export const isAssumed = predicate<[h: Assumption, Γ: Context]>({
  tag: "assumed",
  holds: ([h, Γ]) => contains(Γ, h),
});

export const valueOf = metafunction<[Context, Name], Result>({
  tag: "value of",
  apply([Γ, x]) {
    for (const h of Γ.args) if (h.tag === "has value" && h.args[0] === x) return h.args[1];
    return undefined;
  },
});

export const typeOf = metafunction<[Context, Name], Type>({
  tag: "type of",
  apply([Γ, x]) {
    for (const h of Γ.args) if (h.tag === "has type" && h.args[0] === x) return h.args[1];
    return undefined;
  },
});

/** The free variables of `b` that `Γ` does not take as closed, by first occurrence. */
export function openIn(Γ: Context, b: Expr): Name[] {
  return freeIn(termSorts.x, b).filter((y) => !contains(Γ, isClosed(y)));
}

/** The paper's w_bind takes any `y`, though its prose means one of these. */
export const isOpenIn = predicate<[y: Name, b: Expr, Γ: Context]>({
  tag: "open in",
  holds: ([y, b, Γ]) => openIn(Γ, b).includes(y),
  // A variable with no result dooms every order, so a search need try no other.
  suggest([, b, Γ]) {
    if (!inhabits(b, sorts.a) || !inhabits(Γ, sorts.Γ)) return undefined;
    const hasResult = (y: Name): boolean =>
      Γ.args.some((h) => h.tag === "has value" && h.args[0] === y);
    const unbound = openIn(Γ, b).find((y) => !hasResult(y));
    return unbound && [unbound, b, Γ];
  },
  solve: ([, b, Γ]) =>
    inhabits(b, sorts.a) && inhabits(Γ, sorts.Γ) ? openIn(Γ, b).map((y) => [y, b, Γ]) : undefined,
});

/** The guard: only t_cores may assume `cores`, so each use of one closes a cycle through it. */
export const isGuarded = predicate<[root: Judgment]>({
  tag: "guarded",
  holds([root]) {
    const [Γ] = root.args;
    return Γ.kind === "node" && !Γ.args.some((h) => h.kind === "node" && h.tag === "has cores");
  },
});

/** The fragment for which §2 claims that `cores` suffices. */
export const hasNoUpdate = predicate<[Term]>({
  tag: "no update",
  holds: ([term]) => !subterms(term).some((part) => part.kind === "node" && part.tag === "update"),
});
