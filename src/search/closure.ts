/** The tactic for a reflexive and transitive closure, whose rules are `Refl` and `Step`. */
import {
  type AnyDerivation,
  type Relation,
  type Term,
  equal,
  hole,
  inferOrThrow,
  node,
} from "../kernel/index.js";
import type { Tactic } from "./strategy.js";
import { TermMap } from "./term-map.js";

/** A way to reach `term`: the last step, and the way to where that step starts. */
interface Run {
  readonly term: Term;
  readonly steps: number;
  readonly last?: { readonly step: AnyDerivation; readonly before: Run };
}

/**
 * Follows `step`, a relation `a → b`, depth first and through no term twice.
 * A target with an unknown in it asks for a normal form.
 */
export function closureOf(step: Relation): Tactic {
  const unknown = hole(step.sorts[1]);
  return function* (goal, { system, solutions, stuck }) {
    const [start, target] = goal.args;
    const chain = (run: Run): AnyDerivation => {
      const from = (term: Term): typeof goal => node(goal.operator, [term, run.term]);
      let rest = inferOrThrow(system, "Refl", from(run.term), []);
      for (let link = run.last; link !== undefined; link = link.before.last) {
        rest = inferOrThrow(system, "Step", from(link.before.term), [link.step, rest]);
      }
      return rest;
    };

    const seen = new TermMap<true>();
    seen.add(start, true);
    const runs: Run[] = [{ term: start, steps: 0 }];
    for (let run = runs.pop(); run !== undefined; run = runs.pop()) {
      if (equal(run.term, target)) {
        yield chain(run);
        return;
      }
      const steps = [...solutions(node(step, [run.term, unknown]))];
      if (steps.length === 0 && !target.ground) yield chain(run);
      if (steps.length === 0) stuck({ kind: "run-ends", steps: run.steps, last: run.term });
      for (const taken of steps.reverse()) {
        const next = { term: taken.conclusion.args[1], steps: run.steps + 1 };
        if (seen.get(next.term)) {
          stuck({ kind: "run-repeats", steps: next.steps, last: next.term });
          continue;
        }
        seen.add(next.term, true);
        runs.push({ ...next, last: { step: taken, before: run } });
      }
    }
  };
}
