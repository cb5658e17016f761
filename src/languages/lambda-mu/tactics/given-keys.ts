/**
 * A step may give any unused name to the binder that it consumes, and that name is then a key. So
 * where a goal spells out the keys of its last state, the run has to pick its names to suit.
 */
import {
  type AnyDerivation,
  type Judgment,
  type Name,
  type Term,
  boundIn,
  boundNames,
  equal,
  freeNames,
  freshNames,
  hole,
  infer,
  inhabits,
  isDerivation,
  rename,
  renameFree,
} from "../../../kernel/index.js";
import {
  type Fuel,
  type Strategy,
  type Tactic,
  type TacticTools,
  closureOf,
  everyRun,
} from "../../../search/index.js";
import { chained, stepsIn } from "../../shared/closure.js";
import { type State, type Steps, isFinal, reaches, sorts, state, steps } from "../syntax.js";

type Step = AnyDerivation & { readonly conclusion: Steps };
type Renaming = ReadonlyMap<Name, Name>;

const isStep = (it: unknown): it is Step => isDerivation(it) && it.conclusion.operator === steps;
const stepFrom = (σ: State): Steps => steps(σ, hole(sorts.σ));
const namesKeys = ({ args: [, target] }: Judgment): boolean => freeNames(target).length > 0;

export const stepping: Strategy = {
  when: namesKeys,
  *tactic({ args: [start, target] }, tools) {
    if (!inhabits(start, sorts.σ)) return;
    const step = tools.answer(stepFrom(start));
    if (step === undefined) return;
    if (equal(step.conclusion.args[1], target)) yield step;
    else yield runToward(start, 1, target, tools)?.[0] ?? step;
  },
};

const toTheEnd = closureOf(steps);

/** Where a final state is wanted and the run is stuck, the step that fails says why. */
const underOwnNames: Tactic = function* (goal, tools) {
  for (const run of toTheEnd(goal, tools)) {
    const last = run.conclusion.args[1];
    if (isFinal(last) || !isFinal(goal.args[1])) yield run;
    else if (inhabits(last, sorts.σ)) tools.answer(stepFrom(last));
  }
};

const underGivenNames: Tactic = function* (goal, tools) {
  const [start, target] = goal.args;
  if (!inhabits(start, sorts.σ)) return;
  const stepsFrom = (σ: Term): AnyDerivation[] =>
    inhabits(σ, sorts.σ) ? [...tools.solutions(stepFrom(σ))] : [];
  for (const { term, isEnd, derivation } of everyRun(tools.system, goal, stepsFrom)) {
    // A hash takes no account of names. A target with a `?` in it asks for the last state.
    if (!isEnd && !(target.ground && term.hash === target.hash)) continue;
    const own = stepsIn(derivation()).filter(isStep);
    const run = equal(term, target) ? own : runToward(start, own.length, target, tools);
    if (run !== undefined) {
      yield chained(tools.system, reaches, start, run);
      return;
    }
    if (isEnd) tools.stuck({ kind: "run-ends", steps: own.length, last: term });
  }
};

export const running: Strategy = {
  tactic: (goal, tools) => (namesKeys(goal) ? underGivenNames : underOwnNames)(goal, tools),
};

/**
 * `length` steps from `start` to `target`, under any names. Every such run is a renaming of the one
 * that uses no name twice, and the last state of that one shows which renaming it must be.
 */
function runToward(
  start: State,
  length: number,
  target: Term,
  tools: TacticTools,
): Step[] | undefined {
  const given = [...freeNames(start), ...freeNames(target)];
  const madeUp: Name[] = [];
  const states = [start];
  const rules: string[] = [];
  for (const σ of states) {
    if (rules.length === length) break;
    const step = tools.answer(stepFrom(withNewBinder(σ, given, madeUp)));
    if (!isStep(step)) return undefined;
    rules.push(step.rule);
    states.push(step.conclusion.args[1]);
  }

  const aligner = new Aligner(madeUp, tools.fuel);
  for (const ρ of aligner.renamings(states[length], target, [], new Map())) {
    if (target.ground && !equal(renameFree(states[length], ρ), target)) continue;
    const named = states.map((σ) => renameFree(σ, ρ));
    const run = rules.map((rule, i) =>
      infer(tools.system, rule, steps(named[i], named[i + 1]), []),
    );
    if (run.every(isStep)) return run;
  }
  return undefined;
}

/** `σ` with a new name for the binder at its head, if it has one. That name is added to `madeUp`. */
function withNewBinder(σ: State, given: readonly Name[], madeUp: Name[]): State {
  const [head, ...rest] = σ.args;
  if (head.kind === "name") return σ;
  const names = freshNames(boundNames(head), [...given, ...madeUp]);
  madeUp.push(...names.flat());
  return state(rename(head, names) ?? head, ...rest);
}

/** Lays one state over another, to see what the names that were made up would have to become. */
class Aligner {
  constructor(
    private readonly madeUp: readonly Name[],
    private readonly fuel: Fuel,
  ) {}

  /** The extensions of `ρ` that may take `found` to `wanted`. Bound names are not compared. */
  *renamings(found: Term, wanted: Term, bound: readonly Name[], ρ: Renaming): Iterable<Renaming> {
    this.fuel.visit();
    if (wanted.ground && found.hash !== wanted.hash) return;
    if (wanted.kind === "meta") yield ρ;
    if (found.kind === "name" && wanted.kind === "name") {
      if (bound.includes(found)) yield ρ;
      else if (this.madeUp.includes(found) && !ρ.has(found)) yield new Map(ρ).set(found, wanted);
      else if ((ρ.get(found) ?? found) === wanted) yield ρ;
    }
    if (found.kind !== "node" || wanted.kind !== "node") return;
    if (found.operator !== wanted.operator || found.args.length !== wanted.args.length) return;
    const parts = found.args.map((arg, i) => [arg, [...bound, ...boundIn(found, i)]] as const);
    yield* this.pairing(parts, wanted.args, found.operator.unordered, ρ);
  }

  private *pairing(
    parts: readonly (readonly [Term, bound: readonly Name[]])[],
    partners: readonly Term[],
    inAnyOrder: boolean,
    ρ: Renaming,
  ): Iterable<Renaming> {
    if (parts.length === 0) yield ρ;
    for (const i of inAnyOrder ? partners.keys() : partners.slice(0, 1).keys()) {
      const [[part, bound], ...others] = parts;
      for (const ρʹ of this.renamings(part, partners[i], bound, ρ)) {
        yield* this.pairing(others, partners.toSpliced(i, 1), inAnyOrder, ρʹ);
      }
    }
  }
}
