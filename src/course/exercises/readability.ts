/** How much an exercise would put a reader off. */
import {
  type Name,
  type Term,
  boundIn,
  equal,
  freeNames,
  postorder,
  subterms,
} from "../../kernel/index.js";
import type { Printer } from "../../notation/index.js";
import type { Problem } from "./posing.js";

/** Characters in a judgment that cost nothing. */
const EASY_WIDTH = 56;
const EASY_NUMBER = 30n;

/** 0 is ideal, and 1 is about one blemish. */
export function ugliness(printer: Printer, { goal, solution }: Problem): number {
  const steps = postorder(solution);
  const widest = Math.max(...steps.map(({ conclusion }) => printer.print(conclusion).length));
  const rules = new Set(steps.map(({ rule }) => rule));
  const parts = subterms(goal);
  const nodes = parts.filter((it) => it.kind === "node");
  const numbers = steps
    .flatMap(({ conclusion }) => subterms(conclusion))
    .filter((it) => it.kind === "int");
  const repeats =
    steps.length - new Set(steps.map(({ conclusion }) => printer.print(conclusion))).size;
  return (
    Math.max(0, widest - EASY_WIDTH) / 15 +
    // What the derivation never looks into is only there to be copied.
    Math.max(0, goal.size - 2 * steps.length) / 6 +
    idleNames(goal) +
    // Such as `x := x` and `a = a`.
    nodes.filter((it) => it.operator.binders.length === 0 && hasTwins(it.args)).length +
    parts.filter((it) => it.kind === "name" && /['\d]$/.test(it.text)).length / 4 +
    (parts.some((it) => it.kind === "int" && it.value < 0n) ? 0.7 : 0) +
    (numbers.some(({ value }) => value > EASY_NUMBER || value < -EASY_NUMBER) ? 2 : 0) +
    (2 * repeats) / steps.length +
    3 * (1 - rules.size / steps.length) +
    // Neither `skip; skip; skip` nor a term without a variable has much to teach.
    2 * (1 - new Set(nodes.map(({ tag }) => tag)).size / nodes.length) +
    (parts.some((it) => it.kind === "name") ? 0 : 1.5)
  );
}

function hasTwins(parts: readonly Term[]): boolean {
  return parts.length === 2 && equal(parts[0], parts[1]);
}

/** Binders that bind nothing or hide another, and free names that occur only once. */
function idleNames(goal: Term): number {
  const occurrences = new Map<Name, number>();
  let idle = 0;
  const visit = (term: Term, scope: readonly Name[]): void => {
    if (term.kind === "name" && !scope.includes(term)) {
      occurrences.set(term, (occurrences.get(term) ?? 0) + 1);
    }
    if (term.kind !== "node") return;
    for (const { at, scope: governed } of term.operator.binders) {
      const used = governed.flatMap((i) => freeNames(term.args[i]));
      const bound = boundIn(term, at);
      idle += bound.filter(
        (x) => !used.includes(x) || scope.includes(x) || free.includes(x),
      ).length;
    }
    term.args.forEach((arg, i) => visit(arg, [...scope, ...boundIn(term, i)]));
  };
  const free = freeNames(goal);
  visit(goal, []);
  return idle + [...occurrences.values()].filter((n) => n === 1).length;
}
