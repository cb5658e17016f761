import { type RunInOne, runsInOne } from "../../generators/imps/adequacy.js";
import { runInOneOf } from "../../generators/imps/readers.js";
import { evaluation, reduction } from "../../generators/imps/searching.js";
import { type Judgment, hole } from "../../src/kernel/index.js";
import * as nds from "../../src/languages/imps-nds/index.js";
import {
  type AnyStore,
  type Expr,
  type Reduction,
  type Result,
  type Stack,
  type Store,
  imps,
  reduces,
  relocated,
  relocations,
  sorts,
  stacks,
} from "../../src/languages/imps/index.js";
import { keysOf, pairsOf, sameKeys } from "../../src/languages/shared/maps.js";
import { type Trial, theorem } from "../../src/testing/index.js";
import { noteDirection, reductionSteps } from "./features.js";
import { toImps, toNds } from "./translate-runs.js";
import { wrapAs } from "./wrapping.js";

const both = { language: nds.impsNds, also: [imps] };

export const adequacyReduction = theorem({
  ...both,
  id: "imps.adequacy-reduction",
  place: "Theorem 3",
  statement:
    "If `ok(σ, S)`, `s ≈ σ`, `Γ` and `S` bind the same, and `fv(a) ⊆ dom S`, then each of `Γ ⊢ eval(s, a, s', v)` and `σ • S ⊢ a ⇝ v • σ'` gives the other, with `s' ≈ σ'`. For `eval_b(s, c, s', v)`, the term inside `c` runs in `S` and the bindings of `c`. It is tested on well-typed terms.",
  executableProof: true,
  inputs: runsInOne({ sides: ["imps", "eval", "eval_b"] }),
  reader: runInOneOf,
  check(input, trial) {
    const { run } = input;
    noteDirection(trial, isNatural(run));
    if (isNatural(run)) fromImps(input, run, trial);
    else fromNds(input, run, trial);
    trial.steps += reductionSteps(run);
  },
});

type NdsRun = Exclude<RunInOne["run"], Reduction>;

function isNatural(run: RunInOne["run"]): run is Reduction {
  return run.conclusion.tag === "reduces";
}

function fromImps({ s, S }: RunInOne, run: Reduction, trial: Trial<nds.NdsRules>): void {
  const [, , a, v, σʹ] = run.conclusion.args;
  const Γ = nds.contextOf(S);
  trial.exists<nds.Store>({
    claims: (sʹ) => [nds.evaluates(Γ, s, a, sʹ, v), ...corresponding(trial, sʹ, σʹ)],
    proof() {
      const translated = toNds(trial.language, run, Γ, s, a);
      const sʹ = translated.conclusion.args[3];
      return [
        sʹ,
        [translated, ...nds.correspondence(sʹ, σʹ).map((goal) => wrapAs(trial.language, goal))],
      ];
    },
    otherwise() {
      const [, , , t, w] = trial.witness(evaluation(Γ, s, a)).args;
      return matching(trial, s, t, { v: w, store: t }, { v, store: nds.storeOf(σʹ) });
    },
  });
}

function fromNds({ σ, S: outer }: RunInOne, run: NdsRun, trial: Trial<nds.NdsRules>): void {
  const [, s, , sʹ, v] = run.conclusion.args;
  const [S, a] = termIn(run, outer);
  trial.exists<Store>({
    claims: (σʹ) => [reduces(σ, S, a, v, σʹ), ...corresponding(trial, sʹ, σʹ)],
    proof() {
      const translated = toImps(trial.variants.of(imps), run, σ, S, a);
      const σʹ = translated.conclusion.args[4];
      return [
        σʹ,
        [translated, ...nds.correspondence(sʹ, σʹ).map((goal) => wrapAs(trial.language, goal))],
      ];
    },
    otherwise() {
      const [, , , w, τ] = trial.witness(reduction(σ, S, a)).args;
      return matching(trial, s, τ, { v: w, store: nds.storeOf(τ) }, { v, store: sʹ });
    },
  });
}

