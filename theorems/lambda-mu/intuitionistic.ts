/** Decides the intuitionistic logic of implication, by a search that is directed by the goal. */
import { type Name, distinct } from "../../src/kernel/index.js";
import type { Type } from "../../src/languages/lambda-mu/index.js";

/** `A₁ → … → Aₙ → P`, taken apart. */
function spine(A: Type): [premises: Type[], P: Name] {
  if (A.kind === "name") return [[], A];
  const [premises, P] = spine(A.args[1]);
  return [[A.args[0], ...premises], P];
}

/**
 * `sought` has the atoms that are goals already under these very hypotheses: a shortest proof does
 * not come back to one. Hypotheses are subformulas and only grow, so the search ends.
 */
function follows(hypotheses: readonly Type[], goal: Type, sought: readonly Name[]): boolean {
  const [assumed, P] = spine(goal);
  const Γ = distinct([...hypotheses, ...assumed]);
  const above = Γ.length > hypotheses.length ? [] : sought;
  if (above.includes(P)) return false;
  return Γ
    .map(spine)
    .some(([premises, head]) => head === P && premises.every((A) => follows(Γ, A, [...above, P])));
}

export function isIntuitionistic(A: Type): boolean {
  return follows([], A, []);
}
