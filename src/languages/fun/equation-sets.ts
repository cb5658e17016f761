/** What the rules compute with sets of equations and with substitutions. */
import {
  type Name,
  type Term,
  equal,
  freeIn,
  inhabits,
  metafunction,
  substitute,
} from "../../kernel/index.js";
import { hasKey, keysOf, pairsOf, valuesOf } from "../shared/maps.js";
import {
  type Equations,
  type FirstOrder,
  type Pending,
  type Solution,
  equation,
  equations,
  firstOrderSorts,
  setOf,
  solutions,
} from "./first-order.js";
import { sorts } from "./syntax.js";

export function unknownsOf(term: Term): Name[] {
  return freeIn(sorts.T, term);
}

/** `σ(t)` */
export function under(σ: Solution, t: FirstOrder): FirstOrder;
export function under(σ: Solution, t: Term): Term {
  return substitute(t, new Map(pairsOf(σ)));
}

/** Whether `σ` is a unifier of `P`: Definition 18. */
export function unifiesAll(σ: Solution, P: Equations): boolean {
  return P.args.every(({ args: [t, u] }) => equal(under(σ, t), under(σ, u)));
}

/** No key of `σ` occurs in `P` or in a value of `σ`: Definition 20. */
export function isSolvedForm({ args: [P, σ] }: Pending): boolean {
  const occurring = [P, ...valuesOf(σ)].flatMap(unknownsOf);
  return keysOf(σ).every((X) => !occurring.includes(X));
}

/** A set as a rule writes it out. Two of its members may turn out to be one. */
export const written = metafunction<[Equations], Equations>({
  tag: "written",
  apply: ([listed]) => setOf(listed.args),
});

export const union = metafunction<[Equations, Equations], Equations>({
  tag: "union",
  apply: ([a, b]) => setOf([...a.args, ...b.args]),
  // An unknown that a rule has only in one equation of its own is read off the whole set.
  solve([known, own], whole) {
    const isOneEquation = own.kind === "node" && own.args.length === 1 && !own.ground;
    if (!known.ground || !isOneEquation || !inhabits(whole, firstOrderSorts.P)) return undefined;
    return whole.args.flatMap(({ args: [t, u] }) =>
      [equation(t, u), equation(u, t)].map((it) => [known, equations(it)]),
    );
  },
});

/** `{t = u} ⊎ P`. Read backwards, it picks any equation, either way round. */
export const picked = metafunction<[FirstOrder, FirstOrder, Equations], Equations>({
  tag: "picked",
  apply([t, u, P]) {
    const chosen = equation(t, u);
    return P.args.some((it) => equal(it, chosen)) ? undefined : equations(chosen, ...P.args);
  },
  solve(_, whole) {
    if (!inhabits(whole, firstOrderSorts.P)) return undefined;
    return whole.args.flatMap(({ args: [t, u] }, i) => {
      const rest = equations(...whole.args.toSpliced(i, 1));
      return equal(t, u)
        ? [[t, u, rest]]
        : [
            [t, u, rest],
            [u, t, rest],
          ];
    });
  },
});

/** `P[t/X]` */
export const replaced = metafunction<[Equations, Name, FirstOrder], Equations>({
  tag: "replaced",
  apply([P, X, t]) {
    const σ = solutions.of([[X, t]]);
    return setOf(P.args.map(({ args: [u1, u2] }) => equation(under(σ, u1), under(σ, u2))));
  },
});

/** `[t/X] ∘ σ`, as Lemma 12 lists it. */
export const composed = metafunction<[Name, FirstOrder, Solution], Solution>({
  tag: "composed",
  apply([X, t, σ]) {
    const single = solutions.of([[X, t]]);
    const updated = solutions.of(pairsOf(σ).map(([Y, u]) => [Y, under(single, u)]));
    return hasKey(σ, X) ? updated : solutions.with(updated, X, t);
  },
});
