/** The search, as the rest of vdash asks for it. */
import {
  type AnyDerivation,
  type Judgment,
  call,
  equals,
  freeNames,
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
import type { Searchable } from "./strategy.js";

export const DEFAULT_FUEL = 1_000_000;

export type Outcome =
  | { readonly kind: "derived"; readonly derivation: AnyDerivation }
  | { readonly kind: "not-derivable"; readonly obstacle: Obstacle | undefined }
  | { readonly kind: "gave-up"; readonly reason: string };

/** Decides `goal`, whose metavariables stand for outputs to find. */
export function derive(system: Searchable, goal: Judgment, fuel = DEFAULT_FUEL): Outcome {
  const engine = new Engine(system, general(freeNames(goal)), new Fuel(fuel), true);
  try {
    const derivation = first(derivations(engine, goal));
    if (derivation === undefined) return { kind: "not-derivable", obstacle: engine.obstacle };
    const unmet = unmetAtRoot(system, derivation.conclusion);
    if (unmet === undefined) return { kind: "derived", derivation };
    const condition = equals(call(unmet, [derivation.conclusion]), truth);
    const obstacle: Obstacle = { goal, demand: undefined, cause: { kind: "at-root", condition } };
    return { kind: "not-derivable", obstacle };
  } catch (error) {
    if (error instanceof GaveUp) return { kind: "gave-up", reason: error.message };
    throw error;
  }
}

/** Every derivation of `goal`, found as they are asked for. Throws `GaveUp`. */
export function solutions(system: Searchable, goal: Judgment, fuel: Fuel): Iterable<AnyDerivation> {
  return derivations(new Engine(system, general(freeNames(goal)), fuel), goal);
}

function* derivations(engine: Engine, goal: Judgment): Iterable<AnyDerivation> {
  for (const found of engine.solutions({ goals: [goal] })) yield found.derivations[0];
  if (!engine.exhaustive) {
    throw new GaveUp("a rule leaves an input open, so not every case was tried");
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
