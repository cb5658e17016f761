/** Substitution, contexts and freshness. */
import {
  type Metafunction,
  type NameSort,
  type Predicate,
  type Sort,
  type Term,
  call,
  collection,
  distinct,
  inhabits,
  freeNames,
  freshName,
  integer,
  leaves,
  metafunction,
  operator,
  predicate,
  subst,
  subterms,
} from "../../kernel/index.js";
import { isContextSort, plugging } from "../../languages/shared/evaluation-contexts.js";
import { list } from "../../notation/index.js";
import { isSubsort } from "../grammar/subsorts.js";
import { type Kit, POSTFIX } from "./kit.js";

const isFree = predicate<[x: Term, within: Term]>({
  tag: "free in",
  holds: ([x, within]) => freeNames(within).some((it) => it === x),
});

const isNotFree = predicate<[x: Term, within: Term]>({
  tag: "not free in",
  asksFresh: true,
  holds: ([x, within]) => !freeNames(within).some((it) => it === x),
});

const firstNew = metafunction<[like: Term, others: Term], Term>({
  tag: "first new",
  apply: ([like, others]) =>
    like.kind === "name" ? freshName(like, freeNames(others)) : undefined,
});

/** Prints `isNew`, and a twin of it for a rule in which nothing else says what the new thing is. */
export function withChooser(
  kit: Kit,
  isNew: Predicate<[Term, Term]>,
  template: string,
  otherwise: string,
): void {
  const chooser: Metafunction = {
    tag: `${isNew.tag}, chosen`,
    apply: ([chosen, old], system) => isNew.apply([chosen, old], system),
    meet([chosen, old], { newName, givenNames, givenOutputs }, system) {
      if (chosen.kind !== "meta" || !old.ground) return undefined;
      const [space] = leaves(chosen.sort);
      const taken = subterms(old).map((it) => (it.kind === "int" ? it.value + 1n : 0n));
      const made =
        space.kind === "names" ? newName(space) : integer(taken.reduce((a, b) => (a > b ? a : b)));
      // A judgment that is given whole may have its own choice, even one that `old` points to.
      const unseen = givenNames().filter((it) => !freeNames(old).includes(it));
      const offered = [...unseen, made, ...givenOutputs().flatMap(subterms)];
      const fits = (it: Term): boolean =>
        inhabits(it, chosen.sort) && isNew.apply([it, old], system) !== undefined;
      return distinct(offered.filter(fits)).map((it) => [it, old]);
    },
  };
  kit.choosers.set(
    kit.printed(isNew, template, { otherwise }),
    kit.printed(chooser, template, { otherwise }),
  );
}

/** `Γ, e`: some metavariables, of any sorts. */
export function offerSeveral(kit: Kit): Sort {
  const several = collection("", "a metavariable", operator("several"), kit.anything);
  kit.grammar.forms.push(list(several, { separator: ",", nonEmpty: true }));
  return several;
}

export function offerNames(kit: Kit, several: Sort): void {
  const { sorts } = kit.grammar;
  const spaces = sorts.filter((it) => it.kind === "names");
  const terms = sorts.filter((it) => it.kind === "terms" && !isContextSort(it));
  kit.printed(isFree, "#1 ∈ fv(#2)");
  withChooser(kit, isNotFree, "#1 ∉ fv(#2)", "#1 is free in #2");
  kit.printed(firstNew, "fresh(#1; #2)");
  kit.printed(subst, "#1[#3/#2]", POSTFIX);
  for (const space of spaces) {
    kit.offerCondition(isFree, ["#1 ∈ fv(#2)", "#1 in fv(#2)"], [space, several]);
    kit.offerCondition(isNotFree, ["#1 ∉ fv(#2)"], [space, several]);
    kit.offer(firstNew, space, "fresh(#1; #2)", [space, several]);
    offerSubstitution(kit, space, terms);
  }
  for (const context of sorts.filter(isContextSort)) offerPlugging(kit, context, terms);
}

function offerSubstitution(kit: Kit, space: NameSort, terms: readonly Sort[]): void {
  const replacements = [...terms.filter((it) => leaves(it).includes(space)), space];
  for (const replacement of replacements) {
    for (const sort of kit.grammar.sorts.filter(
      (it) => it.kind === "collection" || terms.includes(it),
    )) {
      const whole = sort.kind === "collection" ? kit.metavariablesOf(sort) : sort;
      kit.read(
        sort,
        "#1[#3/#2]",
        [whole, space, replacement],
        (...args) => call(subst, args),
        POSTFIX,
      );
    }
  }
}

function offerPlugging(kit: Kit, context: Sort, terms: readonly Sort[]): void {
  const inherited = kit.grammar.forms.find((it) => it.kind === "form" && it.of.tag === "plug");
  const own = inherited?.kind === "form" && "apply" in inherited.of ? inherited.of : undefined;
  const plug: Metafunction = own ?? kit.printed(plugging(), "#1[#2]");
  kit.invertible.add(plug);
  const parent = kit.grammar.parents.get(context);
  const wholes = terms.filter((it) => parent === undefined || isSubsort(parent, it));
  for (const whole of wholes) {
    for (const part of new Set([parent ?? whole, ...terms])) {
      kit.read(whole, "#1[#2]", [kit.metavariablesOf(context), part], (...args) =>
        call(plug, args),
      );
    }
  }
}
