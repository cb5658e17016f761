/** Every term whose free variables have results can be wrapped, in any order of them. */
import { type Name, by, freeNames, freshName, instantiate } from "../../src/kernel/index.js";
import {
  type Closed,
  type Context,
  type Nds,
  type Of,
  type Wrap,
  bind,
  closed,
  ground,
  isClosed,
  openIn,
  plus,
  unwrapped,
  valueOf,
  variablesByLabel,
  wrap,
} from "../../src/languages/imps-nds/index.js";
import type { Expr } from "../../src/languages/imps/index.js";
import { valuesOf } from "../../src/languages/shared/maps.js";
import { opened, renamed } from "../../src/languages/shared/variables.js";

/** By induction on `order`, the variables of `b` that `Γ` does not take as closed. */
export function wrapIn(
  language: Nds,
  Γ: Context,
  b: Expr,
  order: readonly Name[] = openIn(Γ, b),
): Of<Wrap> {
  const { w_ground, w_bind } = by(language);
  if (order.length === 0) return w_ground(wrap(Γ, b, ground(b)), closedIn(language, Γ, b));
  const [y, ...others] = order;
  const z = freshName(y, freeNames(Γ));
  const rest = wrapIn(language, plus(Γ, isClosed(z)), renamed(b, y, z), others);
  return w_bind(
    wrap(Γ, b, bind(instantiate(language, valueOf(Γ, y)), z, rest.conclusion.args[2])),
    rest,
  );
}

/** `wrapIn`, in the order that the closure of `goal` binds the variables. */
export function wrapAs(language: Nds, goal: Wrap): Of<Wrap> {
  const [Γ, b, c] = goal.args;
  const { bindings, body } = unwrapped(c);
  const [ours, theirs] = [b, body].map(variablesByLabel);
  return wrapIn(
    language,
    Γ,
    b,
    bindings.map(([y]) => ours[theirs.indexOf(y)]),
  );
}

/** By induction on `a`. */
function closedIn(language: Nds, Γ: Context, a: Expr): Of<Closed> {
  const { hyp, c_obj, c_call, c_over, c_clone, c_let } = by(language);
  const goal = closed(Γ, a);
  const induction = (b: Expr): Of<Closed> => closedIn(language, Γ, b);
  const under = (bound: Name, scope: Expr): Of<Closed> => {
    const [x, b] = opened(bound, scope, freeNames(Γ));
    return closedIn(language, plus(Γ, isClosed(x)), b);
  };
  switch (a.tag) {
    case "name":
      return hyp(goal);
    case "object":
      return c_obj(goal, ...valuesOf(a).map((m) => under(...m.args)));
    case "select":
      return c_call(goal, induction(a.args[0]));
    case "update":
      return c_over(goal, induction(a.args[0]), under(...a.args[2].args));
    case "clone":
      return c_clone(goal, induction(a.args[0]));
    case "let":
      return c_let(goal, induction(a.args[1]), under(a.args[0], a.args[2]));
  }
}
