/** The hypotheses of a theorem, as data, and the inputs that meet them. */
import type { Arbitrary } from "fast-check";
import type {
  AnyDerivation,
  Condition,
  Derivations,
  Judgment,
  NameSort,
  Rules,
  Term,
} from "../kernel/index.js";

export type Chosen = Readonly<Record<string, Term>>;

/** All terms here are patterns over one set of metavariables. */
export interface Hypotheses<
  V extends Chosen = Chosen,
  P extends readonly Judgment[] = readonly Judgment[],
> {
  /** What the theorem ranges over. These are shrunk; the rest is derived from them again. */
  readonly forAll: V;
  /** The programs among them, each with the largest size to aim for. Results measure these. */
  readonly sizes: NoInfer<{ readonly [K in keyof V]?: number }>;
  /** An input holds a derivation of each. */
  readonly given: P;
  /** Judgments that must have no derivation. */
  readonly unless?: readonly Judgment[];
  /** Side conditions on the terms of `forAll`. */
  readonly where?: readonly Condition[];
  /**
   * Other ways to come by programs: one of these is picked and generated first, and `given` is
   * then derived for its programs. `null` is to generate `given` itself.
   */
  readonly shapedBy?: readonly (Judgment | null)[];
  /** Name spaces in which made-up terms have no free names. */
  readonly closed?: readonly NameSort[];
  /** Tries at one input, if fewer than usual. */
  readonly attempts?: number;
}

/** An input of any theorem, as the runner sees it. */
export interface AnyInput {
  readonly chosen: Chosen;
  readonly given: readonly AnyDerivation[];
  readonly programs: readonly Term[];
  /** Where the nodes of its programs are not what the language would count. */
  readonly size?: number;
}

export interface Input<
  R extends Rules,
  V extends Chosen,
  P extends readonly Judgment[],
> extends AnyInput {
  readonly chosen: V;
  readonly given: Derivations<R, P> & readonly AnyDerivation[];
}

/** The inputs that a generator yields. */
export type InputOf<G> = G extends (language: never, variants: never) => Arbitrary<infer I>
  ? NonNullable<I>
  : never;
