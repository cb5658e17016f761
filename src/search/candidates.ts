/** Which clauses are worth trying on a goal, and what a search needs to know of each. */
import {
  type Clause,
  type Condition,
  type Judgment,
  type Meta,
  type Rule,
  type RuleSystem,
  type Term,
  metasIn,
  relationOf,
  subterms,
} from "../kernel/index.js";
import type { Bindings } from "./bindings.js";
import { type Guard, guardsFor, passes } from "./guards.js";

export interface Candidate {
  readonly rule: string;
  readonly clause: Clause;
  readonly guards: readonly Guard[];
  /** For each side condition that wants a new name: that name, then what it must be new to. */
  readonly fresh: readonly (readonly Meta[])[];
  /** The inputs that no premise looks at, such as `e1` in a rule that steps `e2`. */
  readonly loose: readonly Meta[];
  /** Whether the conclusion asks something of a bound name, so that a goal may need renaming. */
  readonly mayRename: boolean;
  /** The side conditions to start with, and the others, each with the premise that it comes before. */
  readonly conditions: readonly Condition[];
  readonly postponed: readonly (readonly [before: number, Condition])[];
}

/** A rule, with the clauses of it that have come up. A family has some for each width. */
interface Entry {
  readonly name: string;
  readonly rule: Rule;
  shown: readonly Candidate[] | undefined;
  readonly others: WeakMap<Clause, Candidate>;
}

const indexes = new WeakMap<object, readonly Entry[]>();

/** In the order of the rules, those that do not clash with `goal`. */
export function candidatesFor(
  system: RuleSystem,
  goal: Judgment,
  bindings?: Bindings,
): Candidate[] {
  const candidates: Candidate[] = [];
  let resolved: Judgment | undefined;
  for (const entry of indexOf(system.rules[goal.tag])) {
    const { name, rule, others } = entry;
    const clauses = rule.clausesFor(resolved ?? goal);
    if (clauses === rule.shown) {
      entry.shown ??= clauses.map((clause) => study(system, name, clause));
      for (const it of entry.shown) if (passes(it.guards, goal.args)) candidates.push(it);
      continue;
    }
    resolved ??= bindings?.resolve(goal) ?? goal;
    for (const clause of rule.clausesFor(resolved)) {
      let candidate = others.get(clause);
      if (candidate === undefined) others.set(clause, (candidate = study(system, name, clause)));
      if (passes(candidate.guards, goal.args)) candidates.push(candidate);
    }
  }
  return candidates;
}

function indexOf(rules: Readonly<Record<string, Rule>>): readonly Entry[] {
  let index = indexes.get(rules);
  if (index === undefined) {
    index = Object.entries(rules).map(([name, rule]) => ({
      name,
      rule,
      shown: undefined,
      others: new WeakMap(),
    }));
    indexes.set(rules, index);
  }
  return index;
}

export function inputsOf(system: RuleSystem, judgment: Judgment): Term[] {
  const outputs = relationOf(system, judgment)?.outputs ?? [];
  return judgment.args.filter((_, i) => !outputs.includes(i));
}

function study(system: RuleSystem, rule: string, clause: Clause): Candidate {
  const { conclusion } = clause;
  const inPremises = clause.premises.flatMap(metasIn);
  const fresh = clause.where
    .filter(({ call }) => call.fn.asksFresh)
    .map(({ call }) => call.args.flatMap(metasIn));
  return {
    rule,
    clause,
    guards: guardsFor(conclusion.args, relationOf(system, conclusion)?.sorts),
    fresh,
    loose: inputsOf(system, conclusion)
      .flatMap(metasIn)
      .filter((meta) => meta.sort.kind === "terms" && !inPremises.includes(meta)),
    mayRename: !bindsFreely(
      conclusion,
      fresh.map(([name]) => name),
    ),
    ...scheduled(clause),
  };
}

/** Whether each binder of `pattern` is a metavariable that is matched nowhere else, and is not `fresh`. */
function bindsFreely(pattern: Term, fresh: readonly Term[]): boolean {
  const matched = (term: Term): Term[] =>
    term.kind === "node" ? [term, ...term.args.flatMap(matched)] : [term];
  const parts = matched(pattern);
  const isFree = (name: Term): boolean =>
    name.kind === "meta" &&
    !fresh.includes(name) &&
    parts.indexOf(name) === parts.lastIndexOf(name);
  return subterms(pattern).every(
    (part) =>
      part.kind !== "node" || part.operator.binders.every(({ at }) => isFree(part.args[at])),
  );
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
