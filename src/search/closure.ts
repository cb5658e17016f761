/** The tactic for a reflexive and transitive closure, whose rules are `Refl` and `Step`. */
import {
  type AnyDerivation,
  type Judgment,
  type Relation,
  type RuleSystem,
  type Rules,
  type Term,
  equal,
  hole,
  inferOrThrow,
  node,
  objection,
} from "../kernel/index.js";
import { type Tactic, type TacticTools, hasRules } from "./strategy.js";
import { TermMap } from "./term-map.js";

/** What is known of a relation that gives a choice of steps. */
export interface Branching {
  /** The rules of which it is known. Under any others, every order of steps is tried. */
  readonly rules: Rules;
  /** Whether one run, which takes the first step offered, reaches `target` if any run does. */
  readonly oneRunDecides: (start: Term, target: Term) => boolean;
  /** Which steps that run takes if it can. */
  readonly prefers?: (next: Term, target: Term) => boolean;
}

/** A way to reach `term`: the last step, and the way to where that step starts. */
interface Run {
  readonly term: Term;
  readonly steps: number;
  readonly last?: { readonly step: AnyDerivation; readonly before: Run };
}

interface Visit {
  readonly run: Run;
  readonly isEnd: boolean;
}

/**
 * Follows `step`, a relation `a → b`, through no term twice.
 * A target with an unknown in it asks for a normal form.
 */
export function closureOf(step: Relation, branching?: Branching): Tactic {
  const tactic: Tactic = function* (goal, tools) {
    const [start, target] = goal.args;
    // A language that extends the syntax has a relation of its own for the same steps.
    const own = tools.system.relations.find(({ tag }) => tag === step.tag) ?? step;
    const stepsFrom = (term: Term): Iterable<AnyDerivation> =>
      tools.solutions(node(own, [term, hole(own.sorts[1])]));
    const all = (term: Term): AnyDerivation[] => (equal(term, target) ? [] : [...stepsFrom(term)]);
    const one = (term: Term): AnyDerivation[] => {
      const offered: AnyDerivation[] = [];
      for (const taken of equal(term, target) ? [] : stepsFrom(term)) {
        if (branching?.prefers?.(taken.conclusion.args[1], target) ?? true) return [taken];
        offered.push(taken);
      }
      return offered.slice(0, 1);
    };

    let visits = explore(start, all, tools);
    if (branching !== undefined) {
      const isDecided =
        hasRules(tools.system, branching.rules) && branching.oneRunDecides(start, target);
      const oneRun = explore(start, one, tools);
      visits = isDecided ? oneRun : alternate(oneRun, visits);
    }
    for (const { run, isEnd } of visits) {
      if (!isEnd) continue;
      const isTarget = equal(run.term, target);
      if ((isTarget || !target.ground) && canEnd(tools.system, goal, run)) {
        yield chain(tools.system, goal, run);
      }
      if (isTarget) return;
      tools.stuck({ kind: "run-ends", steps: run.steps, last: run.term });
    }
  };
  closures.add(tactic);
  return tactic;
}

const closures = new WeakSet<Tactic>();

export function isClosureTactic(tactic: Tactic | undefined): boolean {
  return tactic !== undefined && closures.has(tactic);
}

/** A derivation of the closure `goal` for each term that can be reached, and not only the last. */
export function* everyRun(
  system: RuleSystem,
  goal: Judgment,
  stepsFrom: (term: Term) => readonly AnyDerivation[],
): Iterable<{
  readonly isEnd: boolean;
  readonly derivation: () => AnyDerivation;
  readonly term: Term;
}> {
  for (const { run, isEnd } of explore(goal.args[0], stepsFrom, { stuck: () => undefined })) {
    yield { isEnd, term: run.term, derivation: () => chain(system, goal, run) };
  }
}

/** Each term that can be reached, the nearest first. */
function* explore(
  start: Term,
  stepsFrom: (term: Term) => readonly AnyDerivation[],
  { stuck }: Pick<TacticTools, "stuck">,
): Generator<Visit, void, undefined> {
  const seen = new TermMap<true>();
  seen.add(start, true);
  const runs: Run[] = [{ term: start, steps: 0 }];
  for (const run of runs) {
    const steps = stepsFrom(run.term);
    yield { run, isEnd: steps.length === 0 };
    for (const step of steps) {
      const next = { term: step.conclusion.args[1], steps: run.steps + 1 };
      if (seen.get(next.term)) {
        stuck({ kind: "run-repeats", steps: next.steps, last: next.term });
        continue;
      }
      seen.add(next.term, true);
      runs.push({ ...next, last: { step, before: run } });
    }
  }
}

/** One run may go on for ever, and all runs together take long to get far: so each takes a turn. */
function* alternate<T>(a: Iterator<T, void>, b: Iterator<T, void>): Generator<T, void, undefined> {
  const going = [a, b];
  for (let turn = going.shift(); turn !== undefined; turn = going.shift()) {
    const next = turn.next();
    if (next.done) continue;
    yield next.value;
    going.push(turn);
  }
}

/** A mutant's step may lead to a state that is not well formed, of which nothing can be derived. */
function canEnd(system: RuleSystem, goal: Judgment, { term }: Run): boolean {
  return objection(system, "Refl", node(goal.operator, [term, term]), [])?.reason !== "unmet";
}

function chain(system: RuleSystem, goal: Judgment, run: Run): AnyDerivation {
  const from = (term: Term): Judgment => node(goal.operator, [term, run.term]);
  let rest = inferOrThrow(system, "Refl", from(run.term), []);
  for (let link = run.last; link !== undefined; link = link.before.last) {
    rest = inferOrThrow(system, "Step", from(link.before.term), [link.step, rest]);
  }
  return rest;
}
