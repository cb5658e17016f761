/**
 * `U(P)`, which the theorems speak of. It is infinite, so it is known by a most general member,
 * found by Robinson's method. That shares nothing with the rules U1 to U5, which are under test.
 */
import { type Name, equal } from "../../../src/kernel/index.js";
import {
  type Equations,
  type FirstOrder,
  type Solution,
  equation,
  equations,
  headOf,
  solutions,
  under,
  unifiesAll,
  unknownsOf,
} from "../../../src/languages/fun/index.js";
import { keysOf, pairsOf } from "../../../src/languages/shared/maps.js";

export function mostGeneralUnifier(P: Equations): Solution | undefined {
  return P.args.reduce<Solution | undefined>((θ, { args }) => unify(θ, ...args), solutions.empty);
}

function unify(θ: Solution | undefined, left: FirstOrder, right: FirstOrder): Solution | undefined {
  if (θ === undefined) return undefined;
  const [t, u] = [under(θ, left), under(θ, right)];
  if (equal(t, u)) return θ;
  const [f, g] = [headOf(t), headOf(u)];
  if (f === undefined && t.kind === "name") return bind(θ, t, u);
  if (g === undefined && u.kind === "name") return bind(θ, u, t);
  if (!f || !g || f[0] !== g[0] || f[1].length !== g[1].length) return undefined;
  return f[1].reduce<Solution | undefined>((so, arg, i) => unify(so, arg, g[1][i]), θ);
}

function bind(θ: Solution, X: Name, t: FirstOrder): Solution | undefined {
  if (unknownsOf(t).includes(X)) return undefined;
  const single = solutions.of([[X, t]]);
  return solutions.of([...pairsOf(θ).map(([Y, u]) => [Y, under(single, u)] as const), [X, t]]);
}

/** `σ`, read as equations: Remark 23. */
export function asEquations(σ: Solution): Equations {
  return equations(...pairsOf(σ).map(([X, t]) => equation(X, t)));
}

/** Whether `U(P) ⊆ U(Q)`. */
export function implies(P: Equations, Q: Equations): boolean {
  const θ = mostGeneralUnifier(P);
  return θ === undefined || unifiesAll(θ, Q);
}

/** Why `σ` is no most general unifier of `P`, if it is not. */
export function faultOf(σ: Solution, P: Equations): string | undefined {
  if (!unifiesAll(σ, P)) return "is no unifier";
  // Every unifier is an instance of θ. So it is enough that θ is one of σ, as θ ∘ σ = θ shows.
  const θ = mostGeneralUnifier(P) ?? solutions.empty;
  const isGeneral = keysOf(σ).every((X) => equal(under(θ, under(σ, X)), under(θ, X)));
  return isGeneral ? undefined : "is not most general";
}
