/** Types the commands of ID by their hints. */
import {
  type AnyDerivation,
  type Name,
  equal,
  freeNames,
  hole,
  inhabits,
  name,
  sameNames,
} from "../../../kernel/index.js";
import { count, withoutHints } from "../../../notation/index.js";
import { type Hints, peeled } from "../../fd/hints.js";
import { variables, withIndices, zero } from "../../fd/indices.js";
import { facing } from "../../fd/matching.js";
import { Unmet, type Words, meant, opening } from "../../fd/tactics/scope.js";
import { type Derived, typeOf, unlessUnmet } from "../../fd/tactics/typer.js";
import { type Type, asType } from "../../fd/types.js";
import * as L from "../../loop/syntax.js";
import { at, keyOutside, keysOf, valueAt } from "../../shared/maps.js";
import { instanceOf, premiseOf } from "../../shared/rule-instances.js";
import { opened } from "../../shared/variables.js";
import { overwrittenBy, restrictedTo } from "../conditions.js";
import * as I from "../syntax.js";
import { sets } from "../typing.js";
import { ExpressionTyper, type Here } from "./expressions.js";

export type CommandTyping = Derived<I.TypesCommand>;

const { both, contexts, exactly, post, sorts, typesCommand } = I;
const TURN = name(sorts.i, "i");

export abstract class CommandTyper extends ExpressionTyper {
  /** A typing of `s` that says how the variables `ys` end. */
  abstract computing(s: L.Sequence, scope: Here, ys: readonly Name[]): Derived<I.TypesSequence>;

  /** `goal` is that of the whole sequence, if `written` ends it. The typing need not be at `goal`. */
  command(written: L.Command, outer: Here, goal?: I.Post): CommandTyping {
    const { phrase: c, hints, place } = peeled(written);
    const scope = place ? { ...outer, place } : outer;
    const [Γ, Ω] = scope.contexts.args;
    switch (c.tag) {
      case "assign": {
        const [{ args: ys }, e] = c.args;
        if (ys.length > 1) {
          throw this.failure(c, scope, () => ({
            message: "only a sequence can set several variables at once",
            hints: ["write `c; ε`"],
          }));
        }
        const value = this.typing(e, scope, goal && fixedBy(goal, ys[0]));
        return this.concluding("T-Assign", c, scope, sets(ys[0], typeOf(value)), value);
      }
      case "inc":
      case "dec": {
        const [y] = c.args;
        const rule = c.tag === "inc" ? "T-Inc" : "T-Dec";
        const [, n] = this.number(y, scope);
        const shape = typesCommand(scope.contexts, c, exactly(Ω));
        return this.step(
          rule,
          scope,
          instanceOf(this.system, rule, shape, { Γ, Ω, y, n }).conclusion,
          [],
        );
      }
      case "block": {
        const [s, { args: A }] = c.args;
        const inner = { ...scope, contexts: both(Γ, restrictedTo(Ω, A)) };
        const Θ = this.resultOver(A, c, hints, scope, goal);
        const body = Θ ? this.sequence(s, inner, Θ) : this.computing(s, inner, A);
        return this.concluding("T-Block", c, scope, body.conclusion.args[2], body);
      }
      case "label":
        return this.label(c, hints, scope, goal);
      case "jump":
        return this.jump(c, hints, scope, goal);
      case "call":
        return this.call(c, hints, scope);
      case "for":
        return this.loop(c, hints, scope);
      case "hinted":
        return this.command(c, scope, goal);
    }
  }

