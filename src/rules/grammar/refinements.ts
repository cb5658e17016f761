/** Sorts declared `of` another, such as values and contexts. Their forms are patterns of that sort. */
import { type Alternative, type Sort, type Term } from "../../kernel/index.js";
import { emptyContext } from "../../languages/shared/evaluation-contexts.js";
import { form } from "../../notation/index.js";
import type { Kit } from "../builtins/kit.js";
import type { Joins } from "../builtins/lists.js";
import { PatternReader } from "../patterns.js";
import { Marks } from "../reading/marks.js";
import { type Text, forAll } from "../reading/text.js";
import type { Entry } from "./grammar.js";
import type { Declared } from "./sorts.js";

export function addRefinements(kit: Kit, joins: Joins, declared: readonly Declared[]): void {
  const { grammar } = kit;
  const hasHole = declared.some(({ alternatives }) =>
    alternatives.some(({ value }) => /□|\[\.\]/.test(value)),
  );
  if (hasHole && !grammar.forms.some((it) => it.kind === "form" && it.of === emptyContext)) {
    grammar.forms.push(form(emptyContext, "□"));
  }
  const holes = grammar.sorts
    .filter((sort) => sort.kind === "terms")
    .map((sort): Entry => ({
      kind: "sugar",
      sort,
      template: "□",
      sorts: [],
      expand: () => emptyContext(),
    }));
  const reader = new PatternReader(kit, joins, holes, true);
  const texts = declared.flatMap(({ sort, alternatives }) =>
    alternatives.map((text) => ({ sort, text })),
  );
  const read = forAll(texts, ({ sort, text }) => {
    const pattern = reader
      .scope()
      .term(rootOf(grammar.parents, sort, text), new Marks(text, []).body);
    return { sort, alternative: alternativeFor(pattern, text) };
  });
  for (const { sort, alternative } of read) grammar.alternatives.get(sort)?.push(alternative);
}

function rootOf(parents: ReadonlyMap<Sort, Sort>, sort: Sort, at: Text): Sort {
  const chain = new Set([sort]);
  for (const next of chain) {
    const parent = parents.get(next);
    if (parent === undefined) return next;
    chain.add(parent);
  }
  return at.fail(`this grammar loops: ${sort.symbol} is declared \`of\` itself`);
}

function alternativeFor(pattern: Term, at: Text): Alternative {
  if (pattern.kind === "meta") return pattern.sort;
  if (pattern.kind !== "node") {
    return at.fail("expected only forms and metavariables here, and no numbers or computed parts");
  }
  const sorts = pattern.args.map((arg): Sort => {
    const inner = alternativeFor(arg, at);
    if (inner.kind !== "production") return inner;
    return { kind: "terms", symbol: "", noun: "a term of this form", alternatives: [inner] };
  });
  return { kind: "production", operator: pattern.operator, sorts };
}
