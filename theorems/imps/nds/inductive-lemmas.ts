/** Lemmas 7 to 11 of Appendix D, each tested on its own. */
import {
  type InductiveRun,
  cloneIn,
  extensions,
  inductiveRuns,
  newMethods,
  objectsInAnyContext,
  storeResults,
} from "../../../generators/imps/deduction.js";
import { by, freeNames, freshName, invert } from "../../../src/kernel/index.js";
import {
  type NdsRules,
  comp,
  ext,
  hasType,
  impsNds,
  lambda,
  plus,
  res,
  stores,
  typeB,
} from "../../../src/languages/imps-nds/index.js";
import { at, pairsOf } from "../../../src/languages/shared/maps.js";
import { renamed } from "../../../src/languages/shared/variables.js";
import { type Definition, type Theorem, theorem } from "../../../src/testing/index.js";
import { OTHER_FORMS } from "../features.js";
import { withClone, withObject } from "../store-types.js";
import { methodTyping } from "../transport.js";
import { throughWrap } from "./closure-typings.js";
import { bodyUnder, cloned, newObject, resultUnder, selected, updated } from "./inductive.js";
import { Scope, selfOf, wrapsOf } from "./scopes.js";

const lemma = { language: impsNds, executableProof: true, isLemma: true };
const COHERENT = "`res(Σ, w, C)` whenever `x ↦ w` and `x : C` are in `Γ`";

const extension = theorem({
  ...lemma,
  id: "imps.res-extension",
  place: "Lemma 7.i to 7.iii",
  statement:
    "`ext` is reflexive and transitive; and if `res(Σ, v, A)` and `ext(Σ', Σ)` then `res(Σ', v, A)`.",
  inputs: extensions,
  check({ given: [result, first, second] }, trial) {
    const [[Γ, Σ, v, A], [, Σʹ], [, Σʹʹ]] = [
      result.conclusion.args,
      first.conclusion.args,
      second.conclusion.args,
    ];
    const { t_ext } = by(trial.language);
    for (const goal of [ext(Γ, Σ, Σ), ext(Γ, Σʹʹ, Σ)]) trial.conclude(goal, () => t_ext(goal));
    trial.conclude(res(Γ, Σʹ, v, A), () => resultUnder(trial.language, result, Γ, Σʹ));
  },
});

const wrapping = theorem({
  ...lemma,
  id: "imps.res-wrap",
  place: "Lemma 7.iv, and Lemma 10.i, whose text is lost",
  statement: `If \`Γ, x : A ⊢ type(b, B)\`, \`Γ, closed(x) ⊢ wrap(b, c)\`, and ${COHERENT}, then \`Γ, x : A ⊢ type_b(Σ, c, B)\`.`,
  inputs: inductiveRuns({ empty: 10, form: "object" }),
  outOfPlay: OTHER_FORMS,
  check({ typing, run, store, coherence }, trial) {
    const [[Γ, , A], [, Σ]] = [typing.conclusion.args, store.conclusion.args];
    for (const [l, wrap] of wrapsOf(invert(run, "e_obj"))) {
      const [Δ, c] = [plus(Γ, hasType(selfOf(Γ, wrap), A)), wrap.conclusion.args[2]];
      trial.note("c binds a variable", c.tag === "bind");
      trial.conclude(typeB(Δ, Σ, c, at(A, l)), () => {
        const parts = throughWrap(
          wrap,
          methodTyping(invert(typing, "t_obj"), l),
          new Scope(Γ, coherence).typeOf,
        );
        return bodyUnder(trial.language, Δ, Σ, c, parts);
      });
    }
  },
});

const OBJECT =
  "t_obj gives an object the type `A`, e_obj takes it from `s` to `v` in `t`, `comp(Σ, s)` and `dom s = dom Σ`";
const OBJECT_TYPED = "`res(Σ', v, A)` and `comp(Σ', t)`, where `Σ'` is `Σ, v.lᵢ ↦ A ⇒ A.lᵢ`";

