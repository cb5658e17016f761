/** The policy that turns the search into a generator. It sees the shape of rules, never their names. */
import { type Term, freeNames, freshName } from "../kernel/index.js";
import type { Candidate } from "./candidates.js";
import { shuffle, split } from "./dice.js";
import type { Policy } from "./policy.js";
import { type TermOptions, randomTerm } from "./random-terms.js";

/** The size of a term that no rule gave a budget, such as a type left open. */
const LARGEST_BY_DEFAULT = 4;

export function random(options: TermOptions): Policy {
  const { dice } = options;
  return {
    order(candidates, budget) {
      // A side condition often fails, so its rule is tried earlier to be used as often.
      const shuffled = shuffle(dice, candidates, (it) =>
        partsOf(it) === 0 ? 1 + 2 * it.clause.where.length : Math.min(partsOf(it), 2),
      );
      return shuffled.sort((a, b) => misfit(a, budget) - misfit(b, budget));
    },
    arrange: (proposals) => shuffle(dice, proposals),
    split: (budget, parts) => split(dice, budget - 1, parts),
    invent({ sort, budget, avoids }, scope): Term {
      const size = budget > 0 ? budget : dice.nextInt(1, LARGEST_BY_DEFAULT);
      const term = randomTerm(sort, size, scope, options);
      return term.kind === "name" && avoids ? freshName(term, freeNames(avoids)) : term;
    },
    attempts: 2,
  };
}

/** The places in which a derivation by this rule can grow. */
function partsOf({ clause, loose }: Candidate): number {
  return clause.premises.length + loose.length;
}

/** 0 for a rule that can make about `budget` nodes, and more the further it must miss. */
function misfit(candidate: Candidate, budget: number): number {
  const parts = partsOf(candidate);
  if (parts === 0) return budget <= 3 ? 0 : 1;
  return Math.max(0, 2 * (parts + 1 - budget));
}
