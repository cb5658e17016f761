/** `%means`: a form that is expanded as it is read, and with `%printed` is printed too. */
import {
  type RuleSystem,
  type Sort,
  type Term,
  instantiate,
  match,
  metasIn,
  node,
  operator,
} from "../../kernel/index.js";
import { type Precedence, type Sugar, quote } from "../../notation/index.js";
import type { Marks } from "../reading/marks.js";
import type { Grammar } from "./grammar.js";
import { type Shape, templateOf } from "./shapes.js";

/** Enough to match and fill in a pattern that calls nothing. */
export const NO_RULES: RuleSystem = { name: "", relations: [], rules: {} };
const whole = operator("whole");

export function abbreviate(
  grammar: Grammar,
  sort: Sort,
  shape: Shape,
  marks: Marks,
  precedence: Precedence,
): void {
  const meaning = marks.get("means") ?? marks.body;
  const define = (pattern: Term): Sugar => {
    const metas = metasIn(pattern);
    const holes = metas.map(({ name }) => {
      const index = shape.holes.findIndex((hole) => hole.name === name);
      return index >= 0
        ? index
        : meaning.fail(`${quote(name)} is not in the form that this explains`);
    });
    const expand = (...args: readonly Term[]): Term => {
      const θ: Term[] = [];
      metas.forEach(({ index }, i) => (θ[index] = args[holes[i]]));
      return instantiate(NO_RULES, pattern, θ);
    };
    const sugar = {
      kind: "sugar",
      sort,
      template: templateOf(shape.parts),
      sorts: shape.holes.map((it) => it.sort),
      ...precedence,
      expand,
    } as const;
    if (!marks.has("printed")) return sugar;
    if (metas.length < shape.holes.length) {
      meaning.fail("a form that is printed must have no more metavariables than its meaning");
    }

    const clause = { metas, premises: [], where: [], conclusion: node(whole, [pattern]) };
    const contract = (term: Term): Term[] | undefined => {
      if (
        !term.ground ||
        (pattern.kind === "node" && (term.kind !== "node" || term.operator !== pattern.operator))
      ) {
        return undefined;
      }
      const found = match(NO_RULES, clause, node(whole, [term]), []);
      if (!found.fits) return undefined;
      return shape.holes.flatMap((_, i) => found.θ[metas[holes.indexOf(i)].index] ?? []);
    };
    return { ...sugar, contract };
  };
  grammar.abbreviations.push({ sort, shape, meaning, define });
}
