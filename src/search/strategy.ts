/** What a language may tell the search about a relation. None of it is trusted. */
import {
  type AnyDerivation,
  type Judgment,
  ProofError,
  type RuleSystem,
  type Rules,
} from "../kernel/index.js";
import { type Fuel, GaveUp } from "./fuel.js";
import type { Policy } from "./policy.js";
import type { Obstacle } from "./obstacle.js";

export interface Strategy {
  /** Its inputs fix its outputs, so work them out once, whichever rule asks and for what. */
  readonly remember?: boolean;
  /** A goal that is needed for its own derivation is not derivable. Implies `remember`. */
  readonly loopCheck?: boolean;
  /** For rules that are not directed by syntax: takes the place of trying each in turn. */
  readonly tactic?: Tactic;
  /** The goals that the tactic is for. The default is all. */
  readonly when?: (goal: Judgment) => boolean;
  /** One answer serves as well as another, so a later failure does not ask for a second. */
  readonly anyAnswer?: boolean;
  /**
   * Whether a rule derives nothing for `goal` that the others do not. Then it is not tried.
   * `goal` is a premise of the rule `below`, if of any.
   */
  readonly isRedundant?: (rule: string, goal: Judgment, below: string | undefined) => boolean;
  /** Where several rules apply, these are tried first, and in this order. */
  readonly tryFirst?: readonly string[];
  /**
   * Rules that fit any goal, as subsumption and transitivity do. None is tried on a premise of one
   * that is no further on than its conclusion, and then the search can no longer answer no.
   */
  readonly undirected?: readonly string[];
}

/** Derivations that may answer `goal`, whose inputs are known and whose outputs may not be. */
export type Tactic = (
  goal: Judgment,
  tools: TacticTools,
) => Iterable<AnyDerivation, void, undefined>;

export interface TacticTools {
  readonly system: RuleSystem;
  /** A search of its own, on the same fuel. */
  readonly solutions: (goal: Judgment) => Iterable<AnyDerivation>;
  /** The first of `solutions`. If there is none, the tactic is stuck where that search was. */
  readonly answer: (goal: Judgment, policy?: Policy) => AnyDerivation | undefined;
  readonly fuel: Fuel;
  readonly stuck: (cause: Obstacle["cause"]) => void;
}

export interface Searchable extends RuleSystem {
  /** The fuel for a query, where the default is too much. */
  readonly fuel?: number;
  /** Its rules are a user's, which the search may misread. Then a step that the kernel refuses is only a dead end. */
  readonly isForeign?: boolean;
  /** By the tag of the relation. */
  readonly strategies?: Readonly<Record<string, Strategy | undefined>>;
}

/** Whether `system` has just `rules`, as a mutant does not. */
export function hasRules(system: RuleSystem, rules: Rules): boolean {
  return Object.keys(rules).every((tag) => system.rules[tag] === rules[tag]);
}

/** `tactic`, which was written for `rules`. Under a change to them, its "no" decides nothing. */
export function writtenFor(rules: Rules, tactic: Tactic): Tactic {
  return function* (goal, tools) {
    const isChanged = !hasRules(tools.system, rules);
    try {
      yield* tactic(goal, tools);
    } catch (error) {
      if (!isChanged || !(error instanceof ProofError)) throw error;
    }
    if (isChanged) throw new GaveUp("the method for this judgment knows only the unchanged rules");
  };
}