  /** `command`, for the judgment about one command, where no rule can convert the result. */
  alone(written: L.Command, scope: Here, goal: I.Post): CommandTyping {
    const { phrase: c, hints, place } = peeled(written);
    const here = { ...scope, place };
    const fitted =
      c.tag === "call" ? unlessUnmet(() => this.call(c, hints, here, goal)) : undefined;
    const found =
      fitted && equal(fitted.conclusion.args[2], goal)
        ? fitted
        : this.command(written, scope, goal);
    const Θ = found.conclusion.args[2];
    if (equal(Θ, goal)) return found;
    throw this.failure(
      c,
      here,
      (show) => ({
        message: `this command gives ${show(Θ)}, and no rule takes a command from that to ${show(goal)}`,
        hints: ["only a sequence can use equations or leave variables out: write `c; ε`"],
      }),
      goal,
    );
  }

  /** The result of a block, label or jump: its hint, or else a goal over just its variables. */
  private resultOver(
    A: readonly Name[],
    c: L.Command,
    hints: Hints,
    scope: Here,
    goal?: I.Post,
  ): I.Post | undefined {
    const written = hints.outcome?.[0];
    if (!written || !inhabits(written, sorts.Θ)) {
      return goal && sameNames(keysOf(goal.args[1]), A) ? goal : undefined;
    }
    const own = written.args[0].args;
    const [js, inner] = opening(scope, own, own);
    return post(variables(...js), this.completed(A, c, meant(inner, written.args[1]), scope));
  }

  /** A hint need not list the variables of `A` that keep their types. */
  private completed(A: readonly Name[], c: L.Command, hint: I.Context, scope: Here): I.Context {
    const Ω = scope.contexts.args[1];
    const stray = keyOutside(hint, Ω);
    if (stray === undefined) return restrictedTo(overwrittenBy(Ω, hint), A);
    throw this.failure(c, scope, (show) => ({
      message: `the hint gives a type to ${show(stray)}, which is no mutable variable here`,
    }));
  }

  private label(c: L.Label, hints: Hints, scope: Here, goal?: I.Post): CommandTyping {
    const [Γ, Ω] = scope.contexts.args;
    const [
      k,
      {
        args: [s, { args: A }],
      },
    ] = opened(c.args[0], c.args[1], [...keysOf(Γ), ...keysOf(Ω)]);
    const stated = this.resultOver(A, c, hints, scope, goal);
    const Θ = stated ?? exactly(restrictedTo(Ω, A));
    const φ = asType(
      A.map((y) => at(Θ.args[1], y)),
      Θ.args[0],
    );
    const advice = stated
      ? scope.advice
      : () =>
          `the block \`${c.args[0].text}\` was taken to keep its types: say how it ends, by \`${c.args[0].text}: {…} @[y : τ]\``;
    const inner = {
      ...scope,
      advice,
      contexts: both(contexts.with(Γ, k, I.not(φ)), restrictedTo(Ω, A)),
    };
    return this.concluding("T-Label", c, scope, Θ, this.sequence(s, inner, Θ));
  }

  private jump(c: L.Jump, hints: Hints, scope: Here, goal?: I.Post): CommandTyping {
    const [k, { args: es }, { args: A }] = c.args;
    const target = this.typing(k, scope);
    const τ = typeOf(target);
    const φ = τ.tag === "dependent proc" ? τ.args[1].args.at(0) : undefined;
    if (φ === undefined || !equal(τ, I.not(φ))) throw this.unexpected(k, scope, τ, "some `¬φ`");
    const Θ =
      this.resultOver(A, c, hints, scope, goal) ?? exactly(restrictedTo(scope.contexts.args[1], A));
    const { premises } = instanceOf(this.system, "T-Jump", typesCommand(scope.contexts, c, Θ), {});
    const passed = premises.slice(1).map(() => this.typing(L.asExpr(es), scope, φ));
    return this.concluding("T-Jump", c, scope, Θ, target, ...passed);
  }

