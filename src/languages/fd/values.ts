/** The typing rules that FD and ID share: numerals, equations, tuples, and equals for equals. */
import {
  type Judgment,
  type Rule,
  type Sort,
  type Term,
  equals,
  rulesOver,
} from "../../kernel/index.js";
import { instance, isNotEmpty, rewrites, together } from "./conditions.js";
import { declared, provable } from "./equations.js";
import { indexSorts } from "./indices.js";
import { type Type, components, equation, exists, nat } from "./types.js";

/** How a language writes what those rules speak of. */
export interface Phrases<J extends Judgment> {
  readonly sorts: Readonly<{ Γ: Sort; t: Sort; v: Sort; τ: Sort<Type> }>;
  readonly unit: Term;
  tuple(...items: Term[]): Term;
  types(Γ: Term, t: Term, τ: Type): J;
}

type ValueRules<J> = Readonly<{
  "T-Num": Rule<J, []>;
  "T-Eq": Rule<J, []>;
  "T-Tuple": Rule<J, J[]>;
  "T-Subst": Rule<J, [J, J]>;
}>;

/** The type says how many items a tuple has, since one item may be a tuple itself. */
function width({ args: [, , τ] }: Judgment): number {
  const items = τ.kind === "node" && τ.operator === exists ? τ.args[1] : undefined;
  return items?.kind === "node" ? items.args.length : 2;
}

export function valueRules<J extends Judgment>(phrases: Phrases<J>): ValueRules<J> {
  const { sorts, unit } = phrases;
  const types = (Γ: Term, t: Term, τ: Type): J => phrases.types(Γ, t, τ);
  const { rule, family } = rulesOver({ ...indexSorts, ...sorts, σ: sorts.τ, ρ: sorts.τ });

  const tuple = family(width, ({ Γ, I, N }, each) => ({
    premises: each(({ t, σ }) => types(Γ, t, σ)),
    where: [
      equals(together(...each(({ σ }) => σ)), instance(together(...each(({ τ }) => τ)), I, N)),
    ],
    conclusion: types(
      Γ,
      phrases.tuple(...each(({ t }) => t)),
      exists(I, components(...each(({ τ }) => τ))),
    ),
  }));
  const pack = rule(({ Γ, v, σ, τ, I, N }) => ({
    premises: [types(Γ, v, σ)],
    where: [isNotEmpty(I), equals(σ, instance(τ, I, N))],
    conclusion: types(Γ, v, exists(I, components(τ))),
  }));

  return {
    "T-Num": rule(({ Γ, q }) => ({ premises: [], conclusion: types(Γ, q, nat(q)) })),
    "T-Eq": rule(({ Γ, n, m }) => ({
      premises: [],
      where: [provable(declared(), n, m)],
      conclusion: types(Γ, unit, equation(n, m)),
    })),
    "T-Tuple": {
      shown: [...tuple.shown, ...pack.shown],
      clausesFor: (goal) => (width(goal) === 1 ? pack : tuple).clausesFor(goal),
    },
    // The proof is never run, so it must be a value: one that throws could prove anything.
    "T-Subst": rule(({ Γ, t, v, σ, τ, ρ, i, n, m }) => ({
      premises: [types(Γ, t, σ), types(Γ, v, equation(n, m))],
      where: [rewrites(σ, τ, ρ, i, n, m)],
      conclusion: types(Γ, t, τ),
    })),
  };
}
