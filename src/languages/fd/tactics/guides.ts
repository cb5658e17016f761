/** Offers a typer to `derive` and to the search. */
import * as E from "fp-ts/lib/Either.js";
import { type AnyDerivation, type Judgment, freeNames } from "../../../kernel/index.js";
import { withoutHints } from "../../../notation/index.js";
import { GaveUp, type Strategy } from "../../../search/index.js";
import type { Guide, UnmetGoal } from "../../language.js";
import { type Scope, Unmet } from "./scope.js";

export function scopeOf<C>(query: Judgment, contexts: C): Scope<C> {
  return { contexts, indices: new Map(), taken: freeNames(withoutHints(query)) };
}

export function outcomeOf(typing: () => AnyDerivation): E.Either<UnmetGoal, AnyDerivation> {
  try {
    return E.right(typing());
  } catch (error) {
    if (error instanceof Unmet) return E.left(error);
    throw error;
  }
}

/** A goal of the search has no hints, so a failure decides nothing. */
export function unhinted(guide: Guide): Strategy {
  return {
    *tactic(goal, { system, fuel }) {
      const found = guide(system, goal, fuel);
      if (found === undefined || E.isLeft(found)) throw new GaveUp("this typing needs hints");
      yield found.right;
    },
  };
}
