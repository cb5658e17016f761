import { typedWithNewVariable } from "../../generators/fun.js";
import { type Name, by, renameApart } from "../../src/kernel/index.js";
import {
  type Fun,
  type Type,
  type Typing,
  contexts,
  fun,
  types,
} from "../../src/languages/fun/index.js";
import { theorem } from "../../src/testing/index.js";

export const weakening = theorem({
  id: "fun.weakening",
  language: fun,
  place: "Lemma 9",
  statement: "If `Γ ⊢ e : τ` and `x ∉ dom Γ` then `Γ, x : τ0 ⊢ e : τ`.",
  executableProof: true,
  inputs: typedWithNewVariable,
  check({ chosen: { x, τ0 }, given: [typing] }, trial) {
    const [Γ, e, τ] = typing.conclusion.args;
    trial.conclude(types(contexts.with(Γ, x, τ0), e, τ), () =>
      weaken(trial.language, typing, x, τ0),
    );
  },
});

/** By induction on the typing. */
export function weaken(language: Fun, typing: Typing, x: Name, τ0: Type): Typing {
  const { Tk, Tv, Tf, Tp, Ta, Tl } = by(language);
  const [Γ, e, τ] = typing.conclusion.args;
  const goal = types(contexts.with(Γ, x, τ0), e, τ);
  const induction = (premise: Typing): Typing => weaken(language, premise, x, τ0);
  // The premise may have called its bound variable x. Any other new name does as well.
  const underBinder = (body: Typing): Typing => induction(renameApart(body, x));

  switch (typing.rule) {
    case "Tk":
      return Tk(goal);
    case "Tv":
      return Tv(goal);
    case "Tf":
      return Tf(goal, underBinder(typing.premises[0]));
    case "Tp":
      return Tp(goal, induction(typing.premises[0]), induction(typing.premises[1]));
    case "Ta":
      return Ta(goal, induction(typing.premises[0]), induction(typing.premises[1]));
    case "Tl":
      return Tl(goal, induction(typing.premises[0]), underBinder(typing.premises[1]));
  }
}
