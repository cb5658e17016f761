import { constraintsSolved, constraintsSolvedOf } from "../../../generators/inference.js";
import { by, impossible, inhabits } from "../../../src/kernel/index.js";
import {
  type Fun,
  type Generation,
  type Solution,
  type Type,
  type Types,
  type Typing,
  contexts,
  ctfAsPrinted,
  fun,
  sorts,
  types,
  under,
  unifiesAll,
} from "../../../src/languages/fun/index.js";

import { pairsOf } from "../../../src/languages/shared/maps.js";
import { induction, withAsPrinted } from "../../../src/testing/index.js";
import { story } from "./story.js";

export const ctSound = withAsPrinted(
  {
    id: "fun.ct-sound",
    language: fun,
    place: "Proposition 8 and Theorem 1",
    statement:
      "If `Γ` has no unknowns, and `σ` solves `CT(e, Γ, T)` and has none in its values, then `Γ ⊢ e : σ(T)`.",
    executableProof: true,
    outOfPlay: ["U2", "U4", "U5"],
    inputs: constraintsSolved,
    reader: constraintsSolvedOf,
    check({ chosen: { σ }, given: [generation] }, trial) {
      // Only a user's own term can get here with constraints that have no solution.
      if (!unifiesAll(σ, generation.conclusion.args[3])) return;
      trial.conclude(typingUnder(σ, generation), () => toTyping(trial.language, generation, σ));
    },
    tell: ({ given }, trial) => story(trial, ...given),
  },
  {
    falseBecause:
      "The printed clause for `fun` gives the parameter one unknown and the domain another.",
    changes: { rules: { constrains: { CTf: ctfAsPrinted } } },
  },
);

/** `σ(Γ) ⊢ e : σ(T)` */
function typingUnder(σ: Solution, generation: Generation): Types {
  const [e, Γ, T] = generation.conclusion.args;
  const image = (τ: Type): Type => {
    const t = under(σ, τ);
    return inhabits(t, sorts.τ) ? t : impossible(generation);
  };
  return types(contexts.of(pairsOf(Γ).map(([x, τ]) => [x, image(τ)])), e, image(T));
}

/** By induction on `e`. In each case the new constraints are what the typing rule asks for. */
const toTyping = induction((language: Fun, generation: Generation, σ: Solution): Typing => {
  const { Tk, Tv, Tp, Ta, Tf, Tl } = by(language);
  const goal = typingUnder(σ, generation);
  const parts: readonly Generation[] = generation.premises;
  const [first, second] = parts.map((it) => toTyping(language, it, σ));
  switch (generation.rule) {
    case "CTk":
      return Tk(goal);
    case "CTv":
      return Tv(goal);
    case "CTp":
      return Tp(goal, first, second);
    case "CTa":
      return Ta(goal, first, second);
    case "CTf":
      return Tf(goal, first);
    case "CTl":
      return Tl(goal, first, second);
  }
});
