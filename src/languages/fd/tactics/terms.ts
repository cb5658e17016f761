/** Types the terms of FD by their hints. */
import {
  type Judgment,
  type Name,
  argsUnder,
  equal,
  freeNames,
  inhabits,
  name,
} from "../../../kernel/index.js";
import type { Guide } from "../../language.js";
import { pairsOf } from "../../shared/maps.js";
import { opened } from "../../shared/variables.js";
import * as T from "../../system-t/syntax.js";
import { type Hints, headOf, peeled } from "../hints.js";
import { next, nextOperator, previous, variables, withIndices, zero } from "../indices.js";
import { type Context, type Types, contexts, sorts, types } from "../syntax.js";
import { type Type, arrow, forall, nat, negated, top } from "../types.js";
import { phrases, typeOfCallcc, typeOfThrow } from "../typing.js";
import { outcomeOf, scopeOf } from "./guides.js";
import { type Scope, type Unmet, meant, opening } from "./scope.js";
import { type Typed, Typer, typeOf } from "./typer.js";

type Here = Scope<Context>;

const [i, n] = ["i", "n"].map((text) => name(sorts.i, text));
const SUCC = forall(variables(n), nat(n), nat(next(n)));

function declaring(scope: Here, xs: readonly Name[], σs: readonly Type[]): Here {
  return { ...scope, contexts: xs.reduce((Γ, x, k) => contexts.with(Γ, x, σs[k]), scope.contexts) };
}

class TermTyper extends Typer<Context, T.Expr> {
  protected readonly howToOpen = "open it first, by `let@[j] x = … in …`";

  protected entriesOf(Γ: Context): readonly (readonly [Name, Type])[] {
    return pairsOf(Γ);
  }

  protected keeping(Γ: Context, isKept: (x: Name, τ: Type) => boolean): Context {
    return contexts.of(pairsOf(Γ).filter((entry) => isKept(...entry)));
  }

  protected itemsOf(t: T.Expr): readonly T.Expr[] | undefined {
    return t.tag === "tuple" ? t.args : undefined;
  }

  protected own(t: T.Expr, hints: Hints, scope: Here, goal?: Type): Typed {
    switch (t.tag) {
      case "S":
        return this.successor(t, scope, goal);
      case "pred": {
        const [operand, m] = this.number(t.args[0], scope);
        return this.by("T-Pred", scope, t, nat(previous(m)), operand);
      }
      case "λ":
        return this.abstraction(t, hints, scope, goal);
      case "app":
        return this.application(t, hints, scope, goal);
      case "let":
        return this.definition(t, hints, scope, goal);
      case "rec":
        return this.recursion(t, hints, scope, goal);
      case "callcc":
        if (goal?.tag !== "implies") throw this.undetermined(t, scope, goal);
        return this.by("T-Callcc", scope, t, typeOfCallcc(goal.args[2]));
      case "throw": {
        const pair = goal?.tag === "implies" ? goal.args[1] : undefined;
        if (goal?.tag !== "implies" || pair?.tag !== "exists") {
          throw this.undetermined(t, scope, goal);
        }
        return this.by(
          "T-Throw",
          scope,
          t,
          typeOfThrow(pair.args[1].args.at(1) ?? top, goal.args[2]),
        );
      }
      default:
        throw this.unmet(t, scope, goal, () => ({
          message: "no rule gives a continuation a type",
        }));
    }
  }

  private undetermined(t: T.Expr, scope: Here, goal: Type | undefined): Unmet {
    return this.unmet(t, scope, goal, (show) =>
      goal
        ? { message: `this is a function, and cannot have type ${show(goal)}` }
        : {
            message: "nothing here says which type this is to have",
            hints: ["give it one, by `(… : τ)`"],
          },
    );
  }

