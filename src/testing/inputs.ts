/** A fast-check arbitrary of derivations that meet a theorem's hypotheses, made from the rules. */
import fc from "fast-check";
import {
  type AnyDerivation,
  type Judgment,
  type Meta,
  type Relation,
  type Rules,
  type Term,
  equal,
  freeNames,
  hole,
  infer,
  inhabits,
  instantiate,
  isDerivation,
  metasIn,
  node,
  typed,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import {
  type Dice,
  Engine,
  Fuel,
  GaveUp,
  NOT_EXHAUSTIVE,
  first,
  pick,
  plain,
  random,
  randomTerm,
  solutions,
  unlessOutOfFuel,
} from "../search/index.js";
import { outputSortsOf, withoutAnnotations } from "./annotations.js";
import type { Chosen, Hypotheses, Input } from "./hypotheses.js";
import { reuseNames } from "./shadowing.js";
import { smallerTerms } from "./smaller-terms.js";
import { type Listing, expanded, product } from "./listing.js";
import { TINY, drawSize, everyMember } from "./terms.js";

/** Tries at one input. If all fail, the run counts as discarded. */
const ATTEMPTS = 200;
/** Fuel to make a derivation up, for each node aimed at; and to derive one for a known program. */
const FUEL_PER_NODE = 15;
const FUEL_TO_DERIVE = 10_000;
/** How many derivations of a smaller input are tried, where the rules give a choice. */
const ANSWERS_WHEN_SHRINKING = 8;
/** The nodes in a context that a theorem ranges over. */
const CONTEXT = 10;
/** Only the rules reach all that they allow, so they keep a share beside a tuned generator. */
const BY_RULES_ONE_IN = 20;

type Values = (Term | undefined)[];

/** It yields `undefined` where it finds no input. Every shrunk input meets the hypotheses too. */
export class Inputs<
  R extends Rules,
  V extends Chosen,
  P extends readonly Judgment[],
> extends fc.Arbitrary<Input<R, V, P> | undefined> {
  private readonly chosen: readonly (readonly [key: string, meta: Meta])[];

  /**
   * `contraction`, a relation such as `→`, gives the shrinker one more way to simplify.
   * `tuned` is a quicker generator, which takes most turns. The rules have those that it fails.
   */
  constructor(
    private readonly language: Language<R>,
    private readonly hypotheses: Hypotheses<V, P>,
    private readonly contraction?: Relation,
    private readonly tuned?: (dice: Dice) => Input<R, V, P> | undefined,
  ) {
    super();
    this.chosen = Object.entries(hypotheses.forAll).map(([key, pattern]) => [
      key,
      metasIn(pattern)[0],
    ]);
  }

  get listing(): Listing<Input<R, V, P> | undefined> {
    const { sizes, closed } = this.hypotheses;
    const terms = this.chosen.map(([key, { sort }]) => everyMember(sort, closed, key in sizes));
    return expanded(product(terms), (values) => {
      const θ: Values = [];
      this.chosen.forEach(([, { index }], i) => (θ[index] = values[i]));
      return this.breaksCondition(θ) ? [] : this.deriveFor(θ);
    });
  }

  generate(dice: fc.Random): fc.Value<Input<R, V, P> | undefined> {
    const shape = pick(dice, this.hypotheses.shapedBy ?? [null]);
    let input = this.tuned && dice.nextInt(1, BY_RULES_ONE_IN) > 1 ? this.tuned(dice) : undefined;
    for (
      let attempt = 0;
      attempt < (this.hypotheses.attempts ?? ATTEMPTS) && input === undefined;
      attempt++
    ) {
      input = unlessOutOfFuel(() => this.attempt(dice, shape));
    }
    return new fc.Value(input, undefined);
  }

  canShrinkWithoutContext(_: unknown): _ is Input<R, V, P> {
    return false;
  }

  shrink(input: Input<R, V, P> | undefined): fc.Stream<fc.Value<Input<R, V, P>>> {
    if (input === undefined) return fc.Stream.nil();
    return new fc.Stream(this.smaller(input)).map((it) => new fc.Value(it, undefined));
  }

  private attempt(dice: Dice, shape: Judgment | null): Input<R, V, P> | undefined {
    const { given, sizes, closed = [] } = this.hypotheses;
    const θ: Values = [];
    const budgets: number[] = [];
    for (const [key, { index, sort }] of this.chosen) {
      const largest = sizes[key];
      const size = sort.kind === "collection" ? CONTEXT : dice.nextInt(1, TINY);
      if (largest === undefined) θ[index] = randomTerm(sort, size, [], { dice, closed });
      else budgets[index] = drawSize(dice, largest);
    }
    if (this.breaksCondition(θ)) return undefined;

    if (shape !== null) {
      const shaped = [...θ];
      if (this.generateOne(dice, shape, shaped, budgets) === undefined) return undefined;
      for (const [, { index }] of this.chosen) θ[index] = shaped[index];
    }
    const derivations: AnyDerivation[] = [];
    for (const pattern of given) {
      const derivation = this.generateOne(dice, pattern, θ, budgets);
      if (derivation === undefined) return undefined;
      derivations.push(derivation);
    }
    for (const [, { index, sort }] of this.chosen) {
      θ[index] ??= randomTerm(sort, budgets[index], [], { dice, closed });
    }
    return this.accept(θ, derivations);
  }

  /** A random derivation of `pattern` under `θ`. It adds what it chose to `θ`. */
  private generateOne(
    dice: Dice,
    pattern: Judgment,
    θ: Values,
    budgets: readonly (number | undefined)[],
  ): AnyDerivation | undefined {
    const goal = instantiate(this.language, pattern, θ);
    const unknowns = metasIn(goal);
    const programs = unknowns.filter(({ index }) => budgets[index] !== undefined);
    const budget = programs.reduce((sum, { index }) => sum + (budgets[index] ?? 0), 0);
    const fuel = new Fuel(budget > 0 ? FUEL_PER_NODE * (budget + TINY) : FUEL_TO_DERIVE);
    const { closed = [], where = [] } = this.hypotheses;
    const unused = where
      .filter(({ call }) => call.fn.asksFresh && metasIn(call).some(({ index }) => !θ[index]))
      .map(({ call }) => instantiate(this.language, call.args[0], θ));
    const policy = random({ dice, closed, unused, sized: budget > 0 });
    const found = first(
      new Engine(this.language, policy, fuel).solutions({ goals: [goal], unknowns, budget }),
    );
    if (found === undefined) return undefined;

    const [derivation] = found.derivations;
    unknowns.forEach(({ index }, i) => (θ[index] = found.values[i]));
    if (programs.length === 0) return derivation;
    const scope = freeNames(derivation.conclusion);
    const θʹ = [...θ];
    for (const it of programs) {
      θʹ[it.index] = reuseNames(dice, instantiate(this.language, it, θ), scope);
    }
    const renamed = instantiate(this.language, pattern, θʹ);
    const variant = infer(this.language, derivation.rule, renamed, derivation.premises);
    // Where several names are bound at once, the premises may not show which is which.
    if (!isDerivation(variant)) return derivation;
    for (const { index } of programs) θ[index] = θʹ[index];
    return variant;
  }

  private *smaller(input: Input<R, V, P>): IterableIterator<Input<R, V, P>> {
    const θ: Values = [];
    for (const [key, { index }] of this.chosen) θ[index] = input.chosen[key];
    const outputs = this.hypotheses.given.flatMap((it) => outputSortsOf(this.language, it));
    const firstFree =
      1 +
      Math.max(
        ...[...this.hypotheses.given.flatMap(metasIn), ...this.chosen.map(([, it]) => it)].map(
          ({ index }) => index,
        ),
      );
    for (const [key, { index, sort }] of this.chosen) {
      const term = input.chosen[key];
      const inputsWith = (candidate: Term): Input<R, V, P>[] =>
        unlessOutOfFuel(() => this.deriveFor(θ.with(index, candidate))) ?? [];
      // Annotations must agree with each other, so they shrink only if they are all found anew.
      const reannotated = (candidate: Term): Input<R, V, P>[] => {
        const loose = withoutAnnotations(candidate, sort, outputs, firstFree);
        return loose.ground
          ? []
          : inputsWith(loose).filter((it) => it.chosen[key].size < term.size);
      };
      yield* reannotated(term);
      for (const candidate of smallerTerms(term, sort, (it) => this.contract(it))) {
        yield* inputsWith(candidate);
        yield* reannotated(candidate);
      }
    }
  }

  /** Inputs with the chosen terms of `θ`, and the simplest types and results that go with them. */
  private deriveFor(θ: Values): Input<R, V, P>[] {
    const { language } = this;
    const goals = this.hypotheses.given.map((pattern) => instantiate(language, pattern, θ));
    const unknowns = θ.flatMap((it) => (it ? metasIn(it) : []));
    const engine = new Engine(language, plain, new Fuel(FUEL_TO_DERIVE));
    const inputs: Input<R, V, P>[] = [];
    let answers = 0;
    for (const { derivations, values } of engine.solutions({ goals, unknowns })) {
      const found: Values = [];
      unknowns.forEach(({ index }, i) => (found[index] = values[i]));
      const input = this.accept(
        θ.map((it) => it && instantiate(language, it, found)),
        derivations,
      );
      if (input !== undefined) inputs.push(input);
      if (++answers === ANSWERS_WHEN_SHRINKING) break;
    }
    if (answers === 0 && !engine.exhaustive) throw new GaveUp(NOT_EXHAUSTIVE);
    return inputs;
  }

  private contract(term: Term): Term[] {
    const { contraction: step, language } = this;
    if (step === undefined || !inhabits(term, step.sorts[0])) return [];
    const goal = node(step, [term, hole(step.sorts[1])]);
    const found = unlessOutOfFuel(() => [...solutions(language, goal, new Fuel(FUEL_TO_DERIVE))]);
    return (found ?? []).map((derivation) => derivation.conclusion.args[1]);
  }

  /** Whether a side condition fails on what `θ` gives so far. */
  private breaksCondition(θ: Values): boolean {
    const value = (pattern: Term): Term => instantiate(this.language, pattern, θ);
    return (this.hypotheses.where ?? []).some(
      ({ call, result }) =>
        metasIn(call).every(({ index }) => θ[index]) && !equal(value(call), value(result)),
    );
  }

  /** The input, if it also meets the hypotheses that have no derivation. */
  private accept(θ: Values, derivations: readonly AnyDerivation[]): Input<R, V, P> | undefined {
    const { language, hypotheses } = this;
    const value = (pattern: Term): Term => instantiate(language, pattern, θ);
    // Each metavariable has a value of its sort, which is the type that `forAll` gives it.
    const chosen = Object.fromEntries(this.chosen.map(([key, it]) => [key, value(it)])) as V;
    const isDerivable = (pattern: Judgment): boolean =>
      first(solutions(language, instantiate(language, pattern, θ), new Fuel(FUEL_TO_DERIVE))) !==
      undefined;
    if (this.breaksCondition(θ) || hypotheses.unless?.some(isDerivable)) return undefined;
    const programs = Object.keys(hypotheses.sizes).map((key) => chosen[key]);
    return { chosen, given: typed(language, hypotheses.given, derivations), programs };
  }
}
