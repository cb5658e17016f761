/** Random derivations to make exercises of: from the rules, and from the inputs of theorems. */
import fc from "fast-check";
import * as O from "fp-ts/lib/Option.js";
import {
  type AnyDerivation,
  type Judgment,
  type Meta,
  type Relation,
  type Rules,
  leaves,
  meta,
  metasIn,
  node,
} from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { leastTerm } from "../../search/index.js";
import { Inputs, type Theorem, concerns } from "../../testing/index.js";
import { programPlace } from "./programs.js";

/** The derivations of one draw, if it finds any. */
export type Supply = (seed: number) => readonly AnyDerivation[];

/** A relation may have no rule that a generator can run backwards, so it soon stops trying. */
const ATTEMPTS = 3;

/** Derivations of `relation` with about `size` steps: of closed programs, and of any. */
export function fromRules(language: Language, relation: Relation, size: number): Supply[] {
  const bound = language.notation.table.sorts
    .flatMap(leaves)
    .flatMap((it) =>
      it.kind === "production" ? it.operator.binders.map(({ space }) => space) : [],
    );
  return [true, false].flatMap((isBare) => {
    const judgment = patternOf(relation, 0, isBare);
    const inputs = metasIn(judgment).filter(({ index }) => !relation.outputs.includes(index));
    const programs = inputs.filter(({ sort }) => sort.kind !== "collection");
    const share = Math.ceil((2 * size) / Math.max(1, programs.length));
    return [null, ...shapesFor(language, relation, programs.at(-1))].map((shape): Supply => {
      const arbitrary = new Inputs<Rules, Record<string, Meta>, readonly Judgment[]>(language, {
        forAll: Object.fromEntries(inputs.map((it) => [it.name, it])),
        sizes: Object.fromEntries(programs.map((it) => [it.name, share])),
        given: [judgment],
        shapedBy: [shape],
        closed: isBare ? bound : [],
        attempts: ATTEMPTS,
      });
      // Not every metafunction can run on half-known terms. Where one fails, only a draw is lost.
      return (seed) => O.toUndefined(O.tryCatch(() => drawn(arbitrary, seed)?.given)) ?? [];
    });
  });
}

/** They know what rules alone do not: which programs are well formed, and which run long. */
export function fromTheorems(language: Language, theorems: readonly Theorem[]): Supply[] {
  return theorems
    .filter((it) => concerns(it, language.name) && !it.changesRules && !it.isLemma)
    .map((theorem) => theorem.cases())
    .map((cases) => (seed) => drawn(cases, seed)?.input.given ?? []);
}

function drawn<T>(arbitrary: fc.Arbitrary<T>, seed: number): T {
  return fc.sample(fc.noBias(arbitrary), { seed, numRuns: 1 })[0];
}

/** A metavariable for each place, numbered from `first`. If `isBare`, contexts are empty. */
function patternOf(relation: Relation, first: number, isBare: boolean): Judgment {
  const places = relation.sorts.map((sort, i) =>
    isBare && sort.kind === "collection" && !relation.outputs.includes(i)
      ? leastTerm(sort)
      : meta(`place${first + i}`, sort, first + i),
  );
  return node(relation, places);
}

/** Other judgments about `program`. One that has a type is the more likely to be worth running. */
function shapesFor(language: Language, relation: Relation, program: Meta | undefined): Judgment[] {
  if (program === undefined) return [];
  return language.relations.flatMap((other) => {
    const at = programPlace(other);
    if (other === relation || at === undefined || other.sorts[at] !== program.sort) return [];
    return node(other, patternOf(other, relation.sorts.length, true).args.with(at, program));
  });
}
