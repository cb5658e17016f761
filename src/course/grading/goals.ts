/** Compares what a student concludes with what was asked. */
import {
  type Judgment,
  type RuleSystem,
  type Term,
  argsUnder,
  boundNames,
  equal,
  node,
  rename,
} from "../../kernel/index.js";
import { type Searchable, asQuestion, derive } from "../../search/index.js";

/** Whether `term` is `goal` with something, perhaps another `?`, in place of each `?`. */
export function fills(term: Term, goal: Term): boolean {
  if (goal.kind === "meta") return true;
  if (goal.kind !== "node" || goal.ground) return equal(term, goal);
  const { operator } = goal;
  const hasNames = operator.binders.every(({ at }) => goal.args[at].kind !== "meta");
  const isAlike = term.kind === "node" && term.operator === operator;
  const variant = isAlike && hasNames ? rename(term, boundNames(goal)) : term;
  const parts = variant && argsUnder(operator, variant);
  if (parts?.length !== goal.args.length) return false;
  if (operator.unordered) return fillInSomeOrder(parts, goal.args);
  return parts.every((part, i) => fills(part, goal.args[i]));
}

function fillInSomeOrder(items: readonly Term[], goals: readonly Term[]): boolean {
  return (
    goals.length === 0 ||
    items.some(
      (item, i) => fills(item, goals[0]) && fillInSomeOrder(items.toSpliced(i, 1), goals.slice(1)),
    )
  );
}

/** Whether two judgments differ at most in their outputs. */
export function asksTheSame(system: RuleSystem, a: Judgment, b: Judgment): boolean {
  return fills(a, asQuestion(system, b));
}

/** Enough to see that a state has no step. */
const FUEL_AT_THE_END = 20_000;

/** `e →* ?` asks where the run ends, as it does of `vdash derive`. Otherwise `Refl` would do. */
export function stopsEarly(system: Searchable, answer: Judgment, goal: Judgment): boolean {
  const isRun = ["Refl", "Step"].every((rule) => Object.hasOwn(system.rules[goal.tag], rule));
  if (!isRun || goal.args.length !== 2 || !goal.args[0].ground || goal.ground) return false;
  const [, last] = answer.args;
  const rest = derive(
    system,
    asQuestion(system, node(goal.operator, [last, last])),
    FUEL_AT_THE_END,
  );
  return rest.kind !== "derived" || !equal(rest.derivation.conclusion.args[1], last);
}
