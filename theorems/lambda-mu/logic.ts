/** Terms as proofs: `catch` and `throw` give classical logic, and safety takes that back. */
import { callcc, safeProofs } from "../../generators/lambda-mu/inputs.js";
import { name, subterms } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { theorem } from "../../src/testing/index.js";
import { isIntuitionistic } from "./intuitionistic.js";

const PLACE = "the computational interpretation";

export const safeIntuitionistic = theorem({
  id: "lambda-mu.safe-intuitionistic",
  language: M.lambdaMu,
  place: PLACE,
  statement:
    "If `t` is safe and `⊢ t : A`, then `A` is a theorem of intuitionistic logic. It is tested at the most general `A`.",
  inputs: safeProofs,
  check({ chosen: { t }, given: [, typing] }, trial) {
    const A = typing.conclusion.args[2];
    trial.note(
      "it throws",
      subterms(t).some((it) => it.kind === "node" && it.operator === M.throwTo),
    );
    trial.expect(isIntuitionistic(A), () => `${trial.show(A)} is no intuitionistic theorem`);
  },
});

const [A, B] = [name(M.sorts.P, "A"), name(M.sorts.P, "B")];
const peirce = M.arrow(M.arrow(M.arrow(A, B), A), A);

export const callccUnsafe = theorem({
  id: "lambda-mu.callcc-unsafe",
  language: M.lambdaMu,
  place: PLACE,
  statement:
    "`λf. catch a f (λx. throw a x)` has Peirce's law `((A → B) → A) → A` for its type, and is not safe.",
  inputCount: 1,
  inputs: callcc,
  check({ chosen: { t } }, trial) {
    trial.seen.push(trial.conclude(M.types(M.emptySides, t, peirce)));
    trial.expect(trial.attempt(M.safe(M.emptyView, t)) === undefined, () => "it is safe");
  },
});
