import { type TypedProgram, typedPrograms } from "../../generators/imps/natural.js";
import { typedProgramOf } from "../../generators/imps/readers.js";
import { RUN_FUEL, reduction } from "../../generators/imps/searching.js";
import { postorder } from "../../src/kernel/index.js";
import { type ImpsRules, imps, okAsPrinted } from "../../src/languages/imps/index.js";
import { type Definition, theorem } from "../../src/testing/index.js";
import { noteFeatures } from "./features.js";

const definition: Definition<ImpsRules, TypedProgram> = {
  id: "imps.soundness",
  language: imps,
  place: "Theorem 2",
  statement: `If \`E ⊢ a : A\`, \`Σ ⊨ σ\`, \`dom σ = dom Σ\` and \`Σ ⊨ S : E\`, then running \`a\` in \`σ • S\` does not get stuck. A run of over ${RUN_FUEL} rule applications is discarded.`,
  fuel: RUN_FUEL,
  inputs: typedPrograms(),
  check({ given: [typing, store, stack] }, trial) {
    const [[, a], [, σ], [, S]] = [
      typing.conclusion.args,
      store.conclusion.args,
      stack.conclusion.args,
    ];
    const run =
      trial.answers(reduction(σ, S, a)).at(0) ?? trial.refute(`${trial.show(a)} gets stuck`);
    noteFeatures(trial, {
      typing,
      run,
      before: σ,
      after: run.conclusion.args[4],
      variables: S.args.length,
    });
    trial.steps += postorder(run).length;
  },
};

export const soundness = theorem({ ...definition, reader: typedProgramOf });

export const soundnessAsPrinted = theorem({
  ...definition,
  id: "imps.soundness-as-printed",
  place: "Theorem 2, with Figure 1 as the text describes it",
  statement:
    "A well-typed closed term does not get stuck, where a store is well formed if each closure is well formed in the store before it.",
  falseBecause:
    "No cyclic store is then well formed, and an update can make one. `imps.soundness` allows cycles.",
  changes: { overrides: [okAsPrinted] },
  inputs: typedPrograms({ empty: 100 }),
});

export const soundnessDomainsAsPrinted = theorem({
  ...definition,
  id: "imps.soundness-domains-as-printed",
  statement:
    "If `E ⊢ a : A`, `Σ ⊨ σ` and `Σ ⊨ S : E`, then running `a` in `σ • S` does not get stuck.",
  falseBecause: "`Σ` may type a location that `σ` lacks. `imps.soundness` asks for equal domains.",
  inputs: typedPrograms({ partial: true }),
});
