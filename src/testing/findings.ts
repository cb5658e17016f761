/** Tries one input, and describes it if it is a counterexample. */
import { type AnyDerivation, equal, subterms, unmetAtRoot } from "../kernel/index.js";
import { Printer, drvLines } from "../notation/index.js";
import { GaveUp } from "../search/index.js";
import { sizeOf } from "./tally.js";
import type { Case } from "./theorem.js";
import { Refutation } from "./trial.js";

export interface Counterexample {
  /** The hypotheses, a line each, then what fails. */
  readonly text: string;
  readonly size: number;
  /** For a claim that fails in several ways: which one this is. */
  readonly kind?: string;
}

/** A counterexample with its derivations, in the `.drv` notation, by the address of their language. */
export interface Finding extends Counterexample {
  readonly derivations: Readonly<Record<string, readonly string[]>>;
}

export type Outcome =
  | { readonly verdict: "holds" }
  | { readonly verdict: "discarded"; readonly reason: string }
  | { readonly verdict: "refuted" | "proof-gap"; readonly reason: string; readonly kind?: string };

export function judge(tried: Case | undefined): Outcome {
  if (tried === undefined) {
    return { verdict: "discarded", reason: "no input that meets the hypotheses was found" };
  }
  try {
    tried.run();
  } catch (error) {
    if (error instanceof Refutation) {
      return { verdict: "refuted", reason: error.message, kind: error.kind };
    }
    if (error instanceof GaveUp) return { verdict: "discarded", reason: error.message };
    throw error;
  }
  const { gap } = tried.trial;
  return gap === undefined ? { verdict: "holds" } : { verdict: "proof-gap", reason: gap };
}

export function describe(tried: Case, reason: string, kind?: string): Finding {
  const { input, trial } = tried;
  const shown = input.given.flatMap((it) => subterms(it.conclusion));
  const unshown = Object.entries(input.chosen).filter(
    ([, term]) => !shown.some((it) => equal(it, term)),
  );
  const lines = [
    ...input.given.map((it) => trial.show(it.conclusion)),
    ...unshown.map(([key, term]) => `${key} = ${trial.show(term)}`),
    `but ${reason}`,
  ];
  return {
    text: lines.join("\n"),
    size: sizeOf(input),
    ...(kind !== undefined && { kind }),
    derivations: derivationsOf(tried),
  };
}

export function withoutDerivations({ text, size, kind }: Finding): Counterexample {
  return { text, size, ...(kind !== undefined && { kind }) };
}

/** Of what a run derived on its way, the part just before it failed. */
const LAST_DERIVED = 8;
const LARGEST_DERIVATION = 5000;

function derivationsOf({ input, trial }: Case): Finding["derivations"] {
  const all = new Set([
    ...input.given,
    ...trial.seen.slice(-LAST_DERIVED),
    ...trial.concluded.slice(-1),
  ]);
  const standsAlone = ({ system, conclusion, size }: AnyDerivation): boolean =>
    size <= LARGEST_DERIVATION && unmetAtRoot(system, conclusion) === undefined;
  const files = trial.variants.all.map((language) => {
    const own = [...all].filter((it) => it.system === language && standsAlone(it));
    const texts = own.map((it) => [...drvLines(new Printer(language.notation), it)].join("\n"));
    return [language.address ?? language.name, [...new Set(texts)]] as const;
  });
  return Object.fromEntries(files.filter(([, texts]) => texts.length > 0));
}
