/** Typing of terms, which have no annotations: collect constraints, solve them, then build. */
import {
  type AnyDerivation,
  type Name,
  type Term,
  freeNames,
  inhabits,
} from "../../../kernel/index.js";
import type { Tactic } from "../../../search/index.js";
import { pairsOf } from "../../shared/maps.js";
import { opened } from "../../shared/variables.js";
import { type Expr, type Method, termSorts } from "../terms.js";
import { type Named, type Role, type Typer, plainTyper } from "../typer.js";
import { Constraints, type TypeNode } from "./constraints.js";

/** The variables in scope, and the names that a binder may not take. */
export interface Scope {
  readonly types: ReadonlyMap<Name, TypeNode>;
  readonly taken: readonly Name[];
}

export function within({ types, taken }: Scope, x: Name, type: TypeNode): Scope {
  return { types: new Map(types).set(x, type), taken: [...taken, x] };
}

/** A derivation that can be built in its context once the constraints are solved. */
export type Plan<C> = (Γ: C) => AnyDerivation;

export class Inference<C extends Term> {
  readonly constraints = new Constraints();

  constructor(readonly typer: Typer<C>) {}

  /** The scope of a goal whose context is `Γ`. */
  scopeOf(Γ: C, goal: Term): Scope {
    const types = freeNames(Γ).flatMap((x) => {
      const A = this.typer.typeOf(Γ, x);
      return A ? [[x, this.constraints.given(A)] as const] : [];
    });
    return { types: new Map(types), taken: freeNames(goal) };
  }

  /** `T(a) ≤ bound` */
  check(a: Expr, bound: TypeNode, scope: Scope): Plan<C> {
    const [type, plan] = this.infer(a, scope);
    const { constraints, typer } = this;
    constraints.below(type, bound);
    return (Γ) =>
      typer.subsume(plan(Γ), Γ, a, constraints.solution(type), constraints.solution(bound));
  }

  /** `T(a)` */
  infer(a: Expr, scope: Scope): [TypeNode, Plan<C>] {
    const { constraints, typer } = this;
    const by = (role: Role, type: TypeNode, ...premises: Plan<C>[]): [TypeNode, Plan<C>] => [
      type,
      (Γ) =>
        typer.types(role, Γ, a, constraints.solution(type), ...premises.map((plan) => plan(Γ))),
    ];
    switch (a.tag) {
      case "name": {
        const type = scope.types.get(a);
        if (type === undefined) constraints.fail((show) => `the variable ${show(a)} has no type`);
        return by("variable", type ?? constraints.unknown());
      }
      case "object": {
        const self = constraints.record(
          a,
          pairsOf(a).map(([l]) => [l, constraints.unknown()]),
        );
        return by("object", self, ...pairsOf(a).map(([l, m]) => this.method(m, self, l, scope)));
      }
      case "select": {
        const [host, plan] = this.infer(a.args[0], scope);
        return by("select", constraints.component(host, a.args[1]), plan);
      }
      case "update": {
        const [host, plan] = this.infer(a.args[0], scope);
        return by("update", host, plan, this.method(a.args[2], host, a.args[1], scope));
      }
      case "clone":
        return by("clone", ...this.infer(a.args[0], scope));
      case "let": {
        const [bound, first] = this.infer(a.args[1], scope);
        const [x, b] = opened(a.args[0], a.args[2], scope.taken);
        const [type, second] = this.infer(b, within(scope, x, bound));
        return by("let", type, first, this.assuming(x, bound, second));
      }
    }
  }

  /** `plan`, in a context with one more variable. */
  assuming(x: Name, type: TypeNode, plan: Plan<C>): Plan<C> {
    return (Γ) => plan(this.typer.assume(Γ, x, this.constraints.solution(type)));
  }

  private method(m: Method, self: TypeNode, l: Name, scope: Scope): Plan<C> {
    const [x, b] = opened(...m.args, scope.taken);
    const returned = this.constraints.component(self, l);
    return this.assuming(x, self, this.check(b, returned, within(scope, x, self)));
  }
}

/** There are no principal types. A `?` gets the type with the fewest labels that the term needs. */
export function inferTyping<C extends Term>(presentation: Named<C>): Tactic {
  return function* (goal, { system, stuck }) {
    const [Γ, a, A] = goal.args;
    if (!inhabits(Γ, presentation.contexts) || !inhabits(a, termSorts.a)) return;
    const inference = new Inference(plainTyper(system, presentation));
    const scope = inference.scopeOf(Γ, goal);
    const plan =
      A.kind === "meta"
        ? inference.infer(a, scope)[1]
        : inference.check(a, inference.constraints.given(A), scope);
    const clash = inference.constraints.solve();
    if (clash === undefined) yield plan(Γ);
    else stuck(clash);
  };
}
