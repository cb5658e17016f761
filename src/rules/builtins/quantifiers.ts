/**
 * Instances and generalisations, for a sort such as `s ::= t | ∀as. t` that puts a binder around
 * another sort.
 */
import {
  type Name,
  type NameSort,
  type Production,
  type Sort,
  type Term,
  boundNames,
  equal,
  freeNames,
  mapArgs,
  metasIn,
  node,
  predicate,
  substitute,
} from "../../kernel/index.js";
import { alternativesOf } from "../../search/index.js";
import { isSubsort } from "../grammar/subsorts.js";
import type { Kit } from "./kit.js";

class Quantifier {
  readonly space: NameSort;
  readonly bodies: Sort;
  private readonly at: number;

  constructor(private readonly form: Production) {
    const [{ at, space }] = form.operator.binders;
    [this.at, this.space, this.bodies] = [at, space, form.sorts[1 - at]];
  }

  /** The names that `scheme` binds, and what stands under them. */
  open(scheme: Term): [Name[], Term] {
    if (scheme.kind !== "node" || scheme.operator !== this.form.operator) return [[], scheme];
    const [inner, body] = this.open(scheme.args[1 - this.at]);
    return [[...boundNames(scheme)[0], ...inner], body];
  }

  close(names: readonly Name[], body: Term): Term {
    const { operator, sorts } = this.form;
    const around = (inner: Term, bound: Term): Term =>
      node(operator, this.at === 0 ? [bound, inner] : [inner, bound]);
    const binding = sorts[this.at];
    if (binding.kind !== "collection") {
      return (this.nests ? names : names.slice(0, 1)).reduceRight(around, body);
    }
    return names.length === 0 ? body : around(body, node(binding.operator, names));
  }

  private get nests(): boolean {
    return alternativesOf(this.bodies).includes(this.form);
  }

  /** What to put for the names that `scheme` binds, to get `t`. */
  instantiation(scheme: Term, t: Term): Map<Name, Term> | undefined {
    const [bound, body] = this.open(scheme);
    const θ = new Map<Name, Term>();
    const read = (pattern: Term, part: Term): void => {
      if (pattern.kind === "name" && bound.includes(pattern) && !θ.has(pattern)) {
        θ.set(pattern, part);
      }
      if (
        pattern.kind !== "node" ||
        part.kind !== "node" ||
        pattern.args.length !== part.args.length
      ) {
        return;
      }
      pattern.args.forEach((arg, i) => read(arg, part.args[i]));
    };
    read(body, t);
    return equal(substitute(body, θ), t) ? θ : undefined;
  }
}

export function offerQuantifiers(kit: Kit, several: Sort): void {
  for (const sort of kit.grammar.sorts) {
    for (const form of sort.kind === "terms" ? sort.alternatives : []) {
      if (
        form.kind !== "production" ||
        form.sorts.length !== 2 ||
        form.operator.binders.length !== 1
      ) {
        continue;
      }
      const quantifier = new Quantifier(form);
      const body =
        sort.kind === "terms" ? sort.alternatives.find((it) => it.kind === "terms") : undefined;
      if (body?.kind === "terms" && alternativesOf(body).includes(quantifier.space)) {
        offerFor(kit, quantifier, sort, body, several);
      }
    }
  }
}

function offerFor(
  kit: Kit,
  quantifier: Quantifier,
  schemes: Sort,
  types: Sort,
  several: Sort,
): void {
  const isInstance = predicate<[t: Term, scheme: Term]>({
    tag: `instance of ${schemes.symbol}`,
    holds: ([t, scheme]) => quantifier.instantiation(scheme, t) !== undefined,
    meet([, scheme], { newUnknown }) {
      if (scheme.kind === "meta" && !isSubsort(scheme.sort, types)) return undefined;
      const [bound, body] = quantifier.open(scheme);
      return [[substitute(body, new Map(bound.map((it) => [it, newUnknown(types)]))), scheme]];
    },
  });

  const generalises = predicate<[scheme: Term, t: Term, others: Term]>({
    tag: `generalises to ${schemes.symbol}`,
    isPostponed: true,
    holds([scheme, t, others]) {
      const chosen = quantifier.instantiation(scheme, t)?.values();
      const kept = [...freeNames(others), ...freeNames(scheme)];
      const isOwn = (it: Term, i: number, all: readonly Term[]): boolean =>
        it.kind === "name" && !kept.includes(it) && all.indexOf(it) === i;
      return chosen !== undefined && [...chosen].every(isOwn);
    },
    // As in Milner's algorithm W, what is still unknown and is not in the others can be anything.
    meet([, t, others], { newName }) {
      const shared = metasIn(others);
      const open = metasIn(t).filter(
        (it) => !shared.includes(it) && alternativesOf(it.sort).includes(quantifier.space),
      );
      const names = new Map<Term, Term>(open.map((it) => [it, newName(quantifier.space)]));
      const named = (it: Term): Term =>
        it.kind === "node" ? mapArgs(it, named) : (names.get(it) ?? it);
      const body = named(t);
      const bound = freeNames(body).filter(
        (it) => it.space === quantifier.space && !freeNames(others).includes(it),
      );
      return [[quantifier.close(bound, body), body, others]];
    },
  });

  const instance = "#1 is an instance of #2";
  kit.offerCondition(
    kit.printed(isInstance, instance, { otherwise: "#1 is no instance of #2" }),
    [instance],
    [types, schemes],
  );
  const general = "#1 generalises #2 in #3";
  const otherwise = "#1 is not #2 with some variables bound that are not free in #3";
  kit.offerCondition(
    kit.printed(generalises, general, { otherwise }),
    [general, general.replace("ises", "izes")],
    [schemes, types, several],
  );
  kit.givesFirst.add(isInstance).add(generalises);
}
