/** The parts of a program that a hypothesis could work out, as the type in `λx : τ. e`. */
import {
  type Judgment,
  type RuleSystem,
  type Sort,
  type Term,
  hole,
  inhabits,
  mapArgs,
  relationOf,
} from "../kernel/index.js";
import { alternativesOf } from "../search/index.js";
import { sortsWithin } from "./smaller-terms.js";

/** The sorts of the outputs of `judgment` that have no form in common with its inputs. */
export function outputSortsOf(system: RuleSystem, judgment: Judgment): Sort[] {
  const { sorts = [], outputs = [] } = relationOf(system, judgment) ?? {};
  const headsOf = (sort: Sort): object[] =>
    alternativesOf(sort).map((it) => (it.kind === "production" ? it.operator : it));
  const inputs = sorts.filter((_, i) => !outputs.includes(i)).flatMap(headsOf);
  return outputs
    .map((i) => sorts[i])
    .filter((sort) => sort.kind === "terms" && !headsOf(sort).some((it) => inputs.includes(it)));
}

/** `term`, with a hole for each of its proper parts that is of one of `sorts`. Indices start at `from`. */
export function withoutAnnotations(
  term: Term,
  sort: Sort,
  sorts: readonly Sort[],
  from: number,
): Term {
  let next = from;
  const within = (part: Term, own: Sort): Term => {
    if (part.kind !== "node") return part;
    const inner = sortsWithin(part, own);
    if (inner.length === 0) return part;
    return mapArgs(part, (arg, i) =>
      sorts.includes(inner[i]) ? hole(inner[i], next++) : within(arg, inner[i]),
    );
  };
  return sorts.length === 0 || sorts.includes(sort) || !inhabits(term, sort)
    ? term
    : within(term, sort);
}
