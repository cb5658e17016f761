/** Types the expressions of ID by their hints. */
import {
  type Name,
  type Node,
  boundNames,
  freeNames,
  freshNames,
  inhabits,
  rebind,
} from "../../../kernel/index.js";
import { count, withoutHints } from "../../../notation/index.js";
import type { Hints } from "../../fd/hints.js";
import { variables, withIndices } from "../../fd/indices.js";
import { type Scope, meant, opening } from "../../fd/tactics/scope.js";
import { type Derived, type Typed, Typer } from "../../fd/tactics/typer.js";
import type { ProcType, Type } from "../../fd/types.js";
import type * as L from "../../loop/syntax.js";
import { keysOf, pairsOf } from "../../shared/maps.js";
import { instanceOf, premiseOf } from "../../shared/rule-instances.js";
import {
  type Contexts,
  type Post,
  type TypesSequence,
  both,
  contexts,
  sorts,
  typesExpr,
  typesSequence,
} from "../syntax.js";

export type Here = Scope<Contexts>;

export abstract class ExpressionTyper extends Typer<Contexts, L.Expr> {
  protected readonly howToOpen = "open it first, by `y := … as j`";

  /** A typing of `s` that ends in `Θ`. */
  abstract sequence(s: L.Sequence, scope: Here, Θ: Post): Derived<TypesSequence>;

  protected entriesOf({ args }: Contexts): readonly (readonly [Name, Type])[] {
    return args.flatMap((it) => pairsOf(it));
  }

  protected keeping({ args }: Contexts, isKept: (x: Name, τ: Type) => boolean): Contexts {
    const [Γ, Ω] = args.map((it) => contexts.of(pairsOf(it).filter((entry) => isKept(...entry))));
    return both(Γ, Ω);
  }

  protected itemsOf(e: L.Expr): readonly L.Expr[] | undefined {
    return e.tag === "loop tuple" ? e.args : undefined;
  }

  protected own(e: L.Expr, hints: Hints, scope: Here, goal?: Type): Typed {
    const written = hints.outcome?.[0];
    const header =
      written && inhabits(written, sorts.τ) && written.tag === "dependent proc"
        ? written
        : undefined;
    const stated = header && meant(scope, header);
    // Conversion cannot pass under `∀`, but a goal that flows into the body can.
    const takesGoal = goal?.tag === "dependent proc" && !(stated && this.converts(stated, goal));
    const τ = takesGoal && (!stated || isLike(stated, goal)) ? goal : stated;
    if (e.tag === "proc" && τ !== undefined) {
      return this.procedure(e, τ, header?.args[0].args, scope);
    }
    throw this.unmet(e, scope, goal, (show) =>
      goal
        ? { message: `this is a procedure, and cannot have type ${show(goal)}` }
        : {
            message: "nothing here says which type this procedure has",
            hints: [
              "write it in the header, as in `proc ∀n (in x : nat(n); out z : nat(s(n))) {…}`",
            ],
          },
    );
  }

  private procedure(
    e: L.Proc,
    τ: ProcType,
    called: readonly Name[] | undefined,
    scope: Here,
  ): Typed {
    const [Γ, Ω] = scope.contexts.args;
    const [
      parameters,
      {
        args: [body],
      },
    ] = apartFrom(keysOf(Γ), e).args;
    const [ys, zs] = parameters.args.map((it) => it.args);
    const own = τ.args[0].args;
    const [is, inner] = opening({ ...scope, advice: undefined }, own, called, τ);
    const [σs, [J, τs]] = [
      withIndices(τ.args[1], own, is).args,
      withIndices(τ.args[2], own, is).args,
    ];
    if (ys.length !== σs.length || zs.length !== τs.args.length) {
      throw this.unmet(e, scope, τ, (show) => ({
        message: `this procedure has ${count(ys.length, "input")} and ${count(zs.length, "output")}, unlike ${show(τ)}`,
      }));
    }
    const { premises } = instanceOf(
      this.system,
      "T-Proc",
      typesExpr(scope.contexts, e, τ),
      { Γ, Ω, J, I: variables(...is), s: withoutHints(body) },
      { y: ys, z: zs, σ: σs, τ: τs.args },
    );
    const [Δ, , Θ] = premiseOf(typesSequence, premises).args;
    return this.by("T-Proc", scope, e, τ, this.sequence(body, { ...inner, contexts: Δ }, Θ));
  }
}

/** Whether two procedure types bind as many indices, and have as many parameters. */
function isLike(a: ProcType, b: ProcType): boolean {
  const widths = ({ args: [is, ins, outs] }: ProcType): string =>
    [is, ins, ...outs.args].map((list) => list.args.length).join();
  return widths(a) === widths(b);
}

/** `e`, with parameters that are none of `taken`. */
function apartFrom(taken: readonly Name[], e: L.Proc): L.Proc;
function apartFrom(taken: readonly Name[], e: Node): Node {
  const own = boundNames(e);
  if (!own.flat().some((y) => taken.includes(y))) return e;
  return rebind(e, freshNames(own, [...taken, ...freeNames(e)]));
}