  /** An operand that computes no type, as a `throw`, takes its goal from that of `S`. */
  private successor(t: T.Succ, scope: Here, goal?: Type): Typed {
    const [u] = t.args;
    const before = goal?.tag === "nat of" ? argsUnder(nextOperator, goal.args[0])?.[0] : undefined;
    const computed = before && this.attempt(u, scope);
    const τ = computed && typeOf(computed);
    if (computed && τ?.tag === "nat of") {
      return this.by("T-Succ", scope, t, nat(next(τ.args[0])), computed);
    }
    if (before && inhabits(before, sorts.n)) {
      return this.by("T-Succ", scope, t, nat(next(before)), this.typing(u, scope, nat(before)));
    }
    const [operand, m] = this.number(u, scope);
    return this.by("T-Succ", scope, t, nat(next(m)), operand);
  }

  private abstraction(t: T.Abs, hints: Hints, scope: Here, goal?: Type): Typed {
    const [p, body] = t.args;
    const called = hints.naming?.[0].args;
    if (goal?.tag === "implies") {
      const [{ args: own }, ...sides] = goal.args;
      const [is, inner] = opening(scope, own, called, goal);
      const [σ, τ] = sides.map((side) => withIndices(side, own, is));
      return this.by("T-Abs", scope, t, goal, this.typing(body, this.binding(t, p, σ, inner), τ));
    }
    if (hints.parameter === undefined) {
      if (equal(t, T.succ)) return this.abstraction(t, {}, scope, SUCC);
      if (goal !== undefined) throw this.undetermined(t, scope, goal);
      throw this.unmet(t, scope, goal, () => ({
        message: "nothing here says which type the parameter has",
        hints: ["write `λ(x : σ). …`, or `λ@[n] (x : σ). …` for a type with `∀n`"],
      }));
    }
    const [is, inner] = opening(scope, called ?? [], called);
    const σ = meant(inner, hints.parameter[0]);
    const premise = this.typing(body, this.binding(t, p, σ, inner));
    return this.by("T-Abs", scope, t, forall(variables(...is), σ, typeOf(premise)), premise);
  }

  /** The scope with `p : σ`. */
  private binding(t: T.Expr, p: T.Pattern, σ: Type, scope: Here): Here {
    const xs = T.namesOf(p);
    const isProduct = σ.tag === "exists" && σ.args[0].args.length === 0;
    const σs = xs.length === 1 ? [σ] : isProduct ? σ.args[1].args : [];
    if (σs.length === xs.length && (xs.length > 0 || equal(σ, top))) {
      return declaring(scope, xs, σs);
    }
    throw this.unmet(t, scope, undefined, (show) => ({
      message: `the pattern ${show(p)} does not fit the type ${show(σ)}`,
      hints:
        σ.tag === "exists" && !isProduct
          ? ["only `let` opens an `∃`: bind one name here, and take it apart with `let`"]
          : [],
    }));
  }

  private application(t: T.App, hints: Hints, scope: Here, goal?: Type): Typed {
    const [f, u] = t.args;
    const implied = this.impliedType(t, scope, goal);
    const fn = this.typing(f, scope, implied);
    const τ = typeOf(fn);
    if (τ.tag !== "implies") throw this.unexpected(f, scope, τ, "a function");
    const [{ args: is }, σ, result] = τ.args;
    const hint = hints.witnesses && meant(scope, hints.witnesses[0]);
    const [ns, guessed] = this.witnessed(is, [σ], [u], scope, hint, "`f @[…] x`");
    const argument = this.typing(u, guessed, withIndices(σ, is, ns));
    return this.by("T-App", scope, t, withIndices(result, is, ns), fn, argument);
  }

  /** The type of a function that computes none, from its argument and the goal. */
  private impliedType(t: T.App, scope: Here, goal?: Type): Type | undefined {
    const [f, u] = [headOf(t.args[0]), t.args[1]];
    if (f.tag === "callcc") {
      const τ = goal ? undefined : this.attempt(u, scope)?.conclusion.args[2];
      const φ = goal ?? (τ?.tag === "implies" ? negated(τ.args[1]) : undefined);
      if (φ === undefined) throw this.undetermined(t, scope, goal);
      return typeOfCallcc(φ);
    }
    if (f.tag === "throw") {
      if (goal === undefined) throw this.undetermined(t, scope, goal);
      return typeOfThrow(this.thrown(u, scope), goal);
    }
    const isBare = f.tag === "λ" && !peeled(t.args[0]).hints.parameter && !equal(f, T.succ);
    const argument = isBare && goal ? this.attempt(u, scope) : undefined;
    return argument && goal && arrow(typeOf(argument), goal);
  }

