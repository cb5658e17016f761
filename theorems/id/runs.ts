/** The theorems about what a typed program computes, and those about the slides' examples. */
import { numeralFor } from "../../generators/fd/indices.js";
import { ACKERMANN_CALLS } from "../../generators/fd/inputs.js";
import {
  CONTROL_OPERATORS,
  ackermannCalls,
  closedPrograms,
  controlOperators,
  language,
  wadlerExample,
} from "../../generators/id/inputs.js";
import {
  type Name,
  type Term,
  equal,
  hole,
  impossible,
  inhabits,
  name,
} from "../../src/kernel/index.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import { stepsIn } from "../../src/languages/shared/closure.js";
import { at } from "../../src/languages/shared/maps.js";
import { type Trial, theorem, withAsPrinted } from "../../src/testing/index.js";
import { expectAccepted } from "../fd/claims.js";

/** Claims that the run of `a` ends, with those values in those variables. */
function expectResults(
  trial: Trial<I.IdRules>,
  a: L.State,
  results: readonly (readonly [Name, Term])[],
): void {
  const run = trial.attemptIn(trial.language, I.evaluates(a, hole(I.stores.sort)));
  if (run === undefined) trial.refute(`the run of ${trial.show(a)} ends in no store of numbers`);
  const steps = stepsIn(run.premises[0]);
  trial.steps += steps.length;
  trial.note(
    "jumps",
    steps.some(({ rule }) => rule === "Throw"),
  );
  trial.note(
    "loops",
    steps.some(({ rule }) => rule === "Rec-Succ"),
  );
  for (const [y, expected] of results) {
    const last = at(run.conclusion.args[1], y);
    trial.expect(
      equal(last, expected),
      () =>
        `from ${trial.show(a.args[1])} it ends with ${trial.show(last)} in ${y.text}, not ${trial.show(expected)}`,
    );
  }
}

export const [representation, representationAsPrinted] = withAsPrinted(
  {
    id: "id.representation",
    language,
    place: "the representation theorem for ID",
    statement:
      "If a closed program gives `x` the type `nat(n)`, and `n` is closed and rewrites to a numeral, then it ends with that numeral in `x`. So a procedure of type `proc ∀n (in nat(n); out nat(f(n)))` computes `f`. It may use labels and jumps.",
    fuel: 20_000,
    inputs: closedPrograms,
    check({ given: [typing], store, promised }, trial) {
      expectResults(trial, L.state(typing.conclusion.args[1], store), promised);
    },
  },
  {
    statement: "The same, where T-Proc starts outputs at the types that they are to end with.",
    falseBecause: "A procedure that does nothing then has every type.",
    changes: I.procAsPrinted,
  },
);

const z = name(I.sorts.x, "z");
const UNSET = I.stores.of([[z, L.star]]);

export const ackermann = theorem({
  id: "id.ackermann",
  language: I.id,
  place: "the example of ID",
  statement:
    "`Ack` has the type `proc ∀m, n (in nat(m), nat(n); out nat(a(m, n)))`, and `Ack(3, 2; z)` leaves 14 in `z`. Four smaller calls are run too.",
  inputCount: ACKERMANN_CALLS.length,
  inputs: ackermannCalls,
  check({ given: [typing], call }, trial) {
    expectAccepted(trial, typing);
    const [ack, [m, n, result]] = [typing.conclusion.args[1], call.map(numeralFor)];
    if (!inhabits(ack, I.sorts.e)) return impossible(typing);
    const s = L.andThen(L.call(ack, L.argumentList(m, n), L.names(z)), L.ε);
    expectResults(trial, L.state(s, UNSET), [[z, result]]);
  },
});

export const shiftReset = theorem({
  id: "id.shift-reset",
  language: I.id,
  place: "the imperative encoding of shift and reset",
  statement:
    "`reset` has the type `proc (in proc (in ¬A; out C, ¬C), ¬D; out A, ¬D)`. Given an instance of that, `shift` has the type `proc (in proc (in proc (in A, ¬B; out C, ¬B), ¬D; out E, ¬E), ¬D; out A, ¬C)`.",
  inputCount: CONTROL_OPERATORS.length,
  inputs: controlOperators,
  check({ given: [typing] }, trial) {
    expectAccepted(trial, typing);
  },
});

export const wadler = theorem({
  id: "id.wadler",
  language: I.id,
  place: "Wadler's example",
  statement:
    "`let g = reset (if shift (λf. f) then 2 else 3) in g true + g false`, written in ID, leaves 5 in `z`. With two copies of `reset` it has the type `z : nat(5)` and still leaves 5, so by `id.representation` it has no type `z : nat(6)`. Its hints find none either.",
  inputCount: 1,
  inputs: wadlerExample,
  check({ given: [typing], untyped, atSix }, trial) {
    expectAccepted(trial, typing);
    const typed = typing.conclusion.args[1];
    if (!inhabits(untyped, I.sorts.a) || !inhabits(typed, I.sorts.s)) return impossible(typing);
    for (const a of [untyped, L.state(typed, UNSET)]) expectResults(trial, a, [[z, numeralFor(5)]]);
    trial.expect(atSix === undefined, () => "it also has the type z : nat(6)");
  },
});
