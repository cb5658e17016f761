/** One run of a theorem on one input: what its statement may ask, and what the run has shown. */
import {
  type AnyDerivation,
  type Derivation,
  type Judgment,
  ProofError,
  type Rules,
  type Term,
  equal,
  isDerivation,
  typed,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { Printer } from "../notation/index.js";
import { Fuel, first, solutions } from "../search/index.js";

const FUEL = 100_000;

/** Thrown when the conclusion of a theorem fails on an input. */
export class Refutation extends Error {}

/** What the runner reads off a trial. */
export type Observations = Omit<Trial, "answers" | "conclude">;

export class Trial<R extends Rules = Rules> {
  /** The derivations that were looked at, for rule coverage. */
  readonly seen: AnyDerivation[] = [];
  readonly features = new Map<string, boolean>();
  /** Reduction steps for which the conclusion was checked. */
  steps = 0;
  /** How an executable proof failed, though its conclusion holds. */
  gap: string | undefined;
  private readonly fuel = new Fuel(FUEL);

  constructor(readonly language: Language<R>) {}

  /** Every derivation of `question`, whose metavariables stand for outputs. */
  answers<J extends Judgment>(question: J): Derivation<R, J>[] {
    const found = [...solutions(this.language, question, this.fuel)];
    this.seen.push(...found);
    return found.map((derivation) => this.precise(question, derivation));
  }

  /**
   * Claims that `goal` is derivable. A derivation from `proof` settles that. Failing one, the
   * search decides whether it is the claim or the proof that is at fault.
   */
  conclude<J extends Judgment>(goal: J, proof?: () => AnyDerivation | undefined): Derivation<R, J> {
    const attempt = proof && this.run(proof, goal);
    if (isDerivation(attempt)) return this.precise(goal, attempt);
    const found = first(solutions(this.language, goal, this.fuel));
    if (found === undefined) throw new Refutation(`${this.show(goal)} is not derivable`);
    this.gap ??= attempt;
    return this.precise(goal, found);
  }

  /** Claims something that is no judgment. `otherwise` says what is the case if it fails. */
  expect(holds: boolean, otherwise: () => string): void {
    if (!holds) throw new Refutation(otherwise());
  }

  /** Records whether this run has a feature that makes the test worth running. */
  note(feature: string, isPresent: boolean): void {
    this.features.set(feature, isPresent || (this.features.get(feature) ?? false));
  }

  show(term: Term): string {
    return new Printer(this.language.notation).print(term);
  }

  /** The derivation that `proof` builds, or what went wrong. */
  private run(proof: () => AnyDerivation | undefined, goal: Judgment): AnyDerivation | string {
    try {
      const result = proof();
      if (!isDerivation(result) || result.system !== this.language) {
        return `the proof gives no derivation of ${this.show(goal)}`;
      }
      const { conclusion } = result;
      const agrees = (arg: Term, i: number): boolean =>
        arg.kind === "meta" || equal(arg, conclusion.args[i]);
      if (conclusion.operator === goal.operator && goal.args.every(agrees)) return result;
      return `the proof concludes ${this.show(conclusion)}, not ${this.show(goal)}`;
    } catch (error) {
      if (error instanceof ProofError) return `${error.message} at ${this.show(error.judgment)}`;
      return `the proof fails: ${String(error)}`;
    }
  }

  private precise<J extends Judgment>(goal: J, derivation: AnyDerivation): Derivation<R, J> {
    return typed<R, [J]>(this.language, [goal], [derivation])[0];
  }
}
