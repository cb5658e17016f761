import { typedTermOf, typedTerms } from "../../generators/loop/system-t.js";
import {
  by,
  hole,
  impossible,
  inhabits,
  instantiate,
  integer,
  mapArgs,
  subst,
} from "../../src/kernel/index.js";
import {
  type Expr,
  type Step,
  type SystemT,
  type Typing,
  isValue,
  letIn,
  rec,
  sorts,
  steps,
  systemT,
} from "../../src/languages/system-t/index.js";
import { induction, theorem } from "../../src/testing/index.js";
import { operandsOf, typingAfter } from "./preservation.js";
import { MOST_STEPS } from "./runs.js";
import { termOf } from "./substitution.js";

export const progress = theorem({
  id: "system-t.progress",
  language: systemT,
  place: "the system FS",
  statement: "If `⊢ t : τ` then `t` is a value or has a step. It is tested along the run of `t`.",
  executableProof: true,
  inputs: typedTerms,
  reader: typedTermOf,
  check({ given: [first] }, trial) {
    let typing: Typing | undefined = first;
    while (typing !== undefined && !isValue(termOf(typing)) && trial.steps++ < MOST_STEPS) {
      const before: Typing = typing;
      const step: Step = trial.conclude(steps(termOf(before), hole(sorts.t)), () =>
        stepOf(trial.language, before),
      );
      trial.seen.push(step);
      typing = trial.provided(() => typingAfter(trial, before, step));
    }
  },
});

/** By induction on the typing of a closed term that is no value. A closed value of `nat` is a numeral. */
const stepOf = induction((language: SystemT, typing: Typing): Step => {
  const t = termOf(typing);
  const to = (rule: Step["rule"], tʹ: Expr): Step =>
    by(language)[rule](instantiate(language, steps(t, tʹ)));
  const [operand, place] = operandsOf(typing).find(([it]) => !isValue(termOf(it))) ?? [];
  if (operand !== undefined && place !== undefined && t.kind === "node") {
    const { rule, conclusion } = stepOf(language, operand);
    const tʹ = mapArgs(t, (arg, i) => (i === place ? conclusion.args[1] : arg));
    return inhabits(tʹ, sorts.t) ? to(rule, tʹ) : impossible(typing);
  }

  switch (t.tag) {
    case "app": {
      const [fn, v] = t.args;
      return fn.tag === "λ" ? to("Beta", subst(fn.args[1], fn.args[0], v)) : impossible(typing);
    }
    case "let":
      return to("Let", subst(t.args[2], t.args[0], t.args[1]));
    case "pred": {
      const [n] = t.args;
      if (n.tag !== "int") return impossible(typing);
      return n.value === 0n ? to("Pred-Zero", n) : to("Pred-Succ", integer(n.value - 1n));
    }
    case "rec": {
      const [n, v, f] = t.args;
      if (n.tag !== "int" || f.tag !== "λ") return impossible(typing);
      if (n.value === 0n) return to("Rec-Zero", v);
      const predecessor = integer(n.value - 1n);
      const body = instantiate(language, subst(f.args[1], f.args[0], predecessor));
      return body.tag === "λ"
        ? to("Rec-Succ", letIn(body.args[0], rec(predecessor, v, f), body.args[1]))
        : impossible(typing);
    }
    default:
      return impossible(typing);
  }
});
