import type * as E from "fp-ts/lib/Either.js";
import {
  type AnyDerivation,
  type Changes,
  type Judgment,
  type Relation,
  type RuleSystem,
  type Rules,
  type Sort,
  type Term,
  vary,
} from "../kernel/index.js";
import type { Notation, Show, Span } from "../notation/index.js";
import type { Fuel, Searchable } from "../search/index.js";

/** All that the commands need of a language. None of them knows one by name. */
export interface Language<R extends Rules = Rules>
  extends RuleSystem<R>, Pick<Searchable, "strategies" | "fuel" | "isForeign"> {
  readonly title: string;
  /** The text that it comes from, by author and title. */
  readonly source: string;
  readonly notation: Notation;
  /** How `vdash run` runs a program. */
  readonly evaluation?: Evaluation;
  /** For the judgments that no search decides. */
  readonly guide?: Guide;
  /** Judgments for the report to derive, written as for `vdash derive`. */
  readonly examples: readonly string[];
  readonly mutants: readonly Mutant[];
  /** The id of the mutant that this is. */
  readonly mutant?: string;
}

/** Follows the hints in `query`. It gives nothing for a judgment that it leaves to the search. */
export type Guide = (
  system: RuleSystem,
  query: Judgment,
  fuel: Fuel,
) => E.Either<UnmetGoal, AnyDerivation> | undefined;

/** Where hints lead no further. Other hints might. */
export interface UnmetGoal {
  readonly goal: Judgment | undefined;
  readonly place: Span | undefined;
  readonly explain: (show: Show) => {
    readonly message: string;
    readonly notes: readonly string[];
    readonly hints: readonly string[];
  };
}

export type Evaluation = SmallSteps | BigStep;

interface Programs {
  /** The sorts that a program may be written in. */
  readonly programs: readonly Sort[];
}

export interface SmallSteps extends Programs {
  /** The first state, where that is not the program itself. */
  readonly start?: (program: Term) => Term;
  readonly by: Relation;
  /** Whether a state with no step is a result, and not stuck. */
  readonly isFinal: (state: Term) => boolean;
  /** What to show of a final state, if not the state. It may be a call, which may have no result. */
  readonly result?: (state: Term) => Term;
}

export interface BigStep extends Programs {
  /** The judgment that evaluates `program`, with a `?` for each output. */
  readonly question: (program: Term) => Judgment;
}

/** A planted mistake, to show that the tests of the theorems would find one. */
export interface Mutant extends Changes {
  /** `LANGUAGE.what-is-wrong` */
  readonly id: string;
  readonly mistake: string;
  /** For an automatic mutant, which no language lists: the name of its language. */
  readonly of?: string;
  /** The whole language with the mistake, for one that may lie in its grammar. */
  readonly whole?: Language;
  /** The ids of the theorems to hunt it with. The default is all. */
  readonly against?: readonly string[];
}

export function mutate(language: Language, mutant: Mutant): Language {
  const { mutants, address } = language;
  return { ...(mutant.whole ?? vary(language, mutant)), mutants, address, mutant: mutant.id };
}
