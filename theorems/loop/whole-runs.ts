/** The claims about every state of a run, or about its end, that have no proof to run. */
import {
  LARGEST_ARGUMENT,
  ackermannCalls,
  finishedRuns,
  stateOf,
  states,
  typedStateOf,
  typedStates,
} from "../../generators/loop/states.js";
import { equal, integer } from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at, sameKeys } from "../../src/languages/shared/maps.js";
import { systemT } from "../../src/languages/system-t/index.js";
import { theorem } from "../../src/testing/index.js";
import { normalForm } from "../system-t/runs.js";
import { type LoopTrial, costOf, imageOf, runOf, stepsOf } from "./runs.js";

export const determinism = theorem({
  id: "loop.determinism",
  language: L.loop,
  place: "the transition rules",
  statement: "At most one instance of a rule applies to a state. It is tested along whole runs.",
  inputs: states,
  reader: stateOf,
  check({ a, mostSteps }, trial) {
    for (const { conclusion } of runOf(trial, a, mostSteps)) {
      const all = stepsOf(trial, conclusion.args[0]);
      trial.expect(all.length === 1, () =>
        all.map((it) => `${trial.show(it.conclusion)} by ${it.rule}`).join(", and "),
      );
    }
  },
});

export const wellFormedness = theorem({
  id: "loop.well-formedness",
  language: L.loop,
  place: "the conditions on aliasing and backpatching",
  statement:
    "If `a` is well formed and `a ↦ b`, then `b` is well formed and its store has the same variables.",
  inputs: states,
  reader: stateOf,
  check({ a, mostSteps }, trial) {
    for (const { conclusion } of runOf(trial, a, mostSteps)) {
      const [, b] = conclusion.args;
      const fault = L.faultInState(b);
      if (fault !== undefined) {
        trial.refute(`${trial.show(conclusion)}, where ${fault((term) => trial.show(term))}`);
      }
      trial.expect(
        sameKeys(a.args[1], b.args[1]),
        () => `${trial.show(conclusion)} changes the variables`,
      );
    }
  },
});

/** The state that the run of `a` ends in. It ends only if fuel does. */
function lastState(trial: LoopTrial, a: L.State): L.State {
  let last = a;
  for (const { conclusion } of runOf(trial, a, Infinity)) last = conclusion.args[1];
  trial.expect(last.args[0].tag === "end", () => `its run ends at ${trial.show(last)}`);
  return last;
}

export const termination = theorem({
  id: "loop.termination",
  language: L.loop,
  place: "the system IS",
  statement: "A state that has a type reaches some `(ε, μ')`. To run out of fuel refutes nothing.",
  fuel: 3000,
  inputs: typedStates,
  reader: typedStateOf,
  check({ a }, trial) {
    lastState(trial, a);
  },
});

export const agreement = theorem({
  id: "loop.agreement",
  language: L.loop,
  also: [systemT],
  place: "a corollary of the simulation theorem",
  statement:
    "If `a ↦* (ε, μ')`, then `⟦a⟧` reduces to the values of `μ'`, in as many steps as those of `loop.simulation` add up to.",
  inputs: finishedRuns,
  check({ xs, run }, trial) {
    let cost = 0;
    for (let rest = run; rest.rule === "Step"; rest = rest.premises[1]) {
      cost += costOf(rest.premises[0]);
      trial.steps++;
    }
    const [from, to] = run.conclusion.args.map((a) => imageOf(trial.language, xs, a));
    const [last, count] = normalForm(trial, from);
    trial.expect(
      equal(last, to),
      () => `${trial.show(from)} reduces to ${trial.show(last)}, not ${trial.show(to)}`,
    );
    trial.expect(count === cost, () => `${trial.show(from)} takes ${count} steps, not ${cost}`);
  },
});

function a(m: number, n: number): number {
  if (m === 0) return n + 1;
  return n === 0 ? 2 : a(m - 1, a(m, n - 1));
}

export const ackermann = theorem({
  id: "loop.ackermann",
  language: L.loop,
  also: [systemT],
  place: "the example",
  statement: `\`Ack(m, n; r)\` leaves a(m, n) in \`r\`, and its image reduces to a(m, n), where a(0, n) = n + 1, a(m + 1, 0) = 2 and a(m + 1, n + 1) = a(m, a(m + 1, n)). It is tested for all m, n ≤ ${LARGEST_ARGUMENT}.`,
  inputCount: (LARGEST_ARGUMENT + 1) ** 2,
  fuel: 200_000,
  inputs: ackermannCalls,
  check({ a: start, xs, m, n }, trial) {
    const expected = integer(BigInt(a(m, n)));
    const results = [
      at(lastState(trial, start).args[1], xs[0]),
      normalForm(trial, imageOf(trial.language, xs, start))[0],
    ];
    for (const result of results) {
      trial.expect(
        equal(result, expected),
        () => `it gives ${trial.show(result)}, not ${trial.show(expected)}`,
      );
    }
  },
});
