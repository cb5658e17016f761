/** The unification algorithm is right, and ends. Equations are picked in a random order. */
import {
  type Unification,
  bindingStep,
  finishedRun,
  substitutions,
} from "../../../generators/inference.js";
import { equal } from "../../../src/kernel/index.js";
import {
  type Equations,
  type Pending,
  equations,
  fun,
  isSolvedForm,
  pending,
  solutions,
  under,
  unknownsOf,
} from "../../../src/languages/fun/index.js";
import { stepsIn } from "../../../src/languages/shared/closure.js";
import { valuesOf } from "../../../src/languages/shared/maps.js";
import { type Theorem, theorem, withAsPrinted } from "../../../src/testing/index.js";
import { asEquations, faultOf, implies, mostGeneralUnifier } from "./unifiers.js";

/** The steps of `run` that do not fail. */
function betweenPairs(run: Unification): (readonly [Pending, Pending])[] {
  return stepsIn(run).flatMap(
    ({
      conclusion: {
        args: [from, to],
      },
    }) => (from.tag === "pending" && to.tag === "pending" ? [[from, to] as const] : []),
  );
}

const invariant = theorem({
  id: "fun.unify-invariant",
  language: fun,
  place: "Proposition 10",
  statement:
    "If `(P, σ)` is in solved form and `(P, σ) → (P', σ')`, then `(P', σ')` is in solved form, and `P ∪ σ` and `P' ∪ σ'` have the same unifiers.",
  inputs: finishedRun,
  check({ given: [run] }, trial) {
    const whole = ({ args: [P, σ] }: Pending): Equations =>
      equations(...P.args, ...asEquations(σ).args);
    // A run starts in solved form, so each step has the hypothesis from the one before.
    for (const [from, to] of betweenPairs(run)) {
      trial.expect(isSolvedForm(to), () => `${trial.show(to)} is not in solved form`);
      trial.expect(
        implies(whole(from), whole(to)) && implies(whole(to), whole(from)),
        () => `${trial.show(from)} and ${trial.show(to)} have different unifiers`,
      );
      trial.steps++;
    }
  },
});

const composition = theorem({
  id: "fun.unify-composition",
  language: fun,
  place: "Lemma 12",
  statement:
    "If `X ∉ dom σ`, then the substitution that U3 lists takes each unknown `Y` to `σ(Y)[t/X]`, which is how `[t/X] ∘ σ` is defined.",
  outOfPlay: ["U1", "U2", "U4", "U5"],
  inputs: bindingStep,
  check({ chosen: { X, t, σ }, given: [step] }, trial) {
    const [from, to] = step.conclusion.args;
    const listed = to.tag === "pending" ? to.args[1] : solutions.empty;
    trial.note("X is in a value of σ", valuesOf(σ).flatMap(unknownsOf).includes(X));
    for (const Y of unknownsOf(from)) {
      const defined = under(solutions.of([[X, t]]), under(σ, Y));
      trial.expect(
        equal(under(listed, Y), defined),
        () => `${trial.show(Y)} should go to ${trial.show(defined)}`,
      );
    }
    trial.steps++;
  },
});

const mgu = theorem({
  id: "fun.unify-mgu",
  language: fun,
  place: "Proposition 11 and Theorem 2",
  statement:
    "A finished run from `(P, ∅)` ends in `(∅, σ)`, with `σ` a most general unifier, if `P` has a unifier, and in `⊥` if not.",
  inputs: finishedRun,
  check({ chosen: { P }, given: [run] }, trial) {
    const [, end] = run.conclusion.args;
    trial.note("P has a unifier", end.tag === "pending");
    trial.note("P has none", end.tag === "failure");
    trial.steps += stepsIn(run).length;
    if (end.tag === "failure") {
      const unifier = mostGeneralUnifier(P);
      if (unifier !== undefined) trial.refute(`${trial.show(unifier)} is a unifier`);
      return;
    }
    const [left, σ] = end.args;
    trial.expect(left.args.length === 0, () => "the run is stuck with equations left");
    const fault = faultOf(σ, P);
    if (fault !== undefined) trial.refute(`${trial.show(σ)} ${fault}`);
  },
});

const self = withAsPrinted(
  {
    id: "fun.unify-self",
    language: fun,
    place: "Lemma 13",
    statement:
      "If no key of `σ` occurs in a value of `σ`, then `σ` is a most general unifier of `σ` read as equations.",
    inputs: substitutions((σ) => isSolvedForm(pending(equations(), σ))),
    check({ chosen: { σ } }, trial) {
      const fault = faultOf(σ, asEquations(σ));
      if (fault !== undefined) trial.refute(`it ${fault} of its own equations`);
    },
  },
  {
    statement: "Every `σ` is a most general unifier of `σ` read as equations.",
    falseBecause:
      "The proof shows that `σ` is more general than any unifier, but not that it is one.",
    inputs: substitutions(() => true),
  },
);

const termination = theorem({
  id: "fun.unify-termination",
  language: fun,
  place: "Lemma 14",
  statement:
    "A step gives `⊥`, or lowers the number of unknowns of `P`, or keeps that and lowers the size of `P`.",
  inputs: finishedRun,
  check({ given: [run] }, trial) {
    const sizeOf = (P: Equations): number => P.size - P.args.length;
    for (const [from, to] of betweenPairs(run)) {
      const [P, Pʹ] = [from.args[0], to.args[0]];
      const change = unknownsOf(Pʹ).length - unknownsOf(P).length || sizeOf(Pʹ) - sizeOf(P);
      trial.expect(change < 0, () => `${trial.show(Pʹ)} is no smaller than ${trial.show(P)}`);
      trial.steps++;
    }
  },
});

export const unificationTheorems: readonly Theorem[] = [
  invariant,
  composition,
  mgu,
  ...self,
  termination,
];
