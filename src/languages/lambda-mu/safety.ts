/** `V; W ⊢ t safe`: a coroutine sees only the variables that were visible where its label was bound. */
import { type Name, equals, metafunction, predicate } from "../../kernel/index.js";
import { fresh } from "../shared/variables.js";
import { catching, ruleFor, throwing } from "./operators.js";
import { type Visible, abs, app, rule, safe, view, visible, visibleAt } from "./syntax.js";

export const isVisible = predicate<[x: Name, V: Visible]>({
  tag: "is visible",
  holds: ([x, V]) => V.args.includes(x),
});

/** `V, x`. A premise's set shows what the bound variable is called there: it is the new member. */
export const seeing = metafunction<[V: Visible, x: Name], Visible>({
  tag: "seeing",
  apply: ([V, x]) => (V.args.includes(x) ? V : visible(...V.args, x)),
  solve([V], wider) {
    if (V.kind !== "node" || wider.kind !== "node") return undefined;
    const added = wider.args.filter((x) => !V.args.includes(x));
    return added.length > 0 ? added.map((x) => [V, x]) : undefined;
  },
});

export const safety = {
  "Safe-Var": rule(({ V, W, x }) => ({
    premises: [],
    where: [isVisible(x, V)],
    conclusion: safe(view(V, W), x),
  })),
  "Safe-Abs": rule(({ V, W, x, t }) => ({
    premises: [safe(view(seeing(V, x), W), t)],
    where: [fresh(x, V, W)],
    conclusion: safe(view(V, W), abs(x, t)),
  })),
  "Safe-App": rule(({ V, W, t, u }) => ({
    premises: [safe(view(V, W), t), safe(view(V, W), u)],
    conclusion: safe(view(V, W), app(t, u)),
  })),
  "Safe-Catch": ruleFor(catching, (catchAt, { V, W, a, t }) => ({
    premises: [safe(view(V, visibleAt.extend(W, a, V)), t)],
    conclusion: safe(view(V, W), catchAt(a, t)),
  })),
  "Safe-Throw": ruleFor(throwing, (throwTo, { V, Vʹ, W, a, t }) => ({
    premises: [safe(view(Vʹ, W), t)],
    where: [equals(visibleAt.lookup(W, a), Vʹ)],
    conclusion: safe(view(V, W), throwTo(a, t)),
  })),
};
