import type fc from "fast-check";
import {
  type AnyDerivation,
  type Changes,
  type Derivation,
  type Judgment,
  type Rules,
  type Term,
  vary,
} from "../kernel/index.js";
import type { Language, Mutant } from "../languages/language.js";
import type { AnyInput } from "./hypotheses.js";
import { type Listing, expanded, listingOf } from "./listing.js";
import { everyProgram } from "./read-programs.js";
import { notingCases } from "./tracing.js";
import { type Observations, Trial } from "./trial.js";
import { Variants } from "./variants.js";

export type Verdict = "holds" | "refuted" | "proof-gap" | "gave-up";

interface Description {
  readonly id: string;
  /** Its place in the language's source. */
  readonly place: string;
  /** In words, with formulas in backticks. */
  readonly statement: string;
  /** Why it is false, for a claim that is kept to be refuted. */
  readonly falseBecause?: string;
  /** For a false claim that fails in several ways: each kind of failure, with its repair. */
  readonly repairs?: Readonly<Record<string, string>>;
  /** How many inputs there are, if they are few and come in turn. */
  readonly inputCount?: number;
  /** It is checked through a function that follows the proof. */
  readonly executableProof?: boolean;
  /** It is a step in the proof of another theorem, so a hunt for mutants passes it over. */
  readonly isLemma?: boolean;
  /** Rules that its hypotheses rule out, which coverage then leaves aside. */
  readonly outOfPlay?: readonly string[];
}

/** The search, for making an input out of what a user wrote. */
export interface Finder {
  /** If there is no derivation, the user is told why, and nothing more happens. */
  readonly find: <R extends Rules, J extends Judgment>(
    language: Language<R>,
    goal: J,
  ) => Derivation<R, J>;
  readonly attempt: <R extends Rules, J extends Judgment>(
    language: Language<R>,
    goal: J,
  ) => Derivation<R, J> | undefined;
}

/** How to come by an input from a program, for `vdash explain` and for trying every program. */
export interface Reader<I> {
  /** What the user may write, in words. */
  readonly takes: string;
  /** `subject` is a judgment or a program. It gives nothing for one that it does not take. */
  readonly read: (subject: Term, finder: Finder) => I | undefined;
}

/** A part of what `vdash explain` shows, for a theorem that is better told than traced. */
export interface Scene {
  readonly title: string;
  readonly text: string;
  readonly derivation?: AnyDerivation;
  /** The steps of a run. */
  readonly run?: readonly AnyDerivation[];
  /** It says why the input does not meet the hypotheses. */
  readonly isDeadEnd?: boolean;
}

export interface Definition<R extends Rules, I extends AnyInput> extends Description {
  readonly language: Language<R>;
  /** Other languages that it speaks of. */
  readonly also?: readonly Language[];
  /** For a claim about other rules than ours, such as those that the source prints. */
  readonly changes?: Changes;
  /** Rule applications for the searches of one run, if not the language's own bound. */
  readonly fuel?: number;
  readonly inputs: (language: Language<R>, variants: Variants) => fc.Arbitrary<I | undefined>;
  readonly reader?: Reader<I>;
  /** Called after `check`. */
  readonly tell?: (input: I, trial: Trial<R>) => readonly Scene[];
  /** States the conclusion for one input, through the claims of `trial`. */
  readonly check: (input: I, trial: Trial<R>) => void;
}

/** An input, ready to be tried. */
export interface Case {
  readonly input: AnyInput;
  readonly trial: Observations;
  readonly run: () => void;
  readonly tell: () => readonly Scene[] | undefined;
}

export interface Theorem extends Description {
  readonly language: Language;
  /** `language`, then any others that it speaks of. */
  readonly languages: readonly Language[];
  readonly expected: "holds" | "refuted";
  /** It is about other rules than those of `language`. */
  readonly changesRules: boolean;
  /** `standIn` is tested in place of `language`, whose syntax it must have. */
  readonly cases: (mutant?: Mutant, standIn?: Language) => fc.Arbitrary<Case | undefined>;
  /** As `cases`, by size, if they can be listed. */
  readonly everyCase: (
    mutant?: Mutant,
    standIn?: Language,
  ) => Listing<Case | undefined> | undefined;
  /** For `vdash explain`, if it has a proof or a story to show. */
  readonly reader: Reader<Case> | undefined;
}

export function theorem<R extends Rules, I extends AnyInput>(
  definition: Definition<R, I>,
): Theorem {
  const { inputs, reader, tell, check, changes, also = [], fuel, ...description } = definition;
  const stated = changes ? vary(definition.language, changes) : definition.language;
  const caseFor = (variants: Variants, input: I | undefined): Case | undefined => {
    if (input === undefined) return undefined;
    const trial = new Trial(variants.of(stated), variants, fuel);
    const run = (): void => notingCases(trial.cases, () => check(input, trial));
    return { input, trial, run, tell: () => tell?.(input, trial) };
  };
  const explicable = description.executableProof || tell ? reader : undefined;
  return {
    ...description,
    languages: [definition.language, ...also],
    expected: definition.falseBecause === undefined ? "holds" : "refuted",
    changesRules: changes !== undefined,
    cases(mutant, standIn) {
      const variants = new Variants([stated, ...also], mutant, standIn);
      return inputs(variants.of(stated), variants).map((input) => caseFor(variants, input));
    },
    everyCase(mutant, standIn) {
      const variants = new Variants([stated, ...also], mutant, standIn);
      const listing =
        listingOf(inputs(variants.of(stated), variants)) ??
        (reader && everyProgram(reader, variants));
      return listing && expanded(listing, (input) => [caseFor(variants, input)]);
    },
    reader: explicable && {
      takes: explicable.takes,
      read: (subject, finder) =>
        caseFor(new Variants([stated, ...also]), explicable.read(subject, finder)),
    },
  };
}

/** A theorem, and beside it the false claim that its source prints, as `ID-as-printed`. */
export function withAsPrinted<R extends Rules, I extends AnyInput>(
  repaired: Definition<R, I>,
  printed: NoInfer<Partial<Definition<R, I>>> & { readonly falseBecause: string },
): [repaired: Theorem, asPrinted: Theorem] {
  const id = `${repaired.id}-as-printed`;
  const place = `${repaired.place}, as printed`;
  const falseBecause = `${printed.falseBecause} \`${repaired.id}\` has the repair.`;
  const unproved = { executableProof: false, reader: undefined };
  return [
    theorem(repaired),
    theorem({ ...repaired, ...unproved, ...printed, id, place, falseBecause }),
  ];
}

export function concerns(theorem: Theorem, language: string): boolean {
  return theorem.languages.some(({ name }) => name.toLowerCase() === language.toLowerCase());
}
