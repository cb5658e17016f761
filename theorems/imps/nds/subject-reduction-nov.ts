import { coinductiveRuns } from "../../../generators/imps/deduction.js";
import { coinductiveRunOf } from "../../../generators/imps/readers.js";
import { impossible, invert } from "../../../src/kernel/index.js";
import {
  type Context,
  type Cores,
  type CotypeB,
  type Eval,
  type EvalB,
  type Nds,
  type Of,
  type Sub,
  cores,
  impsNds,
  ndsTyper,
  sub,
} from "../../../src/languages/imps-nds/index.js";
import type { Type } from "../../../src/languages/imps/index.js";
import { induction, theorem } from "../../../src/testing/index.js";
import { UPDATE_RULES, noteFeatures, reductionSteps } from "../features.js";
import { inverted, transitively } from "../inversion.js";
import { subtypePattern } from "../store-types.js";
import { type AnyTyping, weakenBounds } from "../transport.js";
import { cloned, inLaterStore, newObject, selected } from "./coinductive.js";
import { Scope, typeOfResult, variableOf } from "./scopes.js";

export const subjectReductionNov = theorem({
  id: "imps.subject-reduction-nov",
  language: impsNds,
  place: "Theorems 6 and 9",
  statement:
    "With no update in `a` or `s`: if `Γ ⊢ type(a, A)`, `Γ ⊢ eval(s, a, t, v)`, and `cores(s, w, C)` whenever `x ↦ w` and `x : C` are in `Γ`, then `cores(t, v, A')` and `sub(A', A)` for some `A'`.",
  executableProof: true,
  inputs: coinductiveRuns({ empty: 15 }),
  reader: coinductiveRunOf,
  outOfPlay: UPDATE_RULES,
  check({ typing, run, coherence }, trial) {
    const [[Γ, , A], [, s, , t, v]] = [typing.conclusion.args, run.conclusion.args];
    noteFeatures(trial, { typing, run, before: s, after: t, variables: coherence.size }, false);
    trial.exists<Type>({
      claims: (Aʹ) => [cores(Γ, t, v, Aʹ), sub(Γ, Aʹ, A)],
      proof() {
        const { result, widening } = evaluate(
          trial.language,
          run,
          typing,
          Γ,
          new Scope(Γ, coherence),
        );
        return [typeOfResult(result), [result, widening]];
      },
      otherwise: () => trial.witness(cores(Γ, t, v, subtypePattern(v, A))).args[3],
    });
    trial.steps += reductionSteps(run);
  },
});

/** Both in the context `Γ` of the theorem, however deep the evaluation has gone. */
interface Preserved {
  readonly result: Of<Cores>;
  readonly widening: Of<Sub>;
}

/** Appendix C: by mutual induction on `eval` and `eval_b`. */
const evaluate = induction(
  (
    language: Nds,
    run: Of<Eval>,
    typing: AnyTyping,
    Γ: Context,
    scope: Scope<Of<Cores>>,
  ): Preserved => {
    const typer = ndsTyper(language);
    const [, , a, t, v] = run.conclusion.args;
    const { last, widening } = inverted(typer, Γ, typing);
    const after = (inner: Preserved, result = inner.result): Preserved => ({
      result,
      widening: transitively(typer, Γ, inner.widening, widening),
    });

    switch (run.rule) {
      case "e_var":
        if (a.tag !== "name") break;
        return { result: inLaterStore(language, scope.of(a), Γ, t), widening };
      case "e_obj":
        return { result: newObject(language, run, last, Γ, scope), widening };
      case "e_call": {
        if (a.tag !== "select") break;
        const [ofHost, ofBody] = run.premises;
        const { result } = evaluate(language, ofHost, invert(last, "t_call").premises[0], Γ, scope);
        const body = selected(language, result, a.args[1], variableOf(run, ofBody));
        return after(evaluateBody(language, ofBody, body, Γ, scope.within(run, ofBody, result)));
      }
      case "e_clone": {
        const host = evaluate(
          language,
          run.premises[0],
          invert(last, "t_clone").premises[0],
          Γ,
          scope,
        );
        return after(host, cloned(language, host.result, t, v));
      }
      case "e_let": {
        const [[first, second], [bound, body]] = [run.premises, invert(last, "t_let").premises];
        const inner = scope.within(run, second, evaluate(language, first, bound, Γ, scope).result);
        return after(
          evaluate(
            language,
            second,
            weakenBounds(typer, body, inner.Δ, second.conclusion.args[2]),
            Γ,
            inner,
          ),
        );
      }
      // Two variables may give one result two types, and an update through one breaks the other.
      case "e_over":
        break;
    }
    return impossible(run);
  },
);

const evaluateBody = induction(
  (
    language: Nds,
    run: Of<EvalB>,
    typing: Of<CotypeB>,
    Γ: Context,
    scope: Scope<Of<Cores>>,
  ): Preserved => {
    switch (run.rule) {
      case "e_ground": {
        const [[inner], [term]] = [run.premises, invert(typing, "t_coground").premises];
        return evaluate(
          language,
          inner,
          weakenBounds(ndsTyper(language), term, scope.Δ, inner.conclusion.args[2]),
          Γ,
          scope,
        );
      }
      case "e_bind": {
        const [[inner], [result, rest]] = [run.premises, invert(typing, "t_cobind").premises];
        return evaluateBody(language, inner, rest, Γ, scope.within(run, inner, result));
      }
    }
  },
);
