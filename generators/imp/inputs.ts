/** Inputs for the theorems of IMP: a program, and what the rules make of it. */
import type fc from "fast-check";
import {
  type AnyDerivation,
  type Derivation,
  type Int,
  distinct,
  freeNames,
  hole,
  integer,
} from "../../src/kernel/index.js";
import * as imp from "../../src/languages/imp/index.js";
import type {
  Command,
  Imp,
  Store,
  StoreRelation,
  Transition,
} from "../../src/languages/imp/index.js";
import { chained } from "../../src/languages/shared/closure.js";
import { hasKey } from "../../src/languages/shared/maps.js";
import { diceFrom } from "../../src/search/index.js";
import { DerivedInputs, type Variants, seeds, tupleOf } from "../../src/testing/index.js";
import { type About, type Generator, firstSteps, found } from "../searching.js";
import { type Shape, programs } from "./programs.js";

const SIZE = 36;
/** A program that takes more than these is taken not to end, and is no input. */
const [FUEL, MOST_STEPS] = [400, 120];

const anyStore = hole(imp.σ);

export interface Program {
  readonly c: Command;
  readonly σ: Store;
  readonly [other: string]: Command | Store | Int | StoreRelation;
}

/** Inputs made by `derive` from a program and a number that stands for any other choices. */
function from<V extends object, G extends readonly AnyDerivation[]>(
  shape: Shape,
  derive: (language: Imp, c: Command, σ: Store, choice: number) => readonly [V, ...G] | undefined,
): (language: unknown, variants: Variants) => fc.Arbitrary<About<Program & V, G> | undefined> {
  return (_, variants) =>
    new DerivedInputs(tupleOf(programs(shape), seeds), ([{ args }, choice]) => {
      const [c, σ] = args;
      const derived = derive(variants.of(imp.imp), c, σ, choice);
      if (derived === undefined) return undefined;
      const [more, ...given] = derived;
      return { chosen: { c, σ, ...more }, programs: [c], given };
    });
}

function execution(language: Imp, c: Command, σ: Store): imp.Execution | undefined {
  return found(language, imp.executes(c, σ, anyStore), FUEL);
}

/** The run of a program that ends, in `skip` or stuck. */
function wholeRun(language: Imp, c: Command, σ: Store): imp.Run | undefined {
  const steps = firstSteps(language, imp.steps, imp.pair(c, σ), MOST_STEPS + 1);
  return steps.length > MOST_STEPS
    ? undefined
    : chained(language, imp.reaches, imp.pair(c, σ), steps);
}

function only<D extends AnyDerivation>(
  derivation: D | undefined,
): readonly [object, D] | undefined {
  return derivation && [{}, derivation];
}

const pure: Shape = { size: SIZE };

export const executed = from(pure, (language, c, σ) => only(execution(language, c, σ)));

export const executedOrDenoted = from(pure, (language, c, σ, choice) =>
  only<imp.Execution | imp.Denotation>(
    choice % 2 === 0
      ? execution(language, c, σ)
      : found(language, imp.denotes(σ, anyStore, c), 2 * FUEL),
  ),
);

export const executedOrRun = from(pure, (language, c, σ, choice) => {
  if (choice % 2 === 0) return only<imp.Execution | imp.Run>(execution(language, c, σ));
  const run = wholeRun(language, c, σ);
  return only<imp.Execution | imp.Run>(
    run?.conclusion.args[1].args[0].tag === "skip" ? run : undefined,
  );
});

const loops: Shape = { size: SIZE, isLoop: true };

export const loopOrUnfoldingExecuted = from(loops, (language, c, σ, choice) => {
  if (c.tag !== "while") return undefined;
  return only(execution(language, choice % 2 === 0 ? c : imp.unfolded(...c.args), σ));
});

export const inIterate = from(loops, (language, c, σ, choice) => {
  const m = integer(BigInt(1 + (choice % 6)));
  return only(found(language, imp.iterates(σ, anyStore, m, c), FUEL));
});

type Applied = Derivation<imp.ImpRules, imp.Applies>;

/** Relations among the stores that the loop passes through, so that `F` has a use for them. */
export const inFOfSmaller = from<{ Rʹ: StoreRelation }, [Applied]>(
  loops,
  (language, c, σ, choice) => {
    const run =
      c.tag === "while" ? firstSteps(language, imp.steps, imp.pair(c, σ), MOST_STEPS / 2) : [];
    const met = distinct([σ, ...run.map((it) => it.conclusion.args[1].args[1])]).slice(0, 5);
    const dice = diceFrom(choice);
    const half = (pairs: readonly Transition[]): StoreRelation =>
      imp.transitions(...pairs.filter(() => dice.nextInt(0, 1) === 0));
    const Rʹ = half(met.flatMap((one) => met.map((other) => imp.transition(one, other))));
    const given = found(language, imp.applies(σ, anyStore, c, half(Rʹ.args)), FUEL, dice);
    return given && [{ Rʹ }, given];
  },
);

/** With the run by small steps, for programs of `shape` that end or get stuck. */
export function run(shape: Shape): Generator<unknown, Program, [imp.Run]> {
  return from(shape, (language, c, σ) => only(wholeRun(language, c, σ)));
}

/** With a number that stands for an order of steps. */
export function runAndOrder(shape: Shape): Generator<unknown, Program & { order: Int }, [imp.Run]> {
  return from(shape, (language, c, σ, choice) => {
    const given = wholeRun(language, c, σ);
    return given && [{ order: integer(BigInt(choice)) }, given];
  });
}

export const runWithRnu = run({ size: SIZE, hasRnu: true });

export const runInFullStore = from({ size: SIZE, hasRnu: true }, (language, c, σ) =>
  only(freeNames(c).every((x) => hasKey(σ, x)) ? wholeRun(language, c, σ) : undefined),
);
