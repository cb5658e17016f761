import type fc from "fast-check";
import { type Changes, type Rules, vary } from "../kernel/index.js";
import { type Language, type Mutant, mutate } from "../languages/language.js";
import type { AnyInput } from "./hypotheses.js";
import { type Observations, Trial } from "./trial.js";

export type Verdict = "holds" | "refuted" | "proof-gap" | "gave-up";

interface Description {
  readonly id: string;
  /** Its place in the language's source. */
  readonly place: string;
  /** In words, with formulas in backticks. */
  readonly statement: string;
  /** Why it is false, for a claim that is kept to be refuted. */
  readonly falseBecause?: string;
  /** It is checked through a function that follows the proof. */
  readonly executableProof?: boolean;
}

export interface Definition<R extends Rules, I extends AnyInput> extends Description {
  readonly language: Language<R>;
  /** For a claim about the rules as the source prints them: how those differ from ours. */
  readonly asPrinted?: Changes;
  readonly inputs: (language: Language<R>) => fc.Arbitrary<I | undefined>;
  /** States the conclusion for one input, through the claims of `trial`. */
  readonly check: (input: I, trial: Trial<R>) => void;
}

/** An input, ready to be tried. */
export interface Case {
  readonly input: AnyInput;
  readonly trial: Observations;
  readonly run: () => void;
}

export interface Theorem extends Description {
  readonly language: Language;
  readonly expected: "holds" | "refuted";
  readonly cases: (mutant?: Mutant) => fc.Arbitrary<Case | undefined>;
}

export function theorem<R extends Rules, I extends AnyInput>(
  definition: Definition<R, I>,
): Theorem {
  const { inputs, check, asPrinted, ...description } = definition;
  return {
    ...description,
    expected: definition.falseBecause === undefined ? "holds" : "refuted",
    cases(mutant) {
      const stated = asPrinted ? vary(definition.language, asPrinted) : definition.language;
      const language = mutant ? mutate(stated, mutant) : stated;
      return inputs(language).map((input) => {
        if (input === undefined) return undefined;
        const trial = new Trial(language);
        return { input, trial, run: () => check(input, trial) };
      });
    },
  };
}