  /** With a `goal`, the witnesses are read off that. */
  private call(c: L.Call, hints: Hints, scope: Here, goal?: I.Post): CommandTyping {
    const [p, { args: es }, { args: rs }] = c.args;
    const procedure = this.typing(p, scope);
    const τ = typeOf(procedure);
    if (τ.tag !== "dependent proc") throw this.unexpected(p, scope, τ, "a procedure");
    const [
      { args: is },
      { args: σs },
      {
        args: [J, { args: τs }],
      },
    ] = τ.args;
    if (es.length !== σs.length || rs.length !== τs.length) {
      throw this.failure(c, scope, (show) => ({
        message: `this call has ${count(es.length, "argument")} and ${count(rs.length, "output")}, unlike ${show(τ)}`,
      }));
    }
    const results = post(J, contexts.of(rs.map((r, k) => [r, τs[k]])));
    const hint = hints.witnesses && meant(scope, hints.witnesses[0]);
    const [found, guessed] = this.witnessed(is, σs, es, scope, hint, "`p@[…](…; …)`");
    const ns = is.map((i, k) => (goal && facing(is, results, goal).get(i)) ?? found[k]);
    const passed = es.map((e, k) => this.typing(e, guessed, withIndices(σs[k], is, ns)));
    return this.concluding("T-Call", c, scope, withIndices(results, is, ns), procedure, ...passed);
  }

  /** The invariant `Σ` of a loop, its index, and the scope in which hints can name that index. */
  private invariantOf(c: L.For, hints: Hints, scope: Here): [Σ: I.Context, i: Name, Here] {
    const [called, written] = [hints.invariant?.[0], hints.invariant?.[1]];
    const [[i], inner] = opening(scope, [TURN], called?.kind === "name" ? [called] : undefined);
    const stated = written && inhabits(written, sorts.Γ) ? meant(inner, written) : contexts.empty;
    return [this.completed(c.args[3].args, c, stated, scope), i, inner];
  }

  /** The types that the variables must have before `c`. */
  protected entryOf(written: L.Command, scope: Here): I.Context {
    const { phrase: c, hints } = peeled(written);
    if (c.tag !== "for") return contexts.empty;
    const [Σ, i] = this.invariantOf(c, hints, scope);
    return withIndices(Σ, [i], [zero]);
  }

  private loop(c: L.For, hints: Hints, scope: Here): CommandTyping {
    const [Γ, Ω] = scope.contexts.args;
    const [, e, , A] = c.args;
    const [y, s] = opened(c.args[0], c.args[2], [...keysOf(Γ), ...A.args]);
    const [bound, n] = this.number(e, scope);
    const [Σ, i, inner] = this.invariantOf(c, hints, scope);
    const shape = typesCommand(scope.contexts, c, exactly(Σ));
    const { premises, conclusion } = instanceOf(this.system, "T-For", shape, { Γ, Ω, Σ, y, i, n });
    const [Δ, , Θ] = premiseOf(I.typesSequence, premises).args;
    const advice = hints.invariant
      ? undefined
      : () =>
          `the loop over \`${c.args[0].text}\` was taken to keep its types: give its invariant, by \`for ${c.args[0].text} := 0 until … @[i. y : τ] {…}\``;
    const body = this.sequence(s, { ...inner, advice, contexts: Δ }, Θ);
    return this.concluding("T-For", c, scope, conclusion.args[2], bound, body);
  }

  private concluding(
    rule: string,
    c: L.Command,
    scope: Here,
    Θ: I.Post,
    ...premises: AnyDerivation[]
  ): CommandTyping {
    return this.step(rule, scope, typesCommand(scope.contexts, withoutHints(c), Θ), premises);
  }

  private failure(written: L.Command, scope: Here, words: Words, goal = hole(sorts.Θ)): Unmet {
    const c = withoutHints(written);
    return new Unmet(scope, typesCommand(this.relevant(scope.contexts, c), c, goal), words);
  }
}

/** The type that `Θ` asks of `y`, unless that depends on its `∃`. */
function fixedBy({ args: [js, Ω] }: I.Post, y: Name): Type | undefined {
  const τ = valueAt(Ω, y);
  return τ && !freeNames(τ).some((j) => js.args.includes(j)) ? τ : undefined;
}
