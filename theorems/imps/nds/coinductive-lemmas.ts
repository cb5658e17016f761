/** Lemmas 3 to 6 of Appendix C, each tested on its own. They are about the fragment without update. */
import { cloneIn, coinductiveRuns, coresResults } from "../../../generators/imps/deduction.js";
import {
  type AnyDerivation,
  freeNames,
  freshName,
  invert,
  postorder,
} from "../../../src/kernel/index.js";
import { cores, cotypeB, hasType, impsNds, plus } from "../../../src/languages/imps-nds/index.js";
import { at, keysOf } from "../../../src/languages/shared/maps.js";
import { renamed } from "../../../src/languages/shared/variables.js";
import { type Theorem, theorem } from "../../../src/testing/index.js";
import { OTHER_FORMS, UPDATE_RULES } from "../features.js";
import { methodTyping } from "../transport.js";
import { throughWrap } from "./closure-typings.js";
import { bodyIn, cloned, inLaterStore, newObject, selected, unfoldingIn } from "./coinductive.js";
import { Scope, selfOf, wrapsOf } from "./scopes.js";

const lemma = { language: impsNds, executableProof: true, isLemma: true, outOfPlay: UPDATE_RULES };
const COHERENT = "`cores(s, w, C)` whenever `x ↦ w` and `x : C` are in `Γ`";

const preserved = theorem({
  ...lemma,
  id: "imps.cores-preserved",
  place: "Lemmas 3.i and 6.i",
  statement:
    "With no update: if `cores(s, v, A)` and `eval(s, a, t, w)`, so that `t` extends `s`, then `cores(t, v, A)`.",
  inputs: coinductiveRuns({ empty: 0, needsVariable: true }),
  check({ run, coherence }, trial) {
    const [Γ, s, , t] = run.conclusion.args;
    trial.note("the store grows", t.args.length > s.args.length);
    for (const result of coherence.values()) {
      const [, , v, A] = result.conclusion.args;
      trial.conclude(cores(Γ, t, v, A), () => inLaterStore(trial.language, result, Γ, t));
    }
  },
});

const wrapping = theorem({
  ...lemma,
  id: "imps.cores-wrap",
  place: "Lemma 3.ii, whose text is lost: this is what Lemma 4 needs",
  statement: `If \`Γ, x : A ⊢ type(b, B)\`, \`Γ, closed(x) ⊢ wrap(b, c)\`, and ${COHERENT}, then \`Γ, x : A ⊢ cotype_b(s, c, B)\`.`,
  inputs: coinductiveRuns({ empty: 10, form: "object" }),
  outOfPlay: [...UPDATE_RULES, ...OTHER_FORMS],
  check({ typing, run, coherence }, trial) {
    const [[Γ, , A], [, s]] = [typing.conclusion.args, run.conclusion.args];
    for (const [l, wrap] of wrapsOf(invert(run, "e_obj"))) {
      const [Δ, c] = [plus(Γ, hasType(selfOf(Γ, wrap), A)), wrap.conclusion.args[2]];
      trial.note("c binds a variable", c.tag === "bind");
      trial.conclude(cotypeB(Δ, s, c, at(A, l)), () => {
        const parts = throughWrap(
          wrap,
          methodTyping(invert(typing, "t_obj"), l),
          new Scope(Γ, coherence).typeOf,
        );
        return bodyIn(trial.language, Δ, s, c, parts, unfoldingIn(coherence.values()));
      });
    }
  },
});

const object = theorem({
  ...lemma,
  id: "imps.cores-object",
  place: "Lemma 4",
  statement: `If t_obj gives an object the type \`A\`, e_obj takes it from \`s\` to \`v\` in \`t\`, and ${COHERENT}, then \`cores(t, v, A)\`.`,
  inputs: coinductiveRuns({ empty: 10, form: "object" }),
  outOfPlay: [...UPDATE_RULES, ...OTHER_FORMS],
  check({ typing, run, coherence }, trial) {
    const [[Γ, , A], [, , , t, v]] = [typing.conclusion.args, run.conclusion.args];
    trial.conclude(cores(Γ, t, v, A), () =>
      newObject(trial.language, run, typing, Γ, new Scope(Γ, coherence)),
    );
  },
});

const select = theorem({
  ...lemma,
  id: "imps.cores-select",
  place: "Lemma 5",
  statement: "If `Γ ⊢ cores(s, v, A)` and `s(v.l) = λx. c` then `Γ, x : A ⊢ cotype_b(s, c, A.l)`.",
  inputs: coresResults,
  check({ given: [result] }, trial) {
    const [Γ, s, v, A] = result.conclusion.args;
    trial.note(
      "the derivation is cyclic",
      postorder<AnyDerivation>(result).some(({ rule }) => rule === "hyp"),
    );
    for (const l of keysOf(v)) {
      const [self, c] = at(s, at(v, l)).args;
      const x = freshName(self, freeNames(result.conclusion));
      trial.conclude(cotypeB(plus(Γ, hasType(x, A)), s, renamed(c, self, x), at(A, l)), () =>
        selected(trial.language, result, l, x),
      );
    }
  },
});

const clone = theorem({
  ...lemma,
  id: "imps.cores-clone",
  place: "Lemma 6.ii",
  statement:
    "If `cores(s, v, A)`, and `t` is `s` with the closures of `v` copied to the new locations of `w`, then `cores(t, w, A)`.",
  inputs: coresResults,
  check({ given: [result] }, trial) {
    const [Γ, s, v, A] = result.conclusion.args;
    const [t, w] = cloneIn(s, v);
    trial.conclude(cores(Γ, t, w, A), () => cloned(trial.language, result, t, w));
  },
});

export const coinductiveLemmas: readonly Theorem[] = [preserved, wrapping, object, select, clone];
