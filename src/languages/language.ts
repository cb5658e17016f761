import { type Changes, type RuleSystem, type Rules, vary } from "../kernel/index.js";
import type { Notation } from "../notation/index.js";
import type { Searchable } from "../search/index.js";

/** All that the commands need of a language. None of them knows one by name. */
export interface Language<R extends Rules = Rules>
  extends RuleSystem<R>, Pick<Searchable, "strategies" | "fuel"> {
  readonly title: string;
  /** The text that it comes from, by author and title. */
  readonly source: string;
  readonly notation: Notation;
  /** Judgments for the report to derive, written as for `vdash derive`. */
  readonly examples: readonly string[];
  readonly mutants: readonly Mutant[];
  /** The id of the mutant that this is. */
  readonly mutant?: string;
}

/** A planted mistake, to show that the tests of the theorems would find one. */
export interface Mutant extends Changes {
  /** `LANGUAGE.what-is-wrong` */
  readonly id: string;
  readonly mistake: string;
}

export function mutate<L extends Language>(language: L, mutant: Mutant): L {
  return { ...vary(language, mutant), mutant: mutant.id };
}
