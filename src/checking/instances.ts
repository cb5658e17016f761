/** The instances of one rule that fit judgments with unknowns. No premise is derived. */
import {
  type Judgment,
  type Meta,
  type Metafunction,
  type Name,
  type RuleSystem,
  type Term,
  freeNames,
  objection,
} from "../kernel/index.js";
import { Backtracker, FAIL, type Step } from "../search/backtracking.js";
import type { Bindings } from "../search/bindings.js";
import { type Candidate, candidatesFor } from "../search/candidates.js";
import { type Constraint, Constraints, type Site } from "../search/constraints.js";
import { general } from "../search/index.js";

/** A conclusion and then its premises. What a rule leaves open in them is a metavariable. */
export type Instance = readonly Judgment[];

export interface Pattern {
  readonly rule: string;
  readonly conclusion: Judgment;
  /** Missing where any will do. */
  readonly premises?: readonly Judgment[];
  /** Whether to make up what the rule wants new, such as a location. Any other would do as well. */
  readonly suggests: boolean;
  /** What a name that is made up must not occur in. */
  readonly context: readonly Term[];
}

export const MOST_INSTANCES = 24;

/** The first few. It leaves `bindings` as they were, and throws `GaveUp`. */
export function instancesOf(system: RuleSystem, bindings: Bindings, pattern: Pattern): Instance[] {
  const { rule, premises } = pattern;
  const candidates = candidatesFor(system, pattern.conclusion).filter(
    (it) => it.rule === rule && (!premises || premises.length === it.clause.premises.length),
  );
  const search = new Backtracker<Instance>(bindings);
  const constraints = new Constraints(system, bindings, search, general);
  constraints.avoid(pattern.context, []);

  const found: Instance[] = [];
  const mark = bindings.mark();
  try {
    const first = search.choose(candidates, (it) => fit(bindings, constraints, it, pattern));
    for (const instance of search.run(first)) {
      const [conclusion, ...above] = instance;
      const isWhole = instance.every((it) => it.ground);
      if (isWhole && objection(system, rule, conclusion, above) !== undefined) continue;
      if (found.push(instance) === MOST_INSTANCES) break;
    }
  } finally {
    bindings.undo(mark);
  }
  return found;
}

/** A side condition or a call whose inputs are not known yet counts as met. */
function fit(
  bindings: Bindings,
  constraints: Constraints<Instance>,
  { rule, clause, fresh, conditions, postponed }: Candidate,
  { conclusion: goal, premises: written, suggests }: Pattern,
): Step<Instance> {
  const values = clause.metas.map(({ sort }) => bindings.variable(sort));
  const namesIn = ({ index }: Meta): readonly Name[] => freeNames(bindings.resolve(values[index]));
  for (const [name] of fresh) {
    const others = fresh.filter(([it]) => it === name).flatMap((it) => it.slice(1));
    values[name.index].avoids = () => others.flatMap(namesIn);
  }

  const site: Site = { rule, values, goal, fail: () => FAIL, postponed };
  const waiting: Constraint[] = [];
  const conclusion = constraints.instance(clause.conclusion, site, waiting);
  for (const condition of conditions) constraints.post(condition, site, waiting);
  const premises = clause.premises.map((it) => constraints.instance(it, site, waiting));
  for (const [before, condition] of postponed) {
    const isDue = before === 0 || written?.slice(0, before).every((it) => it.ground);
    if (isDue) constraints.post(condition, site, waiting);
  }
  // The premises come first, as they may say what a bound variable is called.
  const fits =
    (written ?? []).every((it, i) => bindings.unify(premises[i], it)) &&
    bindings.unify(conclusion, goal);
  if (!fits) return FAIL;
  return constraints.discharge(
    waiting.map((it) => patient(bindings, it, suggests)),
    () => false,
    () => ({ found: [goal, ...premises].map((it) => bindings.resolve(it)) }),
  );
}

/** A search drops a proposal that it cannot test at once. Here its unknowns may yet be filled in. */
function patient(bindings: Bindings, constraint: Constraint, suggests: boolean): Constraint {
  const { written, result } = constraint;
  const { fn } = written.call;
  const meet: Metafunction["meet"] = (args, supply, system) => {
    const proposals = fn.solve?.(args, bindings.resolve(result));
    const isPartial = proposals?.some((proposal) => proposal.some((it) => !it.ground));
    return fn.meet?.(args, supply, system) ?? (isPartial ? proposals : undefined);
  };
  const changed = { ...fn, meet, ...(suggests ? {} : { suggest: undefined }) };
  return { ...constraint, written: { ...written, call: { ...written.call, fn: changed } } };
}
