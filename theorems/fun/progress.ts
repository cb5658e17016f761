import { typedClosed, typedClosedOf } from "../../generators/fun.js";
import { by, impossible, instantiate, subst } from "../../src/kernel/index.js";
import {
  type Expr,
  type Fun,
  type Step,
  type Typing,
  anyExpr,
  app,
  fun,
  isValue,
  letIn,
  plus,
  steps,
} from "../../src/languages/fun/index.js";
import { sum } from "../../src/languages/shared/arithmetic.js";
import { induction, theorem } from "../../src/testing/index.js";
import { canonicalForm } from "./canonical-forms.js";

export const progress = theorem({
  id: "fun.progress",
  language: fun,
  place: "Proposition 6",
  statement: "If `⊢ e : τ` then `e` is a value or has a step.",
  executableProof: true,
  inputs: typedClosed,
  reader: typedClosedOf,
  check({ chosen: { e }, given: [typing] }, trial) {
    trial.note("e is no value", !isValue(e));
    if (isValue(e)) return;
    trial.seen.push(trial.conclude(steps(e, anyExpr), () => stepOf(trial.language, typing)));
    trial.steps++;
  },
});

/** By induction on the typing of a closed term: its step, or nothing if it is a value. */
const stepOf = induction((language: Fun, typing: Typing): Step | undefined => {
  const { Rpk, Rpd, Rpg, Rbeta, Rad, Rag, Rlv, Rlg } = by(language);
  const [, e] = typing.conclusion.args;
  const to = (eʹ: Expr): Step["conclusion"] => instantiate(language, steps(e, eʹ));
  const termOf = (premise: Typing): Expr => premise.conclusion.args[1];
  const valueOf = (premise: Typing): Expr => termOf(canonicalForm(language, premise));
  const reduct = (step: Step): Expr => step.conclusion.args[1];

  switch (typing.rule) {
    case "Tk":
    case "Tf":
      return undefined;
    case "Tv":
      return impossible(typing);
    case "Tp": {
      const [left, right] = typing.premises;
      const ofRight = stepOf(language, right);
      if (ofRight) return Rpd(to(plus(termOf(left), reduct(ofRight))), ofRight);
      const ofLeft = stepOf(language, left);
      if (ofLeft) return Rpg(to(plus(reduct(ofLeft), valueOf(right))), ofLeft);
      const [k1, k2] = [valueOf(left), valueOf(right)];
      return k1.tag === "int" && k2.tag === "int" ? Rpk(to(sum(k1, k2))) : impossible(typing);
    }
    case "Ta": {
      const [fn, argument] = typing.premises;
      const ofArgument = stepOf(language, argument);
      if (ofArgument) return Rad(to(app(termOf(fn), reduct(ofArgument))), ofArgument);
      const ofFn = stepOf(language, fn);
      if (ofFn) return Rag(to(app(reduct(ofFn), valueOf(argument))), ofFn);
      const f = valueOf(fn);
      if (f.tag !== "fun") return impossible(typing);
      const [x, body] = f.args;
      return Rbeta(to(subst(body, x, valueOf(argument))));
    }
    case "Tl": {
      if (e.tag !== "let") return impossible(typing);
      const [x, , body] = e.args;
      const [bound] = typing.premises;
      const ofBound = stepOf(language, bound);
      if (ofBound) return Rlg(to(letIn(x, reduct(ofBound), body)), ofBound);
      return Rlv(to(subst(body, x, valueOf(bound))));
    }
  }
});
