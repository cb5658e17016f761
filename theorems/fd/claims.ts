/** Claims about typings of FD and ID, which no search decides. */
import {
  type AnyDerivation,
  type Judgment,
  ProofError,
  type RuleSystem,
  equal,
  inferOrThrow,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import type { Observations } from "../../src/testing/index.js";

/** `language`, under the equations that `typing` was derived under. */
export function under<L extends RuleSystem>({ system }: AnyDerivation, language: L): L {
  const E = F.equationsOf(system);
  return equal(E, F.equationsOf(language)) ? language : F.under(E, language);
}

/** Claims that `proof` derives one of `goals`. If it does not, the proof has a gap. */
export function byProof<D extends AnyDerivation>(
  trial: Observations,
  goals: readonly Judgment[],
  proof: () => D,
): D | undefined {
  try {
    const derivation = proof();
    const { conclusion } = derivation;
    if (goals.some((goal) => equal(goal, conclusion))) {
      trial.concluded.push(derivation);
      return derivation;
    }
    trial.gap ??= `the proof concludes ${trial.show(conclusion)}, not ${trial.show(goals[0])}`;
  } catch (error) {
    if (!(error instanceof ProofError)) throw error;
    trial.gap ??= `${error.message} at ${trial.show(error.judgment)}`;
  }
  return undefined;
}

/** `derivation`, step by step under the rules of `system`. Throws `ProofError` if they refuse one. */
export function checkedIn<D extends AnyDerivation>(system: RuleSystem, derivation: D): D;
export function checkedIn(system: RuleSystem, derivation: AnyDerivation): AnyDerivation {
  if (derivation.system === system) return derivation;
  const premises = derivation.premises.map((it) => checkedIn(system, it));
  return inferOrThrow(system, derivation.rule, derivation.conclusion, premises);
}

/** Claims that the rules under test allow each step of `typing`. */
export function expectAccepted(trial: Observations, typing: AnyDerivation): void {
  try {
    trial.concluded.push(checkedIn(under(typing, trial.language), typing));
  } catch (error) {
    if (!(error instanceof ProofError)) throw error;
    trial.refute(`${error.message} at ${trial.show(error.judgment)}`);
  }
}
