/** The term that a closure stands for. It goes under binders, and reduces nothing. */
import { type Name, metafunction } from "../../kernel/index.js";
import { keysOf, valueAt } from "../shared/maps.js";
import { opened } from "../shared/variables.js";
import { withinReach } from "./machines.js";
import {
  type Closure,
  type Environment,
  type Expr,
  type Labels,
  type Stack,
  abs,
  app,
  applied,
  catchAt,
  getContext,
  setContext,
  throwTo,
  top,
} from "./syntax.js";

/** The variables that a part of a term can see: those with a value, and those of binders above it. */
interface Sight {
  readonly L: Environment;
  readonly binders: readonly Name[];
}

/** A place within the term of a closure. */
interface Place {
  readonly sight: Sight;
  readonly M: Labels;
  /** The labels bound on the way here, each with what could be seen at its binder. */
  readonly inner: ReadonlyMap<Name, Sight>;
  /** Names that mean something here, even if out of sight. A binder is renamed away from them. */
  readonly taken: readonly Name[];
}

class Unresolved extends Error {
  constructor(readonly culprit: Name) {
    super("a name has no value and no visible binder");
  }
}

/** Closures share their parts, and so do their read-backs. */
const known = new WeakMap<Closure, Expr>();

/** It has no free name but `top`, so it can be put under any other binder. */
function termOf(c: Closure): Expr {
  let term = known.get(c);
  if (term === undefined) {
    const [t, L, M] = c.args;
    const taken = [top, ...keysOf(M), ...withinReach(L, M).flatMap(keysOf)];
    known.set(c, (term = copy(t, { sight: { L, binders: [] }, M, inner: new Map(), taken })));
  }
  return term;
}

function termsOf(S: Stack): Expr[] {
  const found: Expr[] = [];
  for (let rest = S; rest.tag === "push"; rest = rest.args[1]) found.push(termOf(rest.args[0]));
  return found;
}

function copy(t: Expr, place: Place): Expr {
  const { sight, M, inner, taken } = place;
  switch (t.tag) {
    case "name":
      return sight.binders.includes(t) ? t : termOf(valueAt(sight.L, t) ?? unresolved(t));
    case "app":
      return app(copy(t.args[0], place), copy(t.args[1], place));
    case "λ": {
      const [x, u] = opened(t.args[0], t.args[1], taken);
      const wider = { ...sight, binders: [...sight.binders, x] };
      return abs(x, copy(u, { ...place, sight: wider, taken: [...taken, x] }));
    }
    case "catch":
    case "get-context": {
      const [a, u] = opened(t.args[0], t.args[1], taken);
      const body = copy(u, { ...place, inner: new Map(inner).set(a, sight), taken: [...taken, a] });
      return t.tag === "catch" ? catchAt(a, body) : getContext(a, body);
    }
    case "throw": {
      const [a, u] = t.args;
      if (inner.has(a)) return throwTo(a, copy(u, place));
      const S = valueAt(M, a);
      if (S === undefined || S.tag === "coroutine") return unresolved(a);
      return throwTo(top, applied(copy(u, place), termsOf(S)));
    }
    case "set-context": {
      const [a, u] = t.args;
      const atBinder = inner.get(a);
      if (atBinder !== undefined) return setContext(a, copy(u, { ...place, sight: atBinder }));
      const K = valueAt(M, a);
      if (K?.tag !== "coroutine") return unresolved(a);
      const [L, S] = K.args;
      return setContext(top, applied(copy(u, { ...place, sight: { L, binders: [] } }), termsOf(S)));
    }
  }
}

function unresolved(culprit: Name): never {
  throw new Unresolved(culprit);
}

function attempt(c: Closure): Expr | Unresolved {
  try {
    return termOf(c);
  } catch (error) {
    if (error instanceof Unresolved) return error;
    throw error;
  }
}

export const readBack = metafunction<[Closure], Expr>({
  tag: "read back",
  apply([c]) {
    const outcome = attempt(c);
    return outcome instanceof Unresolved ? undefined : outcome;
  },
});

/** The name that keeps `c` from having a read-back. */
export function unresolvedIn(c: Closure): Name | undefined {
  const outcome = attempt(c);
  return outcome instanceof Unresolved ? outcome.culprit : undefined;
}