/** The term that `run` evaluates, and `S` with the bindings around it. */
function termIn({ conclusion }: NdsRun, S: Stack): [Stack, Expr] {
  if (conclusion.tag === "eval") return [S, conclusion.args[2]];
  const { bindings, body } = nds.unwrapped(conclusion.args[2], keysOf(S));
  return [stacks.of([...pairsOf(S), ...bindings]), body];
}

function corresponding(trial: Trial<nds.NdsRules>, s: nds.Store, σ: Store): Judgment[] {
  trial.expect(sameKeys(s, σ), () => "the two stores have different locations");
  return nds.correspondence(s, σ);
}

interface Outcome {
  readonly v: Result;
  readonly store: nds.Store;
}

/** Runs differ only in their new locations. So `store`, from one run, must be right once renamed. */
function matching<S extends AnyStore>(
  trial: Trial<nds.NdsRules>,
  start: AnyStore,
  store: S,
  found: Outcome,
  wanted: Outcome,
): S {
  const standard = (it: Outcome): Outcome => ({ v: it.v, store: nds.canonical(it.store) });
  for (const π of relocations(start, standard(found), standard(wanted), () => undefined)) {
    return relocated(store, π);
  }
  return trial.refute(
    `the other presentation ends in ${trial.show(found.v)} and ${trial.show(store)}`,
  );
}

const REPAIR = "`imps.adequacy-reduction` is the repair.";

export const adequacyReductionAsPrinted = theorem({
  ...both,
  id: "imps.adequacy-reduction-as-printed",
  place: "Theorem 3.1(a), with Definition 3",
  statement:
    "If each location of `s` holds the wrapping of what `σ` has there, and `Γ ⊢ eval(s, a, s', v)`, then `σ • S ⊢ a ⇝ v • σ'` for some `σ'`.",
  falseBecause: `A location that is new for \`s\` need not be new for \`σ\`. ${REPAIR}`,
  inputs: runsInOne({ sides: ["eval"], smaller: true }),
  check({ σ, S, run }, trial) {
    if (!isNatural(run)) reducesToo(trial, run, σ, S);
  },
});

export const adequacyOpenTermsAsPrinted = theorem({
  ...both,
  id: "imps.adequacy-open-terms-as-printed",
  place: "Theorem 3.2",
  statement:
    "If `s ≈ σ`, `Γ` and `S` bind the same, and `σ • S ⊢ a ⇝ v • σ'`, then `Γ ⊢ eval(s, a, s', v)` for some `s'`.",
  falseBecause: `A method with an unbound variable can be stored, but not wrapped. ${REPAIR}`,
  inputs: runsInOne({ sides: ["imps"], open: true }),
  check({ s, S, run }, trial) {
    if (!isNatural(run)) return;
    const [, , a, v] = run.conclusion.args;
    trial.conclude(nds.evaluates(nds.contextOf(S), s, a, hole(nds.sorts.s), v));
  },
});

export const adequacyBodiesAsPrinted = theorem({
  ...both,
  id: "imps.adequacy-bodies-as-printed",
  place: "Theorem 3.1(b)",
  statement:
    "If `s ≈ σ` and `Γ ⊢ eval_b(s, c, s', v)`, then the term inside `c` reduces to `v` in `σ` and the bindings of `c`.",
  falseBecause: `The term may also use the variables of \`Γ\`, as it does self. ${REPAIR}`,
  inputs: runsInOne({ sides: ["eval_b"] }),
  check({ σ, run }, trial) {
    if (!isNatural(run)) reducesToo(trial, run, σ, stacks.empty);
  },
});

function reducesToo(trial: Trial<nds.NdsRules>, run: NdsRun, σ: Store, S: Stack): void {
  trial.concludeAll([reduces(σ, ...termIn(run, S), run.conclusion.args[4], hole(sorts.σ))]);
}
