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
  relationOf,
  typedAs,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import { Printer } from "../notation/index.js";
import {
  type Dice,
  Fuel,
  GaveUp,
  allSolutions,
  first,
  shuffling,
  solutions,
} from "../search/index.js";
import type { Variants } from "./variants.js";

const FUEL = 100_000;

/** Thrown when the conclusion of a theorem fails on an input. */
export class Refutation extends Error {
  /** `kind` tells one way of failing from another, for a claim that has several. */
  constructor(
    message: string,
    readonly kind?: string,
  ) {
    super(message);
  }
}

/** What the runner reads off a trial. */
export type Observations = Omit<Trial, "answers" | "attempt" | "conclude">;

/** For each of two runs: the rules of a step, and where they lead. */
export type Row = readonly (readonly [rules: string, reached: Term])[];

/** The claim that some witness `W` makes several judgments derivable. */
export interface Existence<W> {
  /** It may also `expect` things of the witness. */
  readonly claims: (witness: W) => readonly Judgment[];
  /** The witness, and a derivation of each claim. */
  readonly proof?: () => readonly [W, readonly AnyDerivation[]];
  /** Without the proof: a witness that will do if any does. It refutes if it finds none. */
  readonly otherwise: () => W;
}

export class Trial<R extends Rules = Rules> {
  /** The derivations that were looked at, for rule coverage. */
  readonly seen: AnyDerivation[] = [];
  /** The derivations that settled a claim. */
  readonly concluded: AnyDerivation[] = [];
  /** The derivations that the cases of an induction were taken for. */
  readonly cases: AnyDerivation[] = [];
  /** For `vdash explain`: two runs side by side, if that shows the theorem better than its cases do. */
  readonly rows: Row[] = [];
  readonly features = new Map<string, boolean>();
  /** Reduction steps for which the conclusion was checked. */
  steps = 0;
  /** How an executable proof failed, though its conclusion holds. */
  gap: string | undefined;
  private fuel: Fuel;

  constructor(
    readonly language: Language<R>,
    /** The other languages of the theorem, as this run has them. */
    readonly variants: Variants,
    fuel = language.fuel ?? FUEL,
  ) {
    this.fuel = new Fuel(fuel);
  }

  /** Every derivation of `question`, whose metavariables stand for outputs. */
  answers<J extends Judgment>(question: J): Derivation<R, J>[] {
    return this.answersIn(this.language, question);
  }

  /** A derivation of `question`, if it has one. */
  attempt<J extends Judgment>(question: J): Derivation<R, J> | undefined {
    const found = first(solutions(this.language, question, this.fuel));
    return found && typedAs(this.language, question, found);
  }

  /** `attempt`, in any of the theorem's languages. With `dice`, any derivation may come first. */
  attemptIn<Q extends Rules, J extends Judgment>(
    language: Language<Q>,
    question: J,
    dice?: Dice,
  ): Derivation<Q, J> | undefined {
    const system = this.variants.of(language);
    const found = first(solutions(system, question, this.fuel, dice && shuffling(dice)));
    if (found !== undefined) this.seen.push(found);
    return found && typedAs(system, question, found);
  }

  /** `answers`, in any of the theorem's languages. */
  answersIn<Q extends Rules, J extends Judgment>(
    language: Language<Q>,
    question: J,
  ): Derivation<Q, J>[] {
    const system = this.variants.of(language);
    const found = allSolutions(system, question, this.fuel);
    this.seen.push(...found);
    return found.map((derivation) => typedAs(system, question, derivation));
  }

  /**
   * Claims that `goal` is derivable. A derivation from `proof` settles that. Failing one, the
   * search decides whether it is the claim or the proof that is at fault.
   */
  conclude<J extends Judgment>(goal: J, proof?: () => AnyDerivation | undefined): Derivation<R, J> {
    const [derivation] = this.concludeAll([goal], proof && (() => [proof()].filter(isDerivation)));
    return typedAs(this.language, goal, derivation);
  }

