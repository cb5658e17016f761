import { typedWithNewVariable } from "../../generators/fun.js";
import { by, renameApart } from "../../src/kernel/index.js";
import {
  type Context,
  type Fun,
  type Typing,
  contexts,
  fun,
  types,
} from "../../src/languages/fun/index.js";
import { keysOf, pairsOf } from "../../src/languages/shared/maps.js";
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
      weaken(trial.language, typing, contexts.of([[x, τ0]])),
    );
  },
});

/** By induction on the typing. It adds all of `Δ` at once, which has only names that are new to it. */
export function weaken(language: Fun, typing: Typing, Δ: Context): Typing {
  if (Δ.args.length === 0) return typing;
  const { Tk, Tv, Tf, Tp, Ta, Tl } = by(language);
  const [Γ, e, τ] = typing.conclusion.args;
  const goal = types(Γ.args.length === 0 ? Δ : contexts.of([Δ, Γ].flatMap(pairsOf)), e, τ);
  const induction = (premise: Typing): Typing => weaken(language, premise, Δ);
  // The premise may have given its bound variable a name of Δ. Any other new name does as well.
  const underBinder = (body: Typing): Typing => induction(renameApart(body, keysOf(Δ)));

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
