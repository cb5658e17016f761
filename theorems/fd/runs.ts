/** The theorems about what a typed term computes. */
import {
  ACKERMANN_CALLS,
  ackermannCalls,
  closedData,
  closedNumbers,
  language,
} from "../../generators/fd/inputs.js";
import { numeralFor } from "../../generators/fd/indices.js";
import {
  type Derivation,
  type Term,
  equal,
  hole,
  impossible,
  inhabits,
  instantiate,
  name,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import * as T from "../../src/languages/system-t/syntax.js";
import { type Trial, theorem, withAsPrinted } from "../../src/testing/index.js";
import { expectAccepted } from "./claims.js";
import { termOf, typeOf } from "./site.js";

export type Step = Derivation<F.FdRules, T.Steps>;

/** The steps of the run of `t`. It ends only if fuel does. */
export function* runOf(trial: Trial<F.FdRules>, t: T.Expr): Iterable<Step> {
  trial.note("throws", false);
  for (let now = t; ; trial.steps++) {
    const step = trial.attemptIn(trial.language, F.steps(now, hole(F.sorts.t)));
    if (step === undefined) return;
    trial.note("throws", step.rule === "Throw");
    yield step;
    now = step.conclusion.args[1];
  }
}

function lastOf(trial: Trial<F.FdRules>, t: T.Expr): T.Expr {
  let last = t;
  for (const { conclusion } of runOf(trial, t)) last = conclusion.args[1];
  return last;
}

function expectResult(trial: Trial<F.FdRules>, t: T.Expr, expected: Term): void {
  const last = lastOf(trial, t);
  trial.expect(
    equal(last, expected),
    () => `${trial.show(t)} reduces to ${trial.show(last)}, not ${trial.show(expected)}`,
  );
}

export const [representation, representationAsPrinted] = withAsPrinted(
  {
    id: "fd.representation",
    language,
    place: "the representation theorem for FD",
    statement:
      "If `⊢ t : nat(n)`, and `n` is closed and rewrites to a numeral, then `t` reduces to that numeral. So a term of type `∀n(nat(n) ⇒ nat(f(n)))` computes `f`. It may use `callcc` and `throw`.",
    fuel: 5000,
    inputs: closedNumbers,
    check({ given: [typing] }, trial) {
      const τ = typeOf(typing);
      if (τ.tag !== "nat of") return impossible(typing);
      expectResult(trial, termOf(typing), F.normalForm(F.equationsOf(typing.system), τ.args[0]));
    },
  },
  {
    statement: "The same, where the proof of the equation in T-Subst may be any term.",
    falseBecause: "That term is never run, so one that throws proves any equation at no cost.",
    changes: F.substAsPrinted,
  },
);

const x = name(F.sorts.x, "x");

function isData(t: T.Expr): boolean {
  return t.tag === "tuple" ? t.args.every(isData) : t.kind === "int";
}

export const cps = theorem({
  id: "fd.cps",
  language,
  place: "the semantics of the control operators",
  statement:
    "If a closed typed `t` reduces to a `v` that is made of numerals and tuples, then so does `t° (λx. x)`.",
  fuel: 10_000,
  inputs: closedData,
  check({ given: [typing] }, trial) {
    const t = termOf(typing);
    const v = lastOf(trial, t);
    if (!isData(v)) trial.giveUp("the term does not reduce to numerals and tuples");
    expectResult(trial, T.app(instantiate(trial.language, F.cpsImage(t)), T.abs(x, x)), v);
  },
});

export const [ackermann, ackermannAsPrinted] = withAsPrinted(
  {
    id: "fd.ackermann",
    language: F.fd,
    place: "the example of FD",
    statement:
      "`ack` has the type `∀m(nat(m) ⇒ ∀n(nat(n) ⇒ nat(a(m, n))))`, and `ack 3 2` reduces to 14. Four smaller calls are run too.",
    inputCount: ACKERMANN_CALLS.length,
    outOfPlay: [
      "T-Pred",
      "T-Tuple",
      "T-Let",
      "T-Callcc",
      "T-Throw",
      "Pred-Zero",
      "Pred-Succ",
      "Callcc",
      "Throw",
      "Resume",
    ],
    inputs: ackermannCalls,
    check({ given: [typing], call }, trial) {
      expectAccepted(trial, typing);
      const [ack, [m, n, result]] = [typing.conclusion.args[1], call.map(numeralFor)];
      if (!inhabits(ack, F.sorts.t)) return impossible(typing);
      expectResult(trial, T.app(T.app(ack, m), n), result);
    },
  },
  {
    statement: "The same, where T-Abs also bars its indices from the type of the parameter.",
    falseBecause: "No `λ` then has a type of the form `∀n(nat(n) ⇒ τ)`.",
    changes: F.absAsPrinted,
  },
);