  /** `conclude`, for several goals of any of the theorem's languages. */
  concludeAll(
    goals: readonly Judgment[],
    proof?: () => readonly AnyDerivation[],
  ): readonly AnyDerivation[] {
    return this.exists({
      claims: () => goals,
      proof: proof && (() => [null, proof()]),
      otherwise: () => null,
    });
  }

  exists<W>({ claims, proof, otherwise }: Existence<W>): readonly AnyDerivation[] {
    const attempt = proof && this.run(proof, claims);
    const derivations =
      typeof attempt === "object" ? attempt : claims(otherwise()).map((goal) => this.search(goal));
    if (typeof attempt === "string") this.gap ??= attempt;
    this.concluded.push(...derivations);
    return derivations;
  }

  /** `goal` with its metavariables filled in so that it is derivable. If none is, that refutes. */
  witness<J extends Judgment>(goal: J): J;
  witness(goal: Judgment): Judgment {
    return this.search(goal).conclusion;
  }

  private search(goal: Judgment): AnyDerivation {
    const found = first(solutions(this.systemOf(goal), goal, this.fuel));
    if (found === undefined) throw new Refutation(`${this.show(goal)} is not derivable`);
    return found;
  }

  /** Makes the claims of another theorem, to come by a hypothesis. If they fail, this one is not at fault. */
  provided<T>(claims: () => T): T | undefined {
    const [gap, settled] = [this.gap, this.concluded.length];
    try {
      return claims();
    } catch (error) {
      if (error instanceof Refutation) return undefined;
      throw error;
    } finally {
      [this.gap, this.concluded.length] = [gap, settled];
    }
  }

  /** The one derivation among `answers`. Where the rules give a choice, one run decides nothing. */
  only<D>(answers: readonly D[]): D | undefined {
    if (answers.length > 1) throw new GaveUp("the rules allow several runs");
    return answers.at(0);
  }

  /** Gives the searches from here on this many rule applications. */
  refuel(applications: number): void {
    this.fuel = new Fuel(applications);
  }

  /** Ends a run that decides nothing. It counts as discarded. */
  giveUp(reason: string): never {
    throw new GaveUp(reason);
  }

  /** Claims something that is no judgment. `otherwise` says what is the case if it fails. */
  expect(holds: boolean, otherwise: () => string): void {
    if (!holds) this.refute(otherwise());
  }

  refute(reason: string, kind?: string): never {
    throw new Refutation(reason, kind);
  }

  /** Records whether this run has a feature that makes the test worth running. */
  note(feature: string, isPresent: boolean): void {
    this.features.set(feature, isPresent || (this.features.get(feature) ?? false));
  }

  show(term: Term): string {
    const { notation } =
      this.variants.all.find((it) => it.notation.canPrint(term)) ?? this.language;
    return new Printer(notation).print(term);
  }

  private systemOf(goal: Judgment): Language {
    return this.variants.all.find((it) => relationOf(it, goal)) ?? this.language;
  }

  /** The derivations that `proof` builds, or what went wrong. */
  private run<W>(
    proof: NonNullable<Existence<W>["proof"]>,
    claims: Existence<W>["claims"],
  ): readonly AnyDerivation[] | string {
    try {
      const [witness, derivations] = proof();
      const goals = claims(witness);
      for (const [i, goal] of goals.entries()) {
        const fault = this.fault(goal, derivations.at(i));
        if (fault !== undefined) return fault;
      }
      return derivations.slice(0, goals.length);
    } catch (error) {
      if (error instanceof ProofError) return `${error.message} at ${this.show(error.judgment)}`;
      return `the proof fails: ${String(error)}`;
    }
  }

  private fault(goal: Judgment, derivation: AnyDerivation | undefined): string | undefined {
    if (!isDerivation(derivation) || derivation.system !== this.systemOf(goal)) {
      return `the proof gives no derivation of ${this.show(goal)}`;
    }
    const { conclusion } = derivation;
    const agrees = (arg: Term, i: number): boolean =>
      arg.kind === "meta" || equal(arg, conclusion.args[i]);
    if (conclusion.operator === goal.operator && goal.args.every(agrees)) return undefined;
    return `the proof concludes ${this.show(conclusion)}, not ${this.show(goal)}`;
  }
}