  /** The type of what the pair `u` throws. */
  private thrown(u: T.Expr, scope: Here): Type {
    const k = this.itemsOf(headOf(u))?.at(0);
    const τ = typeOf(this.typing(k ?? u, scope));
    const φ = negated(!k && τ.tag === "exists" ? τ.args[1].args[0] : τ);
    if (φ !== undefined) return φ;
    throw this.unexpected(k ?? u, scope, τ, k ? "some `¬φ`" : "some `¬φ ∧ φ`");
  }

  private definition(t: T.Let, hints: Hints, scope: Here, goal?: Type): Typed {
    const [p, u, body] = t.args;
    const xs = T.namesOf(p);
    const bound = this.typing(u, scope, xs.length === 0 ? top : undefined);
    const [σs, js, inner] =
      xs.length === 0
        ? [[], [], scope]
        : this.unpacked(u, typeOf(bound), xs.length, scope, hints.naming?.[0].args, goal);
    const premise = this.typing(body, declaring(inner, xs, σs), goal);
    const τ = typeOf(premise);
    const escaping = js.find((j) => freeNames(τ).includes(j));
    if (escaping === undefined) return this.by("T-Let", scope, t, τ, premise, bound);
    throw this.unmet(t, scope, goal, (show) => ({
      message: `the body has type ${show(τ)}, but ${show(escaping)} means nothing outside this \`let\``,
      hints: [`give it a type without that index, such as \`(… : ∃${escaping.text}(…))\``],
    }));
  }

  private recursion(t: T.Rec, hints: Hints, scope: Here, goal?: Type): Typed {
    const [t1, t2, step] = t.args;
    const [x, p, t3] = this.stepFunction(step, scope);
    const [bound, m] = this.number(t1, scope);
    const called = hints.invariant?.[0];
    const [[turn], inner] = opening(scope, [i], called && [called], goal, m);

    const written = hints.invariant && meant(inner, hints.invariant[1]);
    const stated = written && inhabits(written, sorts.τ) ? written : undefined;
    const advice = stated
      ? undefined
      : () => "this `rec` was taken to keep one type: give its invariant, by `rec@[i. τ](…)`";
    const start = stated ? withIndices(stated, [turn], [zero]) : goal;
    const base = this.typing(t2, { ...scope, advice }, start);
    const τ = stated ?? typeOf(base);
    const within = this.binding(step, p, τ, declaring({ ...inner, advice }, [x], [nat(turn)]));
    const premise = this.typing(t3, within, withIndices(τ, [turn], [next(turn)]));
    return this.by("T-Rec", scope, t, withIndices(τ, [turn], [m]), bound, base, premise);
  }

  /** The parts of `λx. λp. t`, with an `x` that `p` does not hide. */
  private stepFunction(step: T.Expr, scope: Here): [x: Name, p: T.Pattern, t: T.Expr] {
    const outer = bare(step);
    const inner = outer.tag === "λ" ? bare(outer.args[1]) : outer;
    if (outer.tag === "λ" && outer.args[0].kind === "name" && inner.tag === "λ") {
      const [x] = opened(outer.args[0], inner, T.namesOf(inner.args[0]));
      return [x, ...inner.args];
    }
    throw this.unmet(step, scope, undefined, () => ({
      message: "the last argument of `rec` must have the form `λx. λp. t`",
    }));
  }
}

function bare(t: T.Expr): T.Expr {
  return t.tag === "hinted" ? bare(t.args[1]) : t;
}

const isTyping = (query: Judgment): query is Types => query.operator === types;

export const guide: Guide = (system, query, fuel) => {
  if (!isTyping(query)) return undefined;
  const [Γ, t, τ] = query.args;
  return outcomeOf(() => new TermTyper(system, fuel, phrases).answer(t, scopeOf(query, Γ), τ));
};
