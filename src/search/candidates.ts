/** Which clauses are worth trying on a goal, and what a search needs to know of each. */
import {
  type Clause,
  type Condition,
  type Judgment,
  type Meta,
  type RuleSystem,
  type Term,
  argsUnder,
  metasIn,
  relationOf,
} from "../kernel/index.js";
import { alternativesOf, anything } from "./bindings.js";

export interface Candidate {
  readonly rule: string;
  readonly clause: Clause;
  /** For each side condition that wants a new name: that name, then what it must be new to. */
  readonly fresh: readonly (readonly Meta[])[];
  /** The inputs that no premise looks at, such as `e1` in a rule that steps `e2`. */
  readonly loose: readonly Meta[];
  /** The side conditions to start with, and the others, each with the premise that it comes before. */
  readonly conditions: readonly Condition[];
  readonly postponed: readonly (readonly [before: number, Condition])[];
}

const studied = new WeakMap<Clause, Candidate>();

/** In the order of the rules, those that do not clash with `goal`. */
export function candidatesFor(system: RuleSystem, goal: Judgment): Candidate[] {
  const candidates: Candidate[] = [];
  const rules = system.rules[goal.tag];
  for (const rule in rules) {
    for (const clause of rules[rule].clausesFor(goal)) {
      if (clause.conclusion.args.some((pattern, i) => clashes(pattern, goal.args[i]))) continue;
      let candidate = studied.get(clause);
      if (candidate?.rule !== rule) studied.set(clause, (candidate = study(system, rule, clause)));
      candidates.push(candidate);
    }
  }
  return candidates;
}

export function inputsOf(system: RuleSystem, judgment: Judgment): Term[] {
  const outputs = relationOf(system, judgment)?.outputs ?? [];
  return judgment.args.filter((_, i) => !outputs.includes(i));
}

function study(system: RuleSystem, rule: string, clause: Clause): Candidate {
  const inPremises = clause.premises.flatMap(metasIn);
  return {
    rule,
    clause,
    ...scheduled(clause),
    fresh: clause.where
      .filter(({ call }) => call.fn.asksFresh)
      .map(({ call }) => call.args.flatMap(metasIn)),
    loose: inputsOf(system, clause.conclusion)
      .flatMap(metasIn)
      .filter((meta) => meta.sort.kind === "terms" && !inPremises.includes(meta)),
  };
}

export function scheduled({
  premises,
  where,
}: Pick<Clause, "premises" | "where">): Pick<Candidate, "conditions" | "postponed"> {
  const firstUse = ({ call }: Condition): number => {
    const made = metasIn(call.args[0]);
    const index = premises.findIndex((it) => metasIn(it).some((meta) => made.includes(meta)));
    return index < 0 ? premises.length : index;
  };
  return {
    conditions: where.filter(({ call }) => !call.fn.isPostponed),
    postponed: where.filter(({ call }) => call.fn.isPostponed).map((it) => [firstUse(it), it]),
  };
}

/** Whether `term` can be seen not to match `pattern` without unifying them. */
export function clashes(pattern: Term, term: Term): boolean {
  if (term.kind === "meta" || pattern.kind === "call") return false;
  if (pattern.kind === "meta") {
    return (
      pattern.sort !== anything &&
      !alternativesOf(pattern.sort).some((it) => {
        if (it.kind === "integers") return term.kind === "int";
        if (it.kind === "names") return term.kind === "name";
        return term.kind === "node" && term.operator === it.operator;
      })
    );
  }
  if (pattern.kind !== "node") {
    return term.kind === "node" ? !term.operator.successor : term.kind !== pattern.kind;
  }
  const args = argsUnder(pattern.operator, term);
  if (args?.length !== pattern.args.length) return true;
  return !pattern.operator.unordered && pattern.args.some((arg, i) => clashes(arg, args[i]));
}
