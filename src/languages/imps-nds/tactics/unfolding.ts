/**
 * Decides `cores` and `cotype_b`. Each `bind` may give its result another type, even along a cycle,
 * so the rules are unfolded until a result recurs k times, and each leaf is tied to an ancestor.
 */
import { type Judgment, equal, inferOrThrow, inhabits } from "../../../kernel/index.js";
import { GaveUp, type Tactic, type TacticTools } from "../../../search/index.js";
import type { TypeNode } from "../../imps/tactics/constraints.js";
import { Inference, type Plan, type Scope, within } from "../../imps/tactics/inference.js";
import type { Result } from "../../imps/terms.js";
import { plainTyper } from "../../imps/typer.js";
import { pairsOf, valueAt } from "../../shared/maps.js";
import { opened } from "../../shared/variables.js";
import { plus } from "../contexts.js";
import { type Body, type Context, type Store, cores, cotypeB, hasCores, sorts } from "../syntax.js";
import { presentation } from "../typing.js";

const MOST_UNFOLDINGS = 4;

interface Occurrence {
  readonly v: Result;
  readonly type: TypeNode;
}

export const unfold: Tactic = function* (goal, tools) {
  const [Γ, s, subject, A] = goal.args;
  if (!inhabits(Γ, sorts.Γ) || !inhabits(s, sorts.s)) return;
  for (let k = 1; k <= MOST_UNFOLDINGS; k++) {
    const unfolding = new Unfolding(s, k, tools);
    const { inference } = unfolding;
    const type = inference.constraints.given(A);
    const scope = inference.scopeOf(Γ, goal);
    let plan: Plan<Context>;
    if (inhabits(subject, sorts.v)) plan = unfolding.result(subject, type, scope, []);
    else if (inhabits(subject, sorts.c)) plan = unfolding.body(subject, type, scope, []);
    else return;

    const clash = inference.constraints.solve();
    if (clash !== undefined) return tools.stuck(clash);
    if (unfolding.tie(0)) return yield plan(Γ);
  }
  throw new GaveUp(`no cycle closes within ${MOST_UNFOLDINGS} unfoldings of each result`);
};

class Unfolding {
  readonly inference: Inference<Context>;
  private readonly leaves: { type: TypeNode; ancestors: readonly TypeNode[] }[] = [];

  constructor(
    private readonly s: Store,
    private readonly k: number,
    private readonly tools: TacticTools,
  ) {
    this.inference = new Inference(plainTyper(tools.system, presentation));
  }

  result(v: Result, type: TypeNode, scope: Scope, path: readonly Occurrence[]): Plan<Context> {
    const { s, inference } = this;
    const { constraints } = inference;
    this.tools.fuel.burn(1);
    constraints.equate(
      type,
      constraints.record(
        v,
        pairsOf(v).map(([l]) => [l, constraints.unknown()]),
      ),
    );
    const goal = (Γ: Context): Judgment => cores(Γ, s, v, constraints.solution(type));

    const ancestors = path.filter((it) => equal(it.v, v)).map((it) => it.type);
    if (ancestors.length === this.k) {
      this.leaves.push({ type, ancestors });
      return this.by("hyp", goal);
    }
    const methods = pairsOf(v).flatMap(([l, ι]): Plan<Context>[] => {
      const closure = valueAt(s, ι);
      if (closure === undefined) {
        constraints.fail(() => `location ${ι.value} is not in the store`);
        return [];
      }
      const [x, c] = opened(...closure.args, scope.taken);
      const returned = constraints.component(type, l);
      const body = this.body(c, returned, within(scope, x, type), [...path, { v, type }]);
      const plan = inference.assuming(x, type, body);
      return [(Γ) => plan(plus(Γ, hasCores(s, v, constraints.solution(type))))];
    });
    return this.by("t_cores", goal, ...methods);
  }

  body(c: Body, type: TypeNode, scope: Scope, path: readonly Occurrence[]): Plan<Context> {
    const { inference } = this;
    const goal = (Γ: Context): Judgment =>
      cotypeB(Γ, this.s, c, inference.constraints.solution(type));
    if (c.tag === "ground") {
      return this.by("t_coground", goal, inference.check(c.args[0], type, scope));
    }
    const bound = inference.constraints.unknown();
    const [y, inner] = opened(c.args[1], c.args[2], scope.taken);
    return this.by(
      "t_cobind",
      goal,
      this.result(c.args[0], bound, scope, path),
      inference.assuming(y, bound, this.body(inner, type, within(scope, y, bound), path)),
    );
  }

  /** Ties the leaves from `index` on. If it can, the constraints are left solved. */
  tie(index: number): boolean {
    const { constraints } = this.inference;
    if (index === this.leaves.length) return true;
    const { type, ancestors } = this.leaves[index];
    return ancestors.some((ancestor) => {
      this.tools.fuel.burn(1);
      const undo = constraints.checkpoint();
      constraints.equate(type, ancestor);
      if (constraints.solve() === undefined && this.tie(index + 1)) return true;
      undo();
      return false;
    });
  }

  private by(
    rule: string,
    goal: (Γ: Context) => Judgment,
    ...premises: Plan<Context>[]
  ): Plan<Context> {
    return (Γ) =>
      inferOrThrow(
        this.tools.system,
        rule,
        goal(Γ),
        premises.map((plan) => plan(Γ)),
      );
  }
}
