import { typedValueAndBody } from "../../generators/fun.js";
import { type Name, by, freeNames, instantiate, subst } from "../../src/kernel/index.js";
import { type Fun, type Typing, contexts, fun, types } from "../../src/languages/fun/index.js";
import { lemma, theorem } from "../../src/testing/index.js";
import { weaken } from "./weakening.js";

export const substitution = theorem({
  id: "fun.substitution",
  language: fun,
  place: "Lemma 11",
  statement: "If `⊢ v : τ0` and `Γ, x : τ0 ⊢ e : τ` then `Γ ⊢ e[v/x] : τ`.",
  executableProof: true,
  inputs: typedValueAndBody,
  check({ chosen: { Γ, x, v }, given: [value, typing] }, trial) {
    const [, e, τ] = typing.conclusion.args;
    trial.note("x is free in e", freeNames(e).includes(x));
    const goal = instantiate(trial.language, types(Γ, subst(e, x, v), τ));
    trial.conclude(goal, () => substituteIn(trial.language, typing, x, value));
  },
});

/** By induction on the typing of `e`. `value` types a closed value, so nothing is captured. */
export function substituteIn(language: Fun, typing: Typing, x: Name, value: Typing): Typing {
  const { Tk, Tv, Tf, Tp, Ta, Tl } = by(language);
  const [withX, e, τ] = typing.conclusion.args;
  const [, v] = value.conclusion.args;
  const Γ = contexts.without(withX, x);
  const goal = instantiate(language, types(Γ, subst(e, x, v), τ));
  const induction = (premise: Typing): Typing => substituteIn(language, premise, x, value);

  switch (typing.rule) {
    case "Tk":
      return Tk(goal);
    case "Tv":
      if (e !== x) return Tv(goal);
      return Γ.args.reduce((weakened, entry) => weaken(language, weakened, ...entry.args), value);
    // A bound variable is new to the context of its premise, so it is not x.
    case "Tf":
      return Tf(goal, induction(typing.premises[0]));
    case "Tp":
      return Tp(goal, induction(typing.premises[0]), induction(typing.premises[1]));
    case "Ta":
      return Ta(goal, induction(typing.premises[0]), induction(typing.premises[1]));
    case "Tl":
      return Tl(goal, induction(typing.premises[0]), induction(typing.premises[1]));
  }
}

/** `substituteIn`, where a proof appeals to it. */
export const substitutionLemma = lemma("Lemma 11", substituteIn);
