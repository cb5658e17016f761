/** Where a phrase stands while it is typed, and how typing fails there. */
import {
  type Judgment,
  type Name,
  type Term,
  freeNames,
  freshNames,
  substitute,
} from "../../../kernel/index.js";
import { type Show, type Span, count } from "../../../notation/index.js";
import type { UnmetGoal } from "../../language.js";
import { type Index, variables } from "../indices.js";

export interface Scope<C> {
  readonly contexts: C;
  /** What the hints mean by their index variables. Any other stands for itself. */
  readonly indices: ReadonlyMap<Name, Index>;
  /** Index variables that are in use, though the contexts may no longer show them. */
  readonly taken: readonly Name[];
  readonly place?: Span;
  /** The hint that would replace a guess which this goal rests on. */
  readonly advice?: (show: Show) => string;
}

export type Words = (show: Show) => {
  readonly message: string;
  readonly notes?: readonly string[];
  readonly hints?: readonly string[];
};

export class Unmet extends Error implements UnmetGoal {
  readonly place: Span | undefined;
  readonly explain: UnmetGoal["explain"];

  constructor(
    { place }: Scope<unknown>,
    readonly goal: Judgment | undefined,
    words: Words,
  ) {
    super("a goal is not met");
    this.place = place;
    this.explain = (show) => ({ notes: [], hints: [], ...words(show) });
  }
}

/** A part of a hint, with the indices that it means. */
export function meant<T extends Term>(scope: Scope<unknown>, written: T): T;
export function meant({ indices }: Scope<unknown>, written: Term): Term {
  return substitute(written, indices);
}

/**
 * New names for the bound indices `own`, and the scope in which the hints know them as `called`.
 * They are new to the contexts and to `others`, so every side condition holds.
 */
export function opening<C extends Term>(
  scope: Scope<C>,
  own: readonly Name[],
  called: readonly Name[] | undefined,
  ...others: (Term | undefined)[]
): [is: Name[], inner: Scope<C>] {
  if (called !== undefined && called.length !== own.length) {
    throw new Unmet(scope, undefined, (show) => ({
      message: `the hint names ${show(variables(...called))}, but the type binds ${count(own.length, "index variable")}`,
    }));
  }
  if (own.length === 0) return [[], scope];
  const inUse = [scope.contexts, ...others].flatMap((it) => (it ? freeNames(it) : []));
  const [is] = freshNames([called ?? own], [...scope.taken, ...inUse]);
  const indices = new Map(scope.indices);
  called?.forEach((written, k) => indices.set(written, is[k]));
  return [is, { ...scope, indices, taken: [...scope.taken, ...is] }];
}
