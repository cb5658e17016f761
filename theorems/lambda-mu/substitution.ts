/** De Groote's machine against one that has no environments, and so no read-back to get wrong. */
import { anyTerms } from "../../generators/lambda-mu/inputs.js";
import { type Name, equal, excess, freeNames, instantiate, subst } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { opened } from "../../src/languages/shared/variables.js";
import { theorem } from "../../src/testing/index.js";
import { MOST_STEPS, type MuTrial, ending, observe, resultOf, runOf } from "./runs.js";

export const substitution = theorem({
  id: "lambda-mu.substitution",
  language: M.lambdaMu,
  place: "the machines of Krivine and de Groote",
  statement:
    "For a closed `t`, `t ⇓ v` if and only if a machine with no environments ends in `v`. That machine keeps a list of arguments: `λ` substitutes the first, `catch a` turns each `throw a w` into `throw top (w u1 … un)`, and `throw top` empties the list. With no operators, `v` is the weak head normal form.",
  outOfPlay: ["Get", "Set"],
  inputs: anyTerms,
  check({ chosen: { t } }, trial) {
    const run = runOf(trial, t);
    const [v, expected] = [resultOf(trial, run), bySubstitution(trial, t)];
    observe(trial, run);
    trial.note("the result throws to top", freeNames(expected).includes(M.top));
    trial.expect(
      v !== undefined && equal(v, expected),
      () => `${ending(trial, run)}, while substitution gives ${trial.show(expected)}`,
    );
  },
});

/** `head` has no free name but `top`, so it is never a variable, and every `throw` is to `top`. */
function bySubstitution(trial: MuTrial, t: M.Expr): M.Expr {
  let [head, us]: [M.Expr, readonly M.Expr[]] = [t, []];
  for (let taken = 0; taken <= MOST_STEPS && excess(head) === undefined; taken++) {
    switch (head.tag) {
      case "app":
        [head, us] = [head.args[0], [head.args[1], ...us]];
        break;
      case "λ":
        if (us.length === 0) return head;
        head = instantiate(trial.language, subst(head.args[1], head.args[0], us[0]));
        us = us.slice(1);
        break;
      case "catch":
        head = redirected(head.args[1], head.args[0], us);
        break;
      case "throw":
        [head, us] = [head.args[1], []];
        break;
      default:
        throw new TypeError("Not a closed term with catch and throw");
    }
  }
  return trial.giveUp("the run by substitution is too long");
}

/** `t` with `throw top (w u₁ … uₙ)` for each `throw a w`. */
function redirected(t: M.Expr, a: Name, us: readonly M.Expr[]): M.Expr {
  const within = (part: M.Expr): M.Expr => redirected(part, a, us);
  if (!freeNames(t).includes(a)) return t;
  switch (t.tag) {
    case "λ":
      return M.abs(t.args[0], within(t.args[1]));
    case "app":
      return M.app(within(t.args[0]), within(t.args[1]));
    case "catch": {
      const [b, body] = opened(...t.args, [M.top, a]);
      return M.catchAt(b, within(body));
    }
    case "throw": {
      const [b, w] = t.args;
      return b === a ? M.throwTo(M.top, M.applied(within(w), us)) : M.throwTo(b, within(w));
    }
    default:
      throw new TypeError("Not a term with catch and throw");
  }
}
