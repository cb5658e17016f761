/** A second opinion on a step, which owes nothing to the kernel's matching or its equality. */
import { inhabits, instantiate, match, relationOf, subterms } from "../../src/kernel/index.js";
import { canBeWritten } from "./exceptions.js";

/** Text that is the same for terms that differ only in bound names and the order within sets. */
export function nameless(term, bound = []) {
  if (term.kind === "int") return String(term.value);
  if (term.kind === "name") {
    return bound.includes(term)
      ? `#${bound.lastIndexOf(term)}`
      : `${term.space.symbol}:${term.text}`;
  }
  const parts = term.args.map((arg, i) => {
    const names = term.operator.binders
      .filter(({ at, scope }) => at === i || scope.includes(i))
      .flatMap(({ at, space }) => subterms(term.args[at]).filter((it) => it.space === space));
    return nameless(arg, [...bound, ...names]);
  });
  return `${term.tag}(${(term.operator.unordered ? parts.sort() : parts).join()})`;
}

/** Text that is the same only for terms with the same names, in the same order. */
export function spelling(term) {
  return term.kind === "node" ? `${term.tag}(${term.args.map(spelling).join()})` : nameless(term);
}

function same(a, b) {
  return a.ground && b.ground && nameless(a) === nameless(b);
}

export function holds(system, { call, result }, θ) {
  return same(instantiate(system, call, θ), instantiate(system, result, θ));
}

export function isWellSorted(system, judgment) {
  const { sorts } = relationOf(system, judgment);
  return sorts.every((sort, i) => inhabits(judgment.args[i], sort)) && canBeWritten(judgment);
}

/** The clauses that the kernel takes `step` for an instance of, each with its assignment. */
export function readings(system, { rule, conclusion, premises }) {
  const claims = premises.map((it) => it.conclusion);
  const clauses = system.rules[conclusion.tag][rule]?.clausesFor(conclusion) ?? [];
  return clauses.flatMap((clause, index) => {
    const result = match(system, clause, conclusion, claims);
    return result.fits ? [{ clause, index, θ: result.θ }] : [];
  });
}

/** The kernel only offers the assignment. Put into the clause, it must give back the step. */
export function isInstance(system, step) {
  const judgments = [step, ...step.premises].map((it) => it.conclusion);
  return readings(system, step).some(({ clause, θ }) => {
    const patterns = [clause.conclusion, ...clause.premises];
    return (
      patterns.length === judgments.length &&
      patterns.every((pattern, i) => same(instantiate(system, pattern, θ), judgments[i])) &&
      clause.metas.every(({ index, sort }) => !θ[index] || inhabits(θ[index], sort)) &&
      clause.where.every((condition) => holds(system, condition, θ))
    );
  });
}
