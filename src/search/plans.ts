/** Finds out which relations are defined by recursion on their inputs, and how to follow their rules. */
import {
  type Condition,
  type Judgment,
  type Meta,
  type Relation,
  type Term,
  hasBinder,
  hasCall,
  metasIn,
  relationOf,
  subterms,
} from "../kernel/index.js";
import { type Candidate, fixedCandidates, inputsOf } from "./candidates.js";
import type { Searchable } from "./strategy.js";

export interface Recursion {
  /** The places of the arguments. */
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly plans: readonly Plan[];
}

/** A clause, as the things to do in turn once the inputs of its conclusion have been matched. */
export interface Plan {
  readonly candidate: Candidate;
  readonly tasks: readonly Task[];
}

type Task = Condition | { readonly premise: Judgment; readonly by: Recursion };

const known = new WeakMap<Searchable, Map<string, Recursion | null>>();

/** Nothing, for a relation that needs the full search. */
export function recursionFor(system: Searchable, goal: Judgment): Recursion | null {
  let table = known.get(system);
  if (table === undefined) known.set(system, (table = new Map<string, Recursion | null>()));
  const found = table.get(goal.tag);
  if (found !== undefined) return found;
  // Relations that need each other find this, and are left to the search.
  table.set(goal.tag, null);
  const relation = relationOf(system, goal);
  const recursion = relation ? study(system, relation, goal) : null;
  table.set(goal.tag, recursion);
  return recursion;
}

function study(system: Searchable, relation: Relation, goal: Judgment): Recursion | null {
  const candidates = fixedCandidates(system, goal);
  if (system.strategies?.[goal.tag] !== undefined || candidates === undefined) return null;
  const { sorts, outputs } = relation;
  const plans: Plan[] = [];
  const inputs = [...sorts.keys()].filter((i) => !outputs.includes(i));
  const recursion = { inputs, outputs, plans };
  for (const candidate of candidates) {
    const tasks = tasksOf(system, candidate, recursion);
    if (tasks === undefined) return null;
    plans.push({ candidate, tasks });
  }
  return recursion;
}

function tasksOf(system: Searchable, candidate: Candidate, self: Recursion): Task[] | undefined {
  const { conclusion, premises, where } = candidate.clause;
  if (candidate.fresh.length > 0) return undefined;
  const bound = new Set<Meta>();
  const isKnown = (term: Term): boolean => metasIn(term).every((it) => bound.has(it));
  /** Whether a term can be matched against `pattern` with nothing to rename, reorder or solve. */
  const binds = (pattern: Term, isUnderBinder = false): boolean => {
    if (pattern.kind === "call") return false;
    if (pattern.kind === "meta") {
      const isRepeated = bound.has(pattern);
      bound.add(pattern);
      return !isRepeated || (!isUnderBinder && !hasBinder(conclusion));
    }
    if (pattern.kind !== "node" || pattern.ground) return true;
    const { unordered, successor, binders } = pattern.operator;
    if (unordered || successor || binders.some(({ at }) => pattern.args[at].ground)) return false;
    return pattern.args.every((it) => binds(it, isUnderBinder || binders.length > 0));
  };

  const tasks: Task[] = [];
  let waiting = where;
  const doConditions = (): boolean => {
    const ready = waiting.find(({ call }) => isKnown(call));
    if (ready === undefined) return true;
    waiting = waiting.filter((it) => it !== ready);
    tasks.push(ready);
    return binds(ready.result) && doConditions();
  };

  const given = inputsOf(system, conclusion);
  if (!given.every((it) => binds(it)) || !doConditions()) return undefined;
  for (const premise of premises) {
    const asked = inputsOf(system, premise);
    const isOwn = premise.tag === conclusion.tag;
    const by = isOwn ? self : recursionFor(system, premise);
    if (by === null || !asked.every((it) => isKnown(it) && !hasCall(it))) return undefined;
    if (isOwn && !isSmaller(asked, given)) return undefined;
    tasks.push({ premise, by });
    if (!by.outputs.every((i) => binds(premise.args[i])) || !doConditions()) return undefined;
  }
  return waiting.length === 0 && isKnown(conclusion) ? tasks : undefined;
}

/** Whether `asked` has fewer nodes than `given`, whatever their metavariables stand for. */
function isSmaller(asked: readonly Term[], given: readonly Term[]): boolean {
  const [few, many] = [asked.flatMap(subterms), given.flatMap(subterms)];
  const count = (parts: readonly Term[], meta: Term): number =>
    parts.filter((it) => it === meta).length;
  return (
    few.length < many.length &&
    few.every((it) => it.kind !== "meta" || count(few, it) <= count(many, it))
  );
}
