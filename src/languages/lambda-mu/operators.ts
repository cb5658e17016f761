/** The two pairs of control operators. Safety and typing treat them alike; only the machines do not. */
import type { Judgment, Name, Placeholders, Rule, Schema } from "../../kernel/index.js";
import {
  type Expr,
  abs,
  app,
  catchAt,
  getContext,
  rule,
  setContext,
  type sorts,
  throwTo,
} from "./syntax.js";

type Control = (a: Name, t: Expr) => Expr;

export const catching: readonly Control[] = [catchAt, getContext];
export const throwing: readonly Control[] = [throwTo, setContext];

/** A rule with one clause for each of `operators`. */
export function ruleFor<C extends Judgment, P extends readonly Judgment[] | []>(
  operators: readonly Control[],
  write: (operator: Control, metas: Placeholders<typeof sorts>) => Schema<C, P>,
): Rule<C, P> {
  return rule(...operators.map((it) => (metas: Placeholders<typeof sorts>) => write(it, metas)));
}

/** `t` with `get-context` for `catch`, and `set-context` for `throw`. */
export function gs(t: Expr): Expr {
  switch (t.tag) {
    case "name":
      return t;
    case "λ":
      return abs(t.args[0], gs(t.args[1]));
    case "app":
      return app(gs(t.args[0]), gs(t.args[1]));
    case "catch":
    case "get-context":
      return getContext(t.args[0], gs(t.args[1]));
    case "throw":
    case "set-context":
      return setContext(t.args[0], gs(t.args[1]));
  }
}
