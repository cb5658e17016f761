/** A program and its functional translation give the same store. */
import { type Program, run, runWithRnu } from "../../generators/imp/inputs.js";
import { type Term, equal, hole } from "../../src/kernel/index.js";
import {
  type ImpFunRules,
  app,
  evaluates,
  impFun,
  sorts,
  translates,
  translatesRnu,
} from "../../src/languages/imp-fun/index.js";
import { type Run, executes, imp } from "../../src/languages/imp/index.js";
import { type Theorem, type Trial, theorem } from "../../src/testing/index.js";
import { noteLoops, noteRnu } from "./features.js";

const anyTerm = hole(sorts.t);

/** `⟦c⟧ σ`, evaluated. */
function resultOf(
  trial: Trial<ImpFunRules>,
  { c, σ }: Program,
  translation: typeof translates | typeof translatesRnu,
): Term | undefined {
  const translated =
    trial.attemptIn(impFun, translation(c, anyTerm)) ?? trial.refute("it has no translation");
  const call = app(translated.conclusion.args[1], σ);
  return trial.attemptIn(impFun, evaluates(call, anyTerm))?.conclusion.args[1];
}

function expectSame(
  trial: Trial<ImpFunRules>,
  result: Term | undefined,
  expected: Term | undefined,
): void {
  const shown = (it: Term | undefined): string => (it ? trial.show(it) : "nothing");
  trial.note("it gets stuck", expected === undefined);
  trial.expect(
    result && expected ? equal(result, expected) : result === expected,
    () => `the translation gives ${shown(result)}, and the program ${shown(expected)}`,
  );
}

function lastStore({ conclusion }: Run): Term | undefined {
  const [left, σ] = conclusion.args[1].args;
  return left.tag === "skip" ? σ : undefined;
}

export const functionalTheorems: readonly Theorem[] = [
  theorem({
    id: "imp-fun.agreement",
    language: impFun,
    also: [imp],
    place: "§4.1",
    statement:
      "For `c` without `rnu`, if `⟦c⟧ = t`, then `t σ ⇓ σ'` if and only if, in `imp`, `c, σ ⇓ σ'`.",
    outOfPlay: ["Rnu", "Flet", "Fpair", "Ffst", "Fsnd"],
    inputs: run({ size: 30 }),
    check({ chosen, given: [byPairs] }, trial) {
      noteLoops(trial, byPairs);
      const execution = trial.attemptIn(imp, executes(chosen.c, chosen.σ, hole(sorts.σ)));
      expectSame(trial, resultOf(trial, chosen, translates), execution?.conclusion.args[2]);
    },
  }),
  theorem({
    id: "imp-fun.agreement-rnu",
    language: impFun,
    also: [imp],
    place: "§5.2",
    statement:
      "If `rnu ⊢ ⟦c⟧ = t`, then `t σ ⇓ σ'` if and only if, in `imp`, `⟨c, σ⟩ →* ⟨skip, σ'⟩`.",
    inputs: runWithRnu,
    check({ chosen, given: [byPairs] }, trial) {
      noteLoops(trial, byPairs);
      noteRnu(trial, chosen.c);
      expectSame(trial, resultOf(trial, chosen, translatesRnu), lastStore(byPairs));
    },
  }),
];
