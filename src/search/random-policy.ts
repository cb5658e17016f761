/** The policy that turns the search into a generator. It sees the shape of rules, never their names. */
import { type Term, freshName } from "../kernel/index.js";
import type { Candidate } from "./candidates.js";
import { shuffle, split } from "./dice.js";
import type { Policy } from "./policy.js";
import { type TermOptions, randomTerm } from "./random-terms.js";

/** The size of a term that no rule gave a budget, such as a type left open. */
const LARGEST_BY_DEFAULT = 4;

/** How many levels a derivation may go on below the one at which its budget ran out. */
const OVERDRAFT = 3;

export interface RandomOptions extends TermOptions {
  /** False to derive a judgment about known programs, however deep they are. */
  readonly sized: boolean;
  /** Names that a hypothesis wants the programs not to use. */
  readonly unused: readonly Term[];
}

export function random(options: RandomOptions): Policy {
  const { dice, sized, unused } = options;
  return {
    order(candidates, budget) {
      // Past its budget a goal gets only axioms, or one with no derivation would be tried for ever.
      const affordable = candidates.filter(
        (it) => !sized || budget > -OVERDRAFT || it.clause.premises.length === 0,
      );
      // A side condition often fails, so its rule is tried earlier to be used as often.
      const shuffled = shuffle(dice, affordable, (it) =>
        partsOf(it) === 0 ? 1 + 2 * it.clause.where.length : Math.min(partsOf(it), 2),
      );
      return shuffled.sort((a, b) => misfit(a, budget) - misfit(b, budget));
    },
    arrange: (proposals) =>
      shuffle(
        dice,
        proposals.filter((args) => !args.some((arg) => unused.includes(arg))),
      ),
    split: (budget, parts) =>
      budget > 1 ? split(dice, budget - 1, parts) : Array.from({ length: parts }, () => budget - 1),
    invent({ sort, budget, avoids }, scope): Term {
      const size = budget > 0 ? budget : dice.nextInt(1, LARGEST_BY_DEFAULT);
      const term = randomTerm(sort, size, scope, options);
      return term.kind === "name" && avoids ? freshName(term, avoids()) : term;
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
