/** What a generator of ID knows at a point of its program: the type of each variable there. */
import { type Name, type Term, freeNames } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import * as I from "../../src/languages/id/index.js";
import type { Choices } from "../../src/testing/index.js";
import type { Indexed } from "../fd/indices.js";

/** In a careless program, the chance of each mistake. */
const SPOILT = 12;

interface Variable {
  readonly τ: F.Type;
  readonly isMutable: boolean;
}

export interface Scope extends Indexed {
  readonly variables: ReadonlyMap<Name, Variable>;
  /** How many bodies stand around it. */
  readonly depth: number;
  readonly hasControl: boolean;
  /** Now and then it passes a wrong number or gives a wrong hint, and the rules decide. */
  readonly isCareless: boolean;
}

export const typeIn = (scope: Scope, y: Name): F.Type => scope.variables.get(y)?.τ ?? F.top;

export function namesWith(
  scope: Scope,
  isWanted: (τ: F.Type, isMutable: boolean) => boolean,
): Name[] {
  return [...scope.variables].flatMap(([y, { τ, isMutable }]) =>
    isWanted(τ, isMutable) ? [y] : [],
  );
}

export const mutablesIn = (scope: Scope): Name[] => namesWith(scope, (_, isMutable) => isMutable);

/** The variables that any command may set. Only reasoning changes the assertion. */
export const targetsIn = (scope: Scope): Name[] =>
  mutablesIn(scope).filter((y) => y !== I.assertion);

export function declaring(
  scope: Scope,
  ys: readonly Name[],
  τs: readonly F.Type[],
  isMutable: boolean,
): Scope {
  const entries = ys.map((y, k) => [y, { τ: τs[k], isMutable }] as const);
  return { ...scope, variables: new Map([...scope.variables, ...entries]) };
}

/** `scope` with no mutable variables but `ys`. */
export function restrictedTo(scope: Scope, ys: readonly Name[]): Scope {
  const kept = [...scope.variables].filter(([y, { isMutable }]) => !isMutable || ys.includes(y));
  return { ...scope, variables: new Map(kept) };
}

export function contextOf(scope: Scope, ys: readonly Name[]): I.Context {
  return I.contexts.of(ys.map((y) => [y, typeIn(scope, y)]));
}

/** The indices of `part` that were opened between two points. */
export function openedIn(part: Term, before: Scope, after: Scope): Name[] {
  return after.taken.filter((j) => !before.taken.includes(j) && freeNames(part).includes(j));
}

export function isSpoilt(c: Choices, scope: Scope, weight = 1): boolean {
  return scope.isCareless && c.chance("spoilt", weight * SPOILT);
}
