/** What a language may tell the search about a relation. None of it is trusted. */
import type { AnyDerivation, Judgment, RuleSystem } from "../kernel/index.js";
import type { Obstacle } from "./obstacle.js";

export interface Strategy {
  /** Its inputs fix its outputs, so work them out once, whichever rule asks and for what. */
  readonly remember?: boolean;
  /** A goal that is needed for its own derivation is not derivable. Implies `remember`. */
  readonly loopCheck?: boolean;
  /** For rules that are not directed by syntax: takes the place of trying each in turn. */
  readonly tactic?: Tactic;
}

/** Derivations that may answer `goal`, whose inputs are known and whose outputs may not be. */
export type Tactic = (goal: Judgment, tools: TacticTools) => Iterable<AnyDerivation>;

export interface TacticTools {
  readonly system: RuleSystem;
  /** A search of its own, on the same fuel. */
  readonly solutions: (goal: Judgment) => Iterable<AnyDerivation>;
  readonly stuck: (cause: Obstacle["cause"]) => void;
}

export interface Searchable extends RuleSystem {
  /** By the tag of the relation. */
  readonly strategies?: Readonly<Record<string, Strategy | undefined>>;
}
