/** What the other judgments of a language say of the program in an exercise. */
import {
  type Judgment,
  type Relation,
  type Term,
  freeNames,
  hole,
  node,
  relationOf,
} from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { derive, leastTerm } from "../../search/index.js";

const FUEL = 500;

/** The place of the one input of `relation` that is no context, if there is just one. */
export function programPlace({ sorts, outputs }: Relation): number | undefined {
  const places = [...sorts.keys()].filter(
    (i) => !outputs.includes(i) && sorts[i].kind !== "collection",
  );
  return places.length === 1 ? places[0] : undefined;
}

/** Whether `goal` is about a closed program that has no type, say, in the empty context. */
export function isNonsense(language: Language, goal: Judgment): boolean {
  const own = relationOf(language, goal);
  const place = own && programPlace(own);
  if (own === undefined || place === undefined) return false;
  const program = goal.args[place];
  if (freeNames(program).length > 0) return false;
  return language.relations.some((other) => {
    const at = programPlace(other);
    if (other === own || at === undefined || other.sorts[at] !== own.sorts[place]) return false;
    const hasContext = other.sorts.length - other.outputs.length > 1;
    return (
      hasContext && derive(language, asking(other, at, program), FUEL).kind === "not-derivable"
    );
  });
}

function asking(relation: Relation, at: number, program: Term): Judgment {
  const places = relation.sorts.map((sort, i) => {
    if (relation.outputs.includes(i)) return hole(sort, i);
    return i === at ? program : leastTerm(sort);
  });
  return node(relation, places);
}
