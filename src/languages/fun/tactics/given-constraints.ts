/** Decides `CT(e, Γ, T) = C` for a given `C`, whose fresh unknowns may have any names. */
import {
  type Name,
  type Term,
  freshName,
  hole,
  inhabits,
  node,
  postorder,
  substituteIn,
} from "../../../kernel/index.js";
import type { Fuel, Strategy } from "../../../search/index.js";
import { unknownsOf } from "../equation-sets.js";
import { type Equation, constrains, firstOrderSorts } from "../first-order.js";

const { C: constraintSets } = firstOrderSorts;

type Renaming = ReadonlyMap<Name, Name>;

export const givenConstraints: Strategy = {
  when: (goal) => goal.ground,
  *tactic({ args: [e, Γ, T, wanted] }, { answer, fuel, stuck }) {
    const derivation = answer(node(constrains, [e, Γ, T, hole(constraintSets)]));
    const computed = derivation?.conclusion.args[3];
    if (!derivation || !computed || !inhabits(computed, constraintSets)) return;
    if (!inhabits(wanted, constraintSets)) return;

    const fixed = new Map([T, Γ].flatMap(unknownsOf).map((it) => [it, it]));
    const renaming = pairUp(computed.args, wanted.args, fixed, fuel);
    if (renaming === undefined) {
      stuck({ kind: "told", why: () => "no renaming of the fresh unknowns gives this set" });
      return;
    }
    // An unknown may be in no constraint, and must still keep clear of the new names.
    const total = new Map(renaming);
    const used = postorder(derivation).flatMap(({ conclusion }) => unknownsOf(conclusion));
    for (const it of used) if (!total.has(it)) total.set(it, freshName(it, [...total.values()]));
    yield substituteIn(derivation, total);
  },
};

/** Extends `renaming`, one to one, so that it takes the equations of `mine` to those of `theirs`. */
function pairUp(
  mine: readonly Equation[],
  theirs: readonly Equation[],
  renaming: Renaming,
  fuel: Fuel,
): Renaming | undefined {
  if (mine.length !== theirs.length) return undefined;
  if (mine.length === 0) return renaming;
  // An equation with an unknown that is placed already has few partners.
  const isAnchored = (it: Equation): boolean => unknownsOf(it).some((X) => renaming.has(X));
  const i = Math.max(0, mine.findIndex(isAnchored));
  const [t, u] = mine[i].args;
  for (const [j, { args }] of theirs.entries()) {
    for (const [tʹ, uʹ] of [args, args.toReversed()]) {
      fuel.visit();
      const extended = align(u, uʹ, align(t, tʹ, renaming));
      const found =
        extended && pairUp(mine.toSpliced(i, 1), theirs.toSpliced(j, 1), extended, fuel);
      if (found !== undefined) return found;
    }
  }
  return undefined;
}

function align(t: Term, u: Term, renaming: Renaming | undefined): Renaming | undefined {
  if (renaming === undefined) return undefined;
  if (t.kind === "name" && u.kind === "name") {
    if (renaming.has(t)) return renaming.get(t) === u ? renaming : undefined;
    return [...renaming.values()].includes(u) ? undefined : new Map(renaming).set(t, u);
  }
  if (t.kind !== "node" || u.kind !== "node" || t.operator !== u.operator) return undefined;
  return t.args.reduce<Renaming | undefined>((so, arg, i) => align(arg, u.args[i], so), renaming);
}
