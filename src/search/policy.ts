/** The choices that the rules leave open. One policy derives; another generates. */
import { type Metafunction, type Name, type Supply, type Term } from "../kernel/index.js";
import type { Variable } from "./bindings.js";
import { alternativesOf } from "./forms.js";
import type { Candidate } from "./candidates.js";
import { type Dice, shuffle } from "./dice.js";
import { leastTerm } from "./small-terms.js";

export type Proposal = readonly Term[];

export interface Policy {
  /** It takes the rules as they come. */
  readonly isInOrder?: boolean;
  /** The order in which to try the clauses for a goal that should come to about `budget` nodes. */
  order(candidates: readonly Candidate[], budget: number): readonly Candidate[];
  /** The order in which to try the arguments that a metafunction proposes. */
  arrange(proposals: readonly Proposal[], of: Metafunction): readonly Proposal[];
  split(budget: number, parts: number): readonly number[];
  /** A term for a variable that nothing determines, under the binders of `scope`. */
  invent(variable: Variable, scope: readonly Name[], supply: Supply): Term;
  /** How often to invent again, if what follows fails. */
  readonly attempts: number;
}

const NO_BUDGETS: readonly number[] = [];

/** Takes the rules as they come, and the smallest term wherever any will do. */
export const plain: Policy = {
  isInOrder: true,
  order: (candidates) => candidates,
  arrange: (proposals) => proposals,
  split: () => NO_BUDGETS,
  invent: (variable) => leastTerm(variable.sort),
  attempts: 1,
};

/** As `plain`, but where several rules or arguments will do it tries them in a random order. */
export function shuffling(dice: Dice): Policy {
  return {
    ...plain,
    isInOrder: false,
    order: (candidates) => shuffle(dice, candidates),
    arrange: (proposals) => shuffle(dice, proposals),
  };
}

/** As `plain`, but wherever a name will do it takes a new one, which gives most general answers. */
export const general: Policy = {
  ...plain,
  invent({ sort }, _, { newName }) {
    const space = alternativesOf(sort).find((it) => it.kind === "names");
    return space ? newName(space) : leastTerm(sort);
  },
};
