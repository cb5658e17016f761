/** Lets `vdash explain` and the count of cases watch a proof at work, with no parameter for it in every proof. */
import { type AnyDerivation, isDerivation } from "../kernel/index.js";

export interface ProofStep {
  readonly depth: number;
  /** The derivation whose last rule picks the case, or the name of a lemma. */
  readonly by: AnyDerivation | string;
  gives: readonly AnyDerivation[];
}

let watch: { readonly steps: ProofStep[]; depth: number; isInLemma: boolean } | undefined;

/** The cases and lemmas that `run` goes through. Proofs are synchronous, so none is missed. */
export function traced(run: () => void): ProofStep[] {
  const steps: ProofStep[] = [];
  watch = { steps, depth: 0, isInLemma: false };
  try {
    run();
  } finally {
    watch = undefined;
  }
  return steps;
}

let casesTaken: AnyDerivation[] | undefined;

/** Adds to `cases` each derivation that an induction takes apart during `run`. */
export function notingCases(cases: AnyDerivation[], run: () => void): void {
  const outer = casesTaken;
  casesTaken = cases;
  try {
    run();
  } finally {
    casesTaken = outer;
  }
}

/** Marks a proof by induction on the first derivation among its arguments. */
export function induction<Args extends unknown[], R>(
  proof: (...args: Args) => R,
): (...args: Args) => R {
  return (...args) => {
    const subject = args.find(isDerivation);
    if (subject !== undefined) casesTaken?.push(subject);
    return watch ? observe(subject ?? "induction", () => proof(...args)) : proof(...args);
  };
}

/** Marks a lemma. A trace shows what it gives, and not how. */
export function lemma<Args extends unknown[], R>(
  name: string,
  proof: (...args: Args) => R,
): (...args: Args) => R {
  return (...args) => (watch ? observe(name, () => proof(...args)) : proof(...args));
}

function observe<R>(by: ProofStep["by"], proof: () => R): R {
  const current = watch;
  if (current === undefined || current.isInLemma) return proof();
  const step: ProofStep = { depth: current.depth++, by, gives: [] };
  current.steps.push(step);
  current.isInLemma = typeof by === "string";
  try {
    const result = proof();
    step.gives = isDerivation(result) ? [result] : Object.values(result ?? {}).filter(isDerivation);
    return result;
  } finally {
    current.depth--;
    current.isInLemma = false;
  }
}
