/** De Groote's machine on `t`, beside the coroutine machine on `gs(t)`. */
import { anyTermOf, anyTerms, safeTermOf, safeTerms } from "../../generators/lambda-mu/inputs.js";
import { equal } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { type Scene, theorem, withAsPrinted } from "../../src/testing/index.js";
import {
  type MuTrial,
  type Run,
  ending,
  observe,
  resultOf,
  runOf,
  sceneOfRun,
  startOfRun,
} from "./runs.js";

const PLACE = "the machine for the safe λμ-calculus";

interface Subject {
  readonly chosen: { readonly t: M.Expr };
}

function counterpart(rule: M.Step["rule"]): M.Step["rule"] {
  if (rule === "Catch") return "Get";
  return rule === "Throw" ? "Set" : rule;
}

/** Claims that the run of `gs(t)` is a prefix of that of `t`, and gives both. */
function expectPrefix({ chosen: { t } }: Subject, trial: MuTrial): [ofT: Run, ofGs: Run] {
  const ofT = runOf(trial, t);
  // One step too many refutes the claim, whether or not that run would end.
  const ofGs = startOfRun(trial, M.gs(t), (steps) => steps.length > ofT.steps.length);
  observe(trial, ofT);
  ofGs.steps.forEach(({ rule }, i) => {
    const other = ofT.steps.at(i)?.rule;
    trial.expect(
      other !== undefined && counterpart(other) === rule,
      () => `step ${i + 1} of gs(t) is by ${rule}, and t has ${other ?? "no such step"}`,
    );
  });
  return [ofT, ofGs];
}

function expectAgreement(subject: Subject, trial: MuTrial): void {
  const [ofT, ofGs] = expectPrefix(subject, trial);
  const [v, vʹ] = [resultOf(trial, ofT), resultOf(trial, ofGs)];
  const haveSameResult = v && vʹ ? equal(M.gs(v), vʹ) : v === vʹ;
  trial.expect(
    ofT.steps.length === ofGs.steps.length && haveSameResult,
    () => `${ending(trial, ofT)}, while ${ending(trial, ofGs)}`,
  );
}

function tell({ chosen: { t } }: Subject, trial: MuTrial): Scene[] {
  return [
    sceneOfRun(trial, "De Groote's machine", t),
    sceneOfRun(trial, "The coroutine machine", M.gs(t)),
  ];
}

export const machinesAgree = theorem({
  id: "lambda-mu.machines-agree",
  language: M.lambdaMu,
  place: PLACE,
  statement:
    "Let `gs(t)` be `t` with `get-context` for `catch` and `set-context` for `throw`. If `t` is safe, then `t` and `gs(t)` run the same rules in the same order, with Get for Catch and Set for Throw, and `t ⇓ v` if and only if `gs(t) ⇓ gs(v)`.",
  inputs: safeTerms,
  reader: safeTermOf,
  check: expectAgreement,
  tell,
});

export const machinesAgreeUnsafe = theorem({
  id: "lambda-mu.machines-agree-unsafe",
  language: M.lambdaMu,
  place: PLACE,
  statement: "The two machines agree in that way on every closed term, safe or not.",
  falseBecause:
    "Set drops the variables that were bound since its label was, and an unsafe term may need one.",
  inputs: anyTerms,
  reader: anyTermOf,
  check: expectAgreement,
  tell,
});

export const prefix = withAsPrinted(
  {
    id: "lambda-mu.prefix",
    language: M.lambdaMu,
    place: PLACE,
    statement:
      "For every closed `t`, the rules that `gs(t)` runs are a prefix of those that `t` runs.",
    inputs: anyTerms,
    reader: anyTermOf,
    check(subject, trial) {
      const [, ofGs] = expectPrefix(subject, trial);
      trial.note("gs(t) gets stuck", !M.isFinal(ofGs.last));
    },
    tell,
  },
  {
    falseBecause:
      "The printed Abs does not rename its binder, so after a Set a variable can have the value of an outer one of the same name.",
    changes: { rules: { steps: { Abs: M.absAsPrinted } } },
  },
);
