/**
 * Evaluation whose outputs are given. The rules leave the new locations open, so: run once, find
 * how the run's locations must be renamed, and run again making those choices.
 */
import {
  type AnyDerivation,
  type Judgment,
  type Sort,
  type Term,
  hole,
  inhabits,
  mapArgs,
} from "../../../kernel/index.js";
import { GaveUp, type Policy, type Strategy, plain } from "../../../search/index.js";
import { type AnyStore, isNew } from "../allocation.js";
import { type Relocation, relocated, relocations } from "../relocation.js";
import { type Result, results } from "../terms.js";

export interface Evaluation<S extends AnyStore> {
  readonly stores: Sort<S>;
  /** The places of the judgment. */
  readonly before: number;
  readonly result: number;
  readonly after: number;
  /** What two stores are compared as, where the rules have more choices than of locations. */
  readonly canonical?: (store: S) => S;
  /** The policy that makes those other choices so that the `run`, relocated, ends in `wanted`. */
  readonly steer?: (run: AnyDerivation, π: Relocation, wanted: S) => Policy;
}

export function givenOutputs<S extends AnyStore>(evaluation: Evaluation<S>): Strategy {
  const { stores, before, result, after, canonical = (store: S): S => store, steer } = evaluation;
  const outputs = (goal: Judgment): Term[] => [goal.args[result], goal.args[after]];
  return {
    when: (goal) => outputs(goal).some((it) => it.kind !== "meta"),
    *tactic(goal, { answer, fuel, stuck }) {
      const question = mapArgs(goal, (arg, i) => {
        if (i === result) return hole(results.sort, i);
        return i === after ? hole(stores, i) : arg;
      });
      const chosen: Result[] = [];
      const run = answer(
        question,
        allocating(plain, (v) => {
          chosen.push(v);
          return v;
        }),
      );
      if (run === undefined) return;

      const storeIn = (term: Term): S | undefined => (inhabits(term, stores) ? term : undefined);
      const resultIn = (term: Term): Result | undefined =>
        inhabits(term, results.sort) ? term : undefined;
      const [start, end, wantedEnd] = [
        goal.args[before],
        run.conclusion.args[after],
        goal.args[after],
      ].map(storeIn);
      const [v, wantedV] = [run.conclusion.args[result], goal.args[result]].map(resultIn);
      if (!start || !end || !v) return;

      const found = { v, store: canonical(end) };
      const wanted = { v: wantedV, store: wantedEnd && canonical(wantedEnd) };
      for (const π of relocations(start, found, wanted, () => fuel.burn(1))) {
        const queue = chosen.map((it) => relocated(it, π));
        const policy = wantedEnd && steer ? steer(run, π, wantedEnd) : plain;
        const replay = answer(
          question,
          allocating(policy, (least) => queue.shift() ?? least),
        );
        if (replay !== undefined) yield replay;
      }
      if (outputs(goal).some((it) => it.kind !== "meta" && !it.ground)) {
        throw new GaveUp("a `?` is best put for a whole result or a whole store");
      }
      stuck({
        kind: "told",
        why: () => "the run ends otherwise, whichever new locations it takes",
      });
    },
  };
}

/** `policy`, with `choose` given the least new locations and asked which to take. */
function allocating(policy: Policy, choose: (least: Result) => Result): Policy {
  return {
    ...policy,
    arrange(proposals, of) {
      if (of.tag !== isNew.tag) return policy.arrange(proposals, of);
      return proposals.map(([v, ...rest]) => [inhabits(v, results.sort) ? choose(v) : v, ...rest]);
    },
  };
}
