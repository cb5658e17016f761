/** The equational system E: what may be declared, and what follows from it. */
import {
  type Name,
  type Node,
  type RuleSystem,
  type Term,
  argsUnder,
  collection,
  equal,
  freeIn,
  inhabits,
  instantiate,
  metafunction,
  operator,
  predicate,
  production,
  subterms,
  terms,
  vary,
} from "../../kernel/index.js";
import type { Preamble, Show } from "../../notation/index.js";
import { unlessOutOfFuel } from "../../search/index.js";
import { repeated } from "../shared/declarations.js";
import { type Index, indexSorts, nextOperator } from "./indices.js";
import { normalForm } from "./rewriting.js";

export interface Definition extends Node<"definition", readonly [l: Index, r: Index]> {}
export interface Equations extends Node<"equations", readonly Definition[]> {}

const { i, n } = indexSorts;

export const definition = operator<Definition>("definition");
export const equations = operator<Equations>("equations");
const definitions = terms<Definition>("l = r", "an equation", () => [production(definition, n, n)]);
export const equationLists = collection("E", "a list of equations", equations, definitions);

/** The equations in force, besides those of `p`, `+` and `×`. */
export const declared = metafunction<[], Equations>({ tag: "declared", apply: () => equations() });

export function equationsOf(system: RuleSystem): Equations {
  return instantiate(system, declared());
}

export function under<S extends RuleSystem>(E: Equations, system: S): S {
  return vary(system, { overrides: [{ tag: declared.tag, apply: () => E }] });
}

/** `⊢E n = m`. Throws `GaveUp`. */
export function follows(E: Equations, n: Index, m: Index): boolean {
  return equal(n, m) || equal(normalForm(E, n), normalForm(E, m));
}

/** The side condition. The kernel accepts no step that it cannot decide. */
export const provable = predicate<[E: Equations, n: Index, m: Index]>({
  tag: "provable",
  holds: (args) => unlessOutOfFuel(() => follows(...args)) ?? false,
});

export function whyUnprovable([E, n, m]: readonly [Equations, Index, Index], show: Show): string {
  const sides = unlessOutOfFuel(() => [n, m].map((side) => show(normalForm(E, side))));
  return sides
    ? `the two sides rewrite to ${sides.join(" and ")}`
    : "rewriting ran out of fuel, so this equation is neither shown nor refuted";
}

function isPattern(n: Index): boolean {
  return n.tag === "s" ? isPattern(n.args[0]) : n.kind !== "node";
}

/** For patterns that share no variable and repeat none. */
function overlap(a: Term, b: Term): boolean {
  if (a.kind === "name" || b.kind === "name") return true;
  if (a.kind === "int" && b.kind === "int") return a.value === b.value;
  const [left, right] = [a, b].map((it) => argsUnder(nextOperator, it));
  return left !== undefined && right !== undefined && overlap(left[0], right[0]);
}

function unify(l: Index, lʹ: Index): boolean {
  if (l.tag !== "applied" || lʹ.tag !== "applied" || l.args[0] !== lʹ.args[0]) return false;
  const [patterns, others] = [l.args[1].args, lʹ.args[1].args];
  return patterns.length === others.length && patterns.every((it, k) => overlap(it, others[k]));
}

/** These conditions make E orthogonal, and so confluent: it never proves `0 = 1`. */
function objection(item: Term, earlier: readonly Term[], show: Show): string | undefined {
  if (!inhabits(item, definitions)) return `${show(item)} is no equation`;
  const [l, r] = item.args;
  if (l.tag !== "applied") {
    return `the left side must apply a function symbol other than \`s\`, \`p\`, \`+\` and \`×\`, and ${show(l)} does not`;
  }
  const stray = l.args[1].args.find((it) => !isPattern(it));
  if (stray) return `${show(stray)} is no pattern: those are made of \`0\`, \`s\` and variables`;
  const bound = subterms(l).filter((it): it is Name => inhabits(it, i));
  const twice = repeated(bound);
  if (twice) return `${show(twice)} occurs twice on the left side`;
  const unbound = freeIn(i, r).find((it) => !bound.includes(it));
  if (unbound) return `${show(unbound)} is on the right side but not on the left`;
  const rival = earlier.find((it) => inhabits(it, definitions) && unify(it.args[0], l));
  return rival && `the left side overlaps that of ${show(rival)}`;
}

export const preamble: Preamble = {
  keyword: "equations",
  list: equationLists,
  declared,
  objection,
};
