import { anyExpression, covered, eitherEvaluation } from "../../generators/lea.js";
import { freeNames, hole } from "../../src/kernel/index.js";
import {
  environments,
  evaluates,
  evaluatesIn,
  haAsPrinted,
  lea,
  reduces,
  sorts,
  steps,
} from "../../src/languages/lea/index.js";
import { type Theorem, theorem, withAsPrinted } from "../../src/testing/index.js";
import { expectDeterminism, expectSameSteps } from "../steps.js";
import { bigSmall, withEletAsPrinted } from "./big-small.js";

const determinism = theorem({
  id: "lea.determinism",
  language: lea,
  place: "§2.2",
  statement: "An expression has at most one `→` successor and at most one `⇓` result.",
  inputs: anyExpression,
  check: ({ chosen: { a } }, trial) => expectDeterminism(trial, a, evaluates, steps),
});

const contextual = withAsPrinted(
  {
    id: "lea.contextual",
    language: lea,
    place: "§2.3",
    statement: "`a → a'` if and only if `a ↦ a'`. It is tested along whole runs.",
    inputs: anyExpression,
    check: ({ chosen: { a } }, trial) => expectSameSteps(trial, a, steps, reduces),
  },
  {
    falseBecause: "The printed Ha gives the right operand, and not the sum.",
    changes: { rules: { contracts: { Ha: haAsPrinted } } },
  },
);

const envTotal = theorem({
  id: "lea.env-total",
  language: lea,
  place: "Remark 4",
  statement: "If `E` has every free variable of `a`, then `a, E ⇓ k` for some `k`.",
  inputs: covered,
  check({ chosen: { a, E } }, trial) {
    trial.note("a is open", freeNames(a).length > 0);
    trial.seen.push(trial.conclude(evaluatesIn(a, E, hole(sorts.k))));
  },
});

const envAgrees = withAsPrinted(
  {
    id: "lea.env-agrees",
    language: lea,
    place: "Remark 4",
    statement: "`a ⇓ k` if and only if `a, ∅ ⇓ k`.",
    inputs: eitherEvaluation,
    check({ chosen: { a }, given: [{ conclusion }] }, trial) {
      trial.conclude(
        conclusion.tag === "evaluates"
          ? evaluatesIn(a, environments.empty, conclusion.args[1])
          : evaluates(a, conclusion.args[2]),
      );
    },
  },
  withEletAsPrinted,
);

/** In the order of the notes. */
export const leaTheorems: readonly Theorem[] = [
  determinism,
  ...bigSmall,
  ...contextual,
  envTotal,
  ...envAgrees,
];
