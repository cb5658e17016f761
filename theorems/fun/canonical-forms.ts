import { typedWithNoStep } from "../../generators/fun.js";
import { by, impossible } from "../../src/kernel/index.js";
import { type Fun, type Typing, fun } from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const canonicalForms = theorem({
  id: "fun.canonical-forms",
  language: fun,
  place: "Lemma 10",
  statement:
    "If `⊢ e : τ` and `e` has no step, then `e` is an integer when `τ` is `int`, and a `fun` when `τ` is an arrow.",
  executableProof: true,
  inputs: typedWithNoStep,
  check({ given: [typing] }, trial) {
    const [, e, τ] = typing.conclusion.args;
    trial.note("τ is int", τ.tag === "int-type");
    trial.note("τ is an arrow", τ.tag === "arrow");
    if (τ.tag === "name") return;
    const [form, noun] = τ.tag === "arrow" ? ["fun", "a fun"] : ["int", "an integer"];
    trial.expect(e.tag === form, () => `${trial.show(e)} has no step and is not ${noun}`);
    trial.conclude(typing.conclusion, () => canonicalForm(trial.language, typing));
  },
});

/**
 * By cases on the typing of a closed term that has no step. The result ends in Tk or Tf, and only
 * an integer and a `fun` have such typings.
 */
export function canonicalForm(
  language: Fun,
  typing: Typing,
): Extract<Typing, { rule: "Tk" | "Tf" }> {
  const { Tk, Tf } = by(language);
  switch (typing.rule) {
    case "Tk":
      return Tk(typing.conclusion);
    case "Tf":
      return Tf(typing.conclusion, typing.premises[0]);
    // No variable has a type in the empty context, and by progress the other three have a step.
    case "Tv":
    case "Tp":
    case "Ta":
    case "Tl":
      return impossible(typing);
  }
}
