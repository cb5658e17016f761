import { type InductiveRun, inductiveRuns } from "../../../generators/imps/deduction.js";
import { inductiveRunOf } from "../../../generators/imps/readers.js";
import { by, impossible, invert } from "../../../src/kernel/index.js";
import {
  type Comp,
  type Eval,
  type EvalB,
  type Nds,
  type NdsRules,
  type Of,
  type Res,
  type Sub,
  type TypeB,
  comp,
  ext,
  impsNds,
  ndsTyper,
  res,
  sub,
} from "../../../src/languages/imps-nds/index.js";
import type { StoreType } from "../../../src/languages/imps/index.js";
import { at, sameKeys } from "../../../src/languages/shared/maps.js";
import { type Trial, induction, theorem } from "../../../src/testing/index.js";
import { noteFeatures, reductionSteps } from "../features.js";
import { inverted, transitively } from "../inversion.js";
import { extensionPattern, typeOfResult } from "../store-types.js";
import { type AnyTyping, weakenBounds } from "../transport.js";
import { type Typed, cloned, newObject, resultUnder, selected, updated } from "./inductive.js";
import { Scope, variableOf } from "./scopes.js";

const HYPOTHESES =
  "`Γ ⊢ type(a, A)`, `Γ ⊢ eval(s, a, t, v)`, `comp(Σ, s)`, and `res(Σ, w, C)` whenever `x ↦ w` and `x : C` are in `Γ`";
const CONCLUSION = "for some `Σ'` and `A'`: `res(Σ', v, A')`, `ext(Σ', Σ)`, `comp(Σ', t)`";

export const subjectReductionNds = theorem({
  id: "imps.subject-reduction-nds",
  language: impsNds,
  place: "Theorems 8 and 10",
  statement: `If \`dom s = dom Σ\`, ${HYPOTHESES}, then ${CONCLUSION}, \`dom t = dom Σ'\` and \`sub(A', A)\`.`,
  executableProof: true,
  inputs: inductiveRuns(),
  reader: inductiveRunOf,
  check: (input, trial) => claim(input, trial, true),
});

export const subjectReductionNdsAsPrinted = theorem({
  id: "imps.subject-reduction-nds-as-printed",
  language: impsNds,
  place: "Theorem 8",
  statement: `If ${HYPOTHESES}, then ${CONCLUSION} and \`sub(A', A)\`.`,
  falseBecause:
    "A new object may take a location that `s` lacks and `Σ` types otherwise. `imps.subject-reduction-nds` asks for equal domains.",
  inputs: inductiveRuns({ partial: true }),
  check: (input, trial) => claim(input, trial, false),
});

function claim(
  { typing, run, store, coherence }: InductiveRun,
  trial: Trial<NdsRules>,
  equalDomains: boolean,
): void {
  const [[Γ, , A], [, Σ], [, s, , t, v]] = [
    typing.conclusion.args,
    store.conclusion.args,
    run.conclusion.args,
  ];
  noteFeatures(trial, { typing, run, before: s, after: t, variables: coherence.size });
  trial.exists<StoreType>({
    claims(Σʹ) {
      trial.expect(
        !equalDomains || sameKeys(Σʹ, t),
        () => "no store type has just the locations of the new store",
      );
      const Aʹ = typeOfResult(Σʹ, v);
      return [res(Γ, Σʹ, v, Aʹ), ext(Γ, Σʹ, Σ), comp(Γ, Σʹ, t), sub(Γ, Aʹ, A)];
    },
    proof() {
      const after = evaluate(trial.language, run, typing, store, new Scope(Γ, coherence));
      const [, Σʹ] = after.store.conclusion.args;
      return [
        Σʹ,
        [after.result, by(trial.language).t_ext(ext(Γ, Σʹ, Σ)), after.store, after.widening],
      ];
    },
    otherwise: () => trial.witness(comp(Γ, extensionPattern(Σ, t, v, A), t)).args[1],
  });
  trial.steps += reductionSteps(run);
}

/** All in the context of the theorem, which `store` has, however deep the evaluation has gone. */
interface Preserved extends Typed {
  readonly widening: Of<Sub>;
}

/** Appendix D: by mutual induction on `eval` and `eval_b`. */
const evaluate = induction(
  (
    language: Nds,
    run: Of<Eval>,
    typing: AnyTyping,
    store: Of<Comp>,
    scope: Scope<Of<Res>>,
  ): Preserved => {
    const typer = ndsTyper(language);
    const [[Γ, Σ], [, , a, t, v]] = [store.conclusion.args, run.conclusion.args];
    const { last, widening } = inverted(typer, Γ, typing);
    const concluding = ({ result, store: typed }: Typed, narrower?: Of<Sub>): Preserved => ({
      result,
      widening: narrower ? transitively(typer, Γ, narrower, widening) : widening,
      store: typed,
    });

    switch (run.rule) {
      case "e_var":
        if (a.tag !== "name") break;
        return concluding({ result: resultUnder(language, scope.of(a), Γ, Σ), store });
      case "e_obj":
        return concluding(newObject(language, run, last, store, scope.typeOf));
      case "e_call": {
        if (a.tag !== "select") break;
        const [ofHost, ofBody] = run.premises;
        const host = evaluate(language, ofHost, invert(last, "t_call").premises[0], store, scope);
        const body = selected(
          language,
          host.store,
          at(host.result.conclusion.args[2], a.args[1]),
          variableOf(run, ofBody),
        );
        const returned = evaluateBody(
          language,
          ofBody,
          body,
          host.store,
          scope.within(run, ofBody, host.result),
        );
        return concluding(returned, returned.widening);
      }
      case "e_over": {
        if (a.tag !== "update") break;
        const [[ofHost, wrap], [hostTyping, body]] = [
          run.premises,
          invert(last, "t_over").premises,
        ];
        const host = evaluate(language, ofHost, hostTyping, store, scope);
        const typed = updated(language, host.store, t, at(v, a.args[1]), wrap, body, scope.typeOf);
        return concluding({ result: host.result, store: typed }, host.widening);
      }
      case "e_clone": {
        const host = evaluate(
          language,
          run.premises[0],
          invert(last, "t_clone").premises[0],
          store,
          scope,
        );
        return concluding(cloned(language, host, t, v), host.widening);
      }
      case "e_let": {
        const [[first, second], [bound, body]] = [run.premises, invert(last, "t_let").premises];
        const value = evaluate(language, first, bound, store, scope);
        const inner = scope.within(run, second, value.result);
        const returned = evaluate(
          language,
          second,
          weakenBounds(typer, body, inner.Δ, second.conclusion.args[2]),
          value.store,
          inner,
        );
        return concluding(returned, returned.widening);
      }
    }
    return impossible(run);
  },
);

const evaluateBody = induction(
  (
    language: Nds,
    run: Of<EvalB>,
    typing: Of<TypeB>,
    store: Of<Comp>,
    scope: Scope<Of<Res>>,
  ): Preserved => {
    switch (run.rule) {
      case "e_ground": {
        const [[inner], [term]] = [run.premises, invert(typing, "t_ground").premises];
        return evaluate(
          language,
          inner,
          weakenBounds(ndsTyper(language), term, scope.Δ, inner.conclusion.args[2]),
          store,
          scope,
        );
      }
      case "e_bind": {
        const [[inner], [result, rest]] = [run.premises, invert(typing, "t_bind").premises];
        return evaluateBody(language, inner, rest, store, scope.within(run, inner, result));
      }
    }
  },
);
