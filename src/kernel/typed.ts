/** Derivations typed by judgment and rule, for proofs. All checking is done by `infer`. */
import { type Substitution, freeNames, freshNames, substitute } from "./binders.js";
import { type AnyDerivation, type Refusal, infer, isDerivation, postorder } from "./derivation.js";
import type { Judgment, Rule } from "./rule.js";
import type { RuleSystem, Rules } from "./system.js";
import { type Name, mapArgs } from "./term.js";

type ConclusionOf<Of> = Of extends Rule<infer C extends Judgment, unknown> ? C : never;
type PremisesOf<Of> = Of extends Rule<unknown, infer P extends readonly Judgment[]> ? P : never;

/** One derivation for each judgment of the tuple `P`. */
export type Derivations<R extends Rules, P extends readonly Judgment[]> = {
  readonly [I in keyof P]: Derivation<R, P[I]>;
};

/** A derivation that ends in rule `N` of the relation `Tag`. */
export interface Inference<
  R extends Rules,
  Tag extends keyof R,
  N extends keyof R[Tag],
> extends AnyDerivation {
  readonly rule: N & string;
  readonly conclusion: ConclusionOf<R[Tag][N]>;
  readonly premises: Derivations<R, PremisesOf<R[Tag][N]>> & readonly AnyDerivation[];
}

/** A derivation of a `J`: a union over the names of its rules, with the premises a typed tuple. */
export type Derivation<R extends Rules, J extends Judgment> = J extends Judgment
  ? { [N in keyof R[J["tag"]]]: Inference<R, J["tag"], N> }[keyof R[J["tag"]]]
  : never;

type Appliers<R extends Rules, Tag extends keyof R> = {
  readonly [N in keyof R[Tag]]: (
    conclusion: ConclusionOf<R[Tag][N]>,
    ...premises: Derivations<R, PremisesOf<R[Tag][N]>>
  ) => Inference<R, Tag, N>;
};

/** A function for each rule. A name that several relations share is overloaded. */
export type By<R extends Rules> = {
  [Tag in keyof R]: (all: Appliers<R, Tag>) => void;
}[keyof R] extends (all: infer All) => void
  ? All
  : never;

/** Thrown when a proof takes a step that the kernel refuses, or meets a case that it lacks. */
export class ProofError extends Error {
  constructor(
    message: string,
    readonly judgment: Judgment,
    readonly refusal?: Refusal,
  ) {
    super(message);
  }
}

/** `infer`, for callers that are sure of the step. */
export function inferOrThrow(
  system: RuleSystem,
  rule: string,
  conclusion: Judgment,
  premises: readonly AnyDerivation[],
): AnyDerivation {
  const result = infer(system, rule, conclusion, premises);
  if (isDerivation(result)) return result;
  throw new ProofError(`the kernel refuses ${rule}`, conclusion, result);
}

/** `by(system).Ta(goal, fn, arg)` applies Ta, or throws a `ProofError`. */
export function by<R extends Rules>(system: RuleSystem<R>): By<R> {
  let known = appliers.get(system);
  if (known === undefined) appliers.set(system, (known = appliersOf(system)));
  return known as By<R>;
}

const appliers = new WeakMap<RuleSystem, object>();

function appliersOf(system: RuleSystem): object {
  const applierOf =
    (rule: string) =>
    (conclusion: Judgment, ...premises: AnyDerivation[]): AnyDerivation =>
      inferOrThrow(system, rule, conclusion, premises);
  const rules = Object.values(system.rules).flatMap((it) => Object.keys(it));
  const own = Object.fromEntries(rules.map((rule) => [rule, applierOf(rule)]));
  // A mutant may lack a rule that a proof asks for. The kernel then refuses the step.
  const others = new Proxy({}, { get: (_, rule: string) => applierOf(rule) });
  return Object.setPrototypeOf(own, others) as object;
}

/** Inversion: `derivation`, known to end in `rule`. */
export function invert<D extends AnyDerivation, N extends D["rule"]>(
  derivation: D,
  rule: N,
): Extract<D, { rule: N }> {
  if (derivation.rule !== rule) impossible(derivation);
  return derivation as Extract<D, { rule: N }>;
}

/** Closes a case that the hypotheses rule out. */
export function impossible(derivation: AnyDerivation): never {
  throw new ProofError(`the proof has no case for ${derivation.rule}`, derivation.conclusion);
}

/** Rules do not care what a variable is called: `derivation`, with new names for the free `xs`. */
export function renameApart<D extends AnyDerivation>(derivation: D, xs: readonly Name[]): D {
  const clashing = freeNames(derivation.conclusion).filter((x) => xs.includes(x));
  if (clashing.length === 0) return derivation;
  const taken = postorder<AnyDerivation>(derivation).flatMap((it) => freeNames(it.conclusion));
  const [fresh] = freshNames([clashing], [...taken, ...xs]);
  return substituteIn(derivation, new Map(clashing.map((x, i) => [x, fresh[i]])));
}

/** `derivation` with `σ` applied to every judgment, and checked again. It recurses, as proofs may. */
export function substituteIn<D extends AnyDerivation>(derivation: D, σ: Substitution): D {
  const substituted = ({ system, rule, conclusion, premises }: AnyDerivation): AnyDerivation =>
    inferOrThrow(
      system,
      rule,
      mapArgs(conclusion, (arg) => substitute(arg, σ)),
      premises.map(substituted),
    );
  return substituted(derivation) as D;
}

/** `typed`, for one derivation. */
export function typedAs<R extends Rules, J extends Judgment>(
  system: RuleSystem<R>,
  judgment: J,
  derivation: AnyDerivation,
): Derivation<R, J> {
  return typed<R, [J]>(system, [judgment], [derivation])[0];
}

/** Gives derivations their precise types, once their system and relations are confirmed. */
export function typed<R extends Rules, P extends readonly Judgment[]>(
  system: RuleSystem<R>,
  judgments: P,
  derivations: readonly AnyDerivation[],
): Derivations<R, P> & readonly AnyDerivation[] {
  const fits = (judgment: Judgment, i: number): boolean =>
    derivations[i].system === system && derivations[i].conclusion.operator === judgment.operator;
  if (!judgments.every(fits)) throw new TypeError("A derivation of another judgment");
  return derivations as Derivations<R, P> & readonly AnyDerivation[];
}
