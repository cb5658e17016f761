/** `%distinct`: the condition that a form, such as a pattern, has no name twice. */
import {
  type Judgment,
  type Metafunction,
  type Name,
  type Term,
  predicate,
  subterms,
} from "../../kernel/index.js";
import { repeated } from "../../languages/shared/declarations.js";
import { explained } from "../../notation/index.js";
import type { Kit } from "./kit.js";

/** The predicates that every judgment must meet, which are none if no form is so marked. */
export function distinctness(kit: Kit): Metafunction[] {
  const { distinct } = kit.grammar;
  if (distinct.size === 0) return [];
  const sound = new WeakSet<Term>();
  const clashIn = (term: Term): [Name, within: Term] | undefined => {
    if (term.kind !== "node" || sound.has(term)) return undefined;
    const parts = distinct.get(term.operator)?.flatMap((i) => subterms(term.args[i])) ?? [];
    const twice = repeated(parts.filter((it) => it.kind === "name"));
    if (twice !== undefined) return [twice, term];
    for (const arg of term.args) {
      const clash = clashIn(arg);
      if (clash !== undefined) return clash;
    }
    sound.add(term);
    return undefined;
  };
  const isDistinct = predicate<[Judgment]>({
    tag: "distinct names",
    holds: ([judgment]) => clashIn(judgment) === undefined,
  });
  kit.printings.push(
    explained(isDistinct, "#1", ([judgment], show) => {
      const clash = clashIn(judgment);
      return clash && `${show(clash[0])} is bound twice in ${show(clash[1])}`;
    }),
  );
  return [isDistinct];
}
