/**
 * Some relations are defined by recursion on their inputs, as small steps mostly are. Matching alone
 * derives them, several times faster than unification, and gives the same answers in the same order.
 */
import {
  type AnyDerivation,
  type Judgment,
  type Term,
  infer,
  instantiate,
  isDerivation,
  matchesLiterally,
  node,
} from "../kernel/index.js";
import { type Fuel, refuseIfHuge } from "./fuel.js";
import { passes } from "./guards.js";
import { NONE, appended } from "./lists.js";
import { type Plan, type Recursion, recursionFor } from "./plans.js";
import type { Searchable } from "./strategy.js";

type Values = (Term | undefined)[];

/** Deeper inputs are left to the search, which does not use the call stack. */
const DEEPEST = 200;

/**
 * The derivations that have the inputs of `goal`, among them all that have its outputs too.
 * Nothing, if `goal` needs the full search. Throws `GaveUp`.
 */
export function recursively(
  system: Searchable,
  goal: Judgment,
  fuel: Fuel,
): readonly AnyDerivation[] | undefined {
  const recursion = recursionFor(system, goal);
  if (recursion === null || goal.depth > DEEPEST) return undefined;
  for (const i of recursion.inputs) if (!goal.args[i].ground) return undefined;
  return recurse(system, recursion, goal.args, fuel);
}

function recurse(
  system: Searchable,
  { inputs, outputs, plans }: Recursion,
  goal: readonly Term[],
  fuel: Fuel,
): readonly AnyDerivation[] {
  let found: readonly AnyDerivation[] = NONE;
  for (const plan of plans) {
    const { guards, clause } = plan.candidate;
    if (!passes(guards, goal)) continue;
    const θ: Values = new Array<undefined>(clause.metas.length);
    if (!matchesAt(inputs, clause.conclusion, goal, θ)) continue;
    fuel.burn(1);
    const attempt = { system, plan, outputs, goal, fuel, found };
    follow(attempt, 0, θ, NONE);
    ({ found } = attempt);
  }
  return found;
}

interface Attempt extends Pick<Recursion, "outputs"> {
  readonly system: Searchable;
  readonly plan: Plan;
  readonly goal: readonly Term[];
  readonly fuel: Fuel;
  found: readonly AnyDerivation[];
}

function follow(
  attempt: Attempt,
  done: number,
  θ: Values,
  premises: readonly AnyDerivation[],
): void {
  const { system, plan, outputs, goal, fuel } = attempt;
  if (done === plan.tasks.length) {
    const { rule, clause } = plan.candidate;
    const { operator, args: patterns } = clause.conclusion;
    const args = goal.slice();
    for (const i of outputs) args[i] = computed(system, patterns[i], θ);
    const conclusion = node(operator, args);
    const derivation = conclusion.ground && infer(system, rule, conclusion, premises);
    if (isDerivation(derivation)) attempt.found = appended(attempt.found, derivation);
    return;
  }
  const task = plan.tasks[done];
  if ("call" in task) {
    const result = computed(system, task.call, θ);
    const isMet = result.ground && matchesLiterally(task.result, result, θ);
    if (isMet) follow(attempt, done + 1, θ, premises);
    return;
  }
  const { premise, by } = task;
  const asked = premise.args.slice();
  for (const i of by.inputs) asked[i] = instantiate(system, asked[i], θ);
  const answers = recurse(system, by, asked, fuel);
  for (const answer of answers) {
    const own = answers.length > 1 ? θ.slice() : θ;
    if (!matchesAt(by.outputs, premise, answer.conclusion.args, own)) continue;
    follow(attempt, done + 1, own, appended(premises, answer));
  }
}

function computed(system: Searchable, pattern: Term, θ: Values): Term {
  const term = instantiate(system, pattern, θ);
  refuseIfHuge(term);
  return term;
}

function matchesAt(
  places: readonly number[],
  pattern: Judgment,
  args: readonly Term[],
  θ: Values,
): boolean {
  for (const i of places) if (!matchesLiterally(pattern.args[i], args[i], θ)) return false;
  return true;
}
