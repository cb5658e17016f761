/** The policy that turns the search into a generator. It sees the shape of rules, never their names. */
import { type Term, freshName } from "../kernel/index.js";
import type { Candidate } from "./candidates.js";
import { type Dice, pick, shuffle, split } from "./dice.js";
import type { Policy } from "./policy.js";
import { type TermOptions, randomTerm } from "./random-terms.js";

/** The size of a term that no rule gave a budget, such as a type left open. */
const LARGEST_BY_DEFAULT = 4;

/** How many levels a derivation may go on below the one at which its budget ran out. */
const OVERDRAFT = { introducing: 7, otherwise: 1 };

export interface RandomOptions extends TermOptions {
  /** False to derive a judgment about known programs, however deep they are. */
  readonly sized: boolean;
  /** Names that a hypothesis wants the programs not to use. */
  readonly unused: readonly Term[];
}

export function random(options: RandomOptions): Policy {
  const { dice, sized, unused } = options;
  const weightOf = leanings(dice);
  return {
    order(candidates, budget) {
      const ordered: Candidate[] = [];
      const ranks: number[] = [];
      for (const candidate of candidates) {
        if (sized && !isAffordable(candidate, budget)) continue;
        // The rule that fits best comes first, and among equals a heavier one is likelier to.
        const wait = -Math.log(dice.nextInt(1, FINE) / FINE) / weightOf(candidate);
        const rank = misfit(candidate, budget) + wait / (1 + wait);
        let place = ordered.length;
        for (; place > 0 && ranks[place - 1] > rank; place--) {
          ordered[place] = ordered[place - 1];
          ranks[place] = ranks[place - 1];
        }
        ordered[place] = candidate;
        ranks[place] = rank;
      }
      return ordered;
    },
    arrange: (proposals) =>
      shuffle(
        dice,
        proposals.filter((args) => !args.some((arg) => unused.includes(arg))),
      ),
    split: (budget, parts) =>
      budget > 1 ? split(dice, budget - 1, parts) : new Array<number>(parts).fill(budget - 1),
    invent({ sort, budget, avoids }, scope): Term {
      const size = budget > 0 ? budget : dice.nextInt(1, LARGEST_BY_DEFAULT);
      const term = randomTerm(sort, size, scope, options);
      return term.kind === "name" && avoids ? freshName(term, avoids()) : term;
    },
    attempts: 2,
  };
}

const FINE = 2 ** 20;
/** What the weight of a rule may be multiplied by, for one input. */
const LEANINGS = [0.02, 1, 1, 5];
const EVEN_ONE_IN = 3;

/**
 * The weights of the rules for one input. Most inputs lean toward a few rules and away from others,
 * so that rules meet which an even mix would seldom bring together (Groce and others, Swarm Testing).
 */
function leanings(dice: Dice): (candidate: Candidate) => number {
  const isEven = dice.nextInt(1, EVEN_ONE_IN) === 1;
  // A program in which most leaves are variables uses each often, and in several ways.
  const looksUp = dice.nextInt(1, 2) === 1 ? 50 : 3;
  const weights = new Map<Candidate, number>();
  return (candidate) => {
    let weight = weights.get(candidate);
    if (weight === undefined) {
      const parts = partsOf(candidate);
      // A side condition often fails, so its rule is tried earlier to be used as often.
      const asLeaf = candidate.clause.where.length > 0 ? looksUp : 1;
      const usual = parts === 0 ? asLeaf : Math.min(parts, 2);
      weights.set(candidate, (weight = usual * (isEven ? 1 : pick(dice, LEANINGS))));
    }
    return weight;
  };
}

/** The places in which a derivation by this rule can grow. */
function partsOf({ clause, loose }: Candidate): number {
  return clause.premises.length + loose.length;
}

/** Far past its budget a goal gets only axioms, or one with no derivation would be tried for ever. */
function isAffordable({ clause, introduces }: Candidate, budget: number): boolean {
  return (
    clause.premises.length === 0 || budget > -OVERDRAFT[introduces ? "introducing" : "otherwise"]
  );
}

/** 0 for a rule that can make about `budget` nodes, and more the further it must miss. */
function misfit(candidate: Candidate, budget: number): number {
  const parts = partsOf(candidate);
  if (parts === 0) return budget <= 3 ? 0 : 1;
  if (budget > parts) return 0;
  // With no room left, a rule that takes a type apart leads to an end, and one that builds on it may not.
  return 2 * (parts + 1 - budget) + (candidate.introduces ? 0 : 3);
}
