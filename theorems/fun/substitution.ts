import { typedValueAndBody } from "../../generators/fun.js";
import {
  type Name,
  by,
  freeNames,
  impossible,
  instantiate,
  subst,
} from "../../src/kernel/index.js";
import {
  type Context,
  type Expr,
  type Fun,
  type Type,
  type Typing,
  abs,
  app,
  contexts,
  fun,
  letIn,
  plus,
  types,
} from "../../src/languages/fun/index.js";
import { hasKey } from "../../src/languages/shared/maps.js";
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

  // `Γ` is the context of `typing` without x. A bound variable is new to it, so it is not x.
  function within(Γ: Context, typing: Typing): Typing {
    const τ = typing.conclusion.args[2];
    const under = (body: Typing): [y: Name, Typing] => {
      const [y, τy] = boundIn(body, typing);
      return [y, within(contexts.with(Γ, y, τy), body)];
    };
    switch (typing.rule) {
      case "Tk":
        return Tk(types(Γ, subjectOf(typing), τ));
      case "Tv":
        return subjectOf(typing) === x
          ? weaken(language, value, Γ)
          : Tv(types(Γ, subjectOf(typing), τ));
      case "Tf": {
        const [y, body] = under(typing.premises[0]);
        return Tf(types(Γ, abs(y, subjectOf(body)), τ), body);
      }
      case "Tp": {
        const [left, right] = [within(Γ, typing.premises[0]), within(Γ, typing.premises[1])];
        return Tp(types(Γ, plus(subjectOf(left), subjectOf(right)), τ), left, right);
      }
      case "Ta": {
        const [fn, argument] = [within(Γ, typing.premises[0]), within(Γ, typing.premises[1])];
        return Ta(types(Γ, app(subjectOf(fn), subjectOf(argument)), τ), fn, argument);
      }
      case "Tl": {
        const bound = within(Γ, typing.premises[0]);
        const [y, body] = under(typing.premises[1]);
        return Tl(types(Γ, letIn(y, subjectOf(bound), subjectOf(body)), τ), bound, body);
      }
    }
  }
  return within(contexts.without(typing.conclusion.args[0], x), typing);
}

function subjectOf({ conclusion }: Typing): Expr {
  return conclusion.args[1];
}

/** The entry that the context of `body` has and that of `outer` lacks. */
function boundIn(body: Typing, outer: Typing): readonly [Name, Type] {
  const entry = body.conclusion.args[0].args.findLast(
    (it) => !hasKey(outer.conclusion.args[0], it.args[0]),
  );
  return entry?.args ?? impossible(outer);
}

/** `substituteIn`, where a proof appeals to it. */
export const substitutionLemma = lemma("Lemma 11", substituteIn);
