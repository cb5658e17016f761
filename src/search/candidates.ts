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
  /** Its conclusion gives an output a form, as an introduction rule does. */
  readonly introduces: boolean;
  /** Whether the conclusion asks something of a bound name, so that a goal may need renaming. */
  readonly mayRename: boolean;
  /** The side conditions to start with, and the others, each with the premise that it comes before. */
  readonly conditions: readonly Condition[];
  readonly postponed: readonly (readonly [before: number, Condition])[];
}

/** The rules of one relation. Those of a family are studied for each width that comes up. */
interface Index {
  readonly rules: readonly (readonly [name: string, rule: Rule])[];
  readonly studied: WeakMap<Clause, Candidate>;
  /** All candidates, once it is known that no rule is a family. */
  fixed: readonly Candidate[] | undefined;
}

const indexes = new WeakMap<object, Index>();

/** In the order of the rules, those that do not clash with `goal`. */
export function candidatesFor(
  system: RuleSystem,
  goal: Judgment,
  bindings?: Bindings,
): Candidate[] {
  const index = indexOf(system, goal);
  const candidates: Candidate[] = [];
  for (const it of index.fixed ?? allFor(system, index, bindings?.resolve(goal) ?? goal)) {
    if (passes(it.guards, goal.args)) candidates.push(it);
  }
  return candidates;
}

/** All that the relation of `goal` has, unless one of its rules is a family. */
export function fixedCandidates(
  system: RuleSystem,
  goal: Judgment,
): readonly Candidate[] | undefined {
  const index = indexOf(system, goal);
  if (index.fixed === undefined) allFor(system, index, goal);
  return index.fixed;
}

function indexOf(system: RuleSystem, { tag }: Judgment): Index {
  const rules = system.rules[tag];
  let index = indexes.get(rules);
  if (index === undefined) {
    index = { rules: Object.entries(rules), studied: new WeakMap(), fixed: undefined };
    indexes.set(rules, index);
  }
  return index;
}

function allFor(system: RuleSystem, index: Index, goal: Judgment): Candidate[] {
  const all: Candidate[] = [];
  let isFixed = true;
  for (const [name, rule] of index.rules) {
    const clauses = rule.clausesFor(goal);
    isFixed &&= clauses === rule.shown;
    for (const clause of clauses) {
      let candidate = index.studied.get(clause);
      if (candidate?.rule !== name) {
        index.studied.set(clause, (candidate = study(system, name, clause)));
      }
      all.push(candidate);
    }
  }
  if (isFixed) index.fixed = all;
  return all;
}

export function inputsOf(system: RuleSystem, judgment: Judgment): Term[] {
  const outputs = relationOf(system, judgment)?.outputs ?? [];
  return judgment.args.filter((_, i) => !outputs.includes(i));
}

function study(system: RuleSystem, rule: string, clause: Clause): Candidate {
  const { conclusion } = clause;
  const { sorts, outputs = [] } = relationOf(system, conclusion) ?? {};
  const inPremises = clause.premises.flatMap(metasIn);
  const fresh = clause.where
    .filter(({ call }) => call.fn.asksFresh)
    .map(({ call }) => call.args.flatMap(metasIn));
  return {
    rule,
    clause,
    guards: guardsFor(conclusion.args, sorts),
    fresh,
    loose: inputsOf(system, conclusion)
      .flatMap(metasIn)
      .filter((meta) => meta.sort.kind === "terms" && !inPremises.includes(meta)),
    introduces: outputs.length === 0 || outputs.some((i) => conclusion.args[i].kind !== "meta"),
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
  if (where.length === 0) return { conditions: [], postponed: [] };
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