const object: Definition<NdsRules, InductiveRun> = {
  ...lemma,
  id: "imps.comp-object",
  place: "Lemma 8",
  statement: `If ${OBJECT}, and ${COHERENT}, then ${OBJECT_TYPED}.`,
  inputs: inductiveRuns({ empty: 10, form: "object" }),
  outOfPlay: OTHER_FORMS,
  check({ typing, run, store, coherence }, trial) {
    const [[Γ, , A], [, Σ], [, , , t, v]] = [
      typing.conclusion.args,
      store.conclusion.args,
      run.conclusion.args,
    ];
    const Σʹ = withObject(Σ, v, A);
    trial.concludeAll([res(Γ, Σʹ, v, A), comp(Γ, Σʹ, t)], () => {
      const typed = newObject(trial.language, run, typing, store, new Scope(Γ, coherence).typeOf);
      return [typed.result, typed.store];
    });
  },
};

const objectAsPrinted = theorem({
  ...object,
  id: "imps.comp-object-as-printed",
  statement: `If ${OBJECT}, then ${OBJECT_TYPED}.`,
  falseBecause:
    "Nothing ties the result of a variable to its type, and a closure keeps the result. `imps.comp-object` has the hypothesis of Lemma 7.iv.",
  executableProof: false,
  inputs: objectsInAnyContext,
});

const select = theorem({
  ...lemma,
  id: "imps.comp-select",
  place: "Lemma 9",
  statement: "If `Γ ⊢ comp(Σ, s)` and `s(ι) = λx. c` then `Γ, x : Σ₁(ι) ⊢ type_b(Σ, c, Σ₂(ι))`.",
  inputs: storeResults,
  check({ given: [, store] }, trial) {
    const [Γ, Σ, s] = store.conclusion.args;
    for (const [
      ι,
      {
        args: [self, c],
      },
    ] of pairsOf(s)) {
      const x = freshName(self, freeNames(store.conclusion));
      const [A, B] = at(Σ, ι).args;
      trial.conclude(typeB(plus(Γ, hasType(x, A)), Σ, renamed(c, self, x), B), () =>
        selected(trial.language, store, ι, x),
      );
    }
  },
});

const update = theorem({
  ...lemma,
  id: "imps.comp-update",
  place: "Lemma 10",
  statement: `If \`comp(Σ, s)\`, \`Γ, x : Σ₁(ι) ⊢ type(b, Σ₂(ι))\`, \`Γ, closed(x) ⊢ wrap(b, c)\`, and ${COHERENT}, then \`comp(Σ, s[ι := λx. c])\`.`,
  inputs: newMethods,
  check({ given: [store, body, wrap], ι, coherence }, trial) {
    const [Γ, Σ, s] = store.conclusion.args;
    const t = stores.with(s, ι, lambda(selfOf(Γ, wrap), wrap.conclusion.args[2]));
    trial.conclude(comp(Γ, Σ, t), () =>
      updated(trial.language, store, t, ι, wrap, body, new Scope(Γ, coherence).typeOf),
    );
  },
});

const clone = theorem({
  ...lemma,
  id: "imps.comp-clone",
  place: "Lemma 11",
  statement:
    "If `res(Σ, v, A)` and `comp(Σ, s)`, and `Σ'` and `t` have the entries for `v` copied to the locations of `w`, which `Σ` lacks, then `res(Σ', w, A)` and `comp(Σ', t)`.",
  inputs: storeResults,
  check({ given: [result, store] }, trial) {
    const [[Γ, Σ, v, A], [, , s]] = [result.conclusion.args, store.conclusion.args];
    const [t, w] = cloneIn(s, v);
    const Σʹ = withClone(Σ, v, w);
    trial.concludeAll([res(Γ, Σʹ, w, A), comp(Γ, Σʹ, t)], () => {
      const typed = cloned(trial.language, { result, store }, t, w);
      return [typed.result, typed.store];
    });
  },
});

export const inductiveLemmas: readonly Theorem[] = [
  extension,
  wrapping,
  theorem(object),
  objectAsPrinted,
  select,
  update,
  clone,
];
