/** The search, as the rest of vdash asks for it. */
import {
  type AnyDerivation,
  type Judgment,
  call,
  equals,
  hole,
  mapArgs,
  relationOf,
  truth,
  unmetAtRoot,
} from "../kernel/index.js";
import { Engine } from "./engine.js";
import { Fuel, GaveUp } from "./fuel.js";
import type { Obstacle } from "./obstacle.js";
import { general } from "./policy.js";
import { recursively } from "./recursive.js";
import type { Searchable } from "./strategy.js";

export const NOT_EXHAUSTIVE = "the rules leave a choice open, so not every case was tried";

const DEFAULT_FUEL = 1_000_000;

export function fuelFor(system: Searchable): number {
  return system.fuel ?? DEFAULT_FUEL;
}

export type Outcome =
  | { readonly kind: "derived"; readonly derivation: AnyDerivation }
  | { readonly kind: "not-derivable"; readonly obstacle: Obstacle | undefined }
  | { readonly kind: "gave-up"; readonly reason: string };

/** Decides `goal`, whose metavariables stand for outputs to find. */
export function derive(system: Searchable, goal: Judgment, fuel = fuelFor(system)): Outcome {
  const engine = new Engine(system, general, new Fuel(fuel), { explain: true });
  try {
    const unmet = unmetAtRoot(system, goal);
    if (unmet !== undefined) {
      const cause = { kind: "at-root", condition: equals(call(unmet, [goal]), truth) } as const;
      return { kind: "not-derivable", obstacle: { goal, demand: undefined, cause } };
    }
    const derivation = first(derivations(engine, goal));
    if (derivation === undefined) return { kind: "not-derivable", obstacle: engine.obstacle };
    return { kind: "derived", derivation };
  } catch (error) {
    if (error instanceof GaveUp) return { kind: "gave-up", reason: error.message };
    throw error;
  }
}

/** Every derivation of `goal`, found as they are asked for. Throws `GaveUp`. */
export function solutions(
  system: Searchable,
  goal: Judgment,
  fuel: Fuel,
  policy = general,
): Iterable<AnyDerivation> {
  return derivations(new Engine(system, policy, fuel), goal);
}

function* derivations(engine: Engine, goal: Judgment): Iterable<AnyDerivation> {
  for (const found of engine.solutions({ goals: [goal] })) yield found.derivations[0];
  if (!engine.exhaustive) {
    throw new GaveUp(NOT_EXHAUSTIVE);
  }
}

/** `judgment` with a `?` for each of its outputs. */
export function asQuestion(system: Searchable, judgment: Judgment): Judgment {
  const { sorts = [], outputs = [] } = relationOf(system, judgment) ?? {};
  return mapArgs(judgment, (arg, i) => (outputs.includes(i) ? hole(sorts[i], i) : arg));
}

export function first<T>(items: Iterable<T>): T | undefined {
  for (const item of items) return item;
  return undefined;
}

/** All of `solutions` at once. */
export function allSolutions(
  system: Searchable,
  goal: Judgment,
  fuel: Fuel,
): readonly AnyDerivation[] {
  const { sorts = [], outputs = [] } = relationOf(system, goal) ?? {};
  const output = outputs.length === 1 ? goal.args[outputs[0]] : undefined;
  const takesAny = output?.kind === "meta" && output.sort === sorts[outputs[0]];
  const found = takesAny ? recursively(system, goal, fuel) : undefined;
  return found ?? [...solutions(system, goal, fuel)];
}
