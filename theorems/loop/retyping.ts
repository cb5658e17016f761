/**
 * The substitution lemma of IS, with weakening and renaming. It follows a typing and a phrase that
 * differ only in names and in closed values put for variables, and types that phrase. In the result
 * no premise renames a binder.
 */
import {
  type Name,
  boundNames,
  by,
  equal,
  freeNames,
  freshNames,
  impossible,
  rename,
} from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at, keysOf, valueAt } from "../../src/languages/shared/maps.js";
import { opened } from "../../src/languages/shared/variables.js";

export type ExprTyping = L.Of<L.TypesExpr>;
export type CommandTyping = L.Of<L.TypesCommand>;
export type SequenceTyping = L.Of<L.TypesSequence>;

export const typeOf = (typing: ExprTyping): L.Type => typing.conclusion.args[2];
export const NOTHING = L.both(L.contexts.empty, L.contexts.empty);

function zip(ys: readonly Name[], τs: readonly L.Type[]): L.Context {
  return L.contexts.of(ys.map((y, i) => [y, τs[i]]));
}

export class Retyping {
  /** `values` type the closed values that may stand for variables. */
  constructor(
    private readonly language: L.Loop,
    private readonly values: readonly ExprTyping[] = [],
  ) {}

  expression(typing: ExprTyping, Δ: L.Contexts, e: L.Expr): ExprTyping {
    const rules = by(this.language);
    const [[Γ, Ω], τ] = [Δ.args, typeOf(typing)];
    const goal = L.typesExpr(Δ, e, τ);
    switch (typing.rule) {
      case "T-Id": {
        if (valueAt(Γ, e) ?? valueAt(Ω, e)) return rules["T-Id"](goal);
        const value = this.values.find(
          (it) => equal(it.conclusion.args[1], e) && equal(typeOf(it), τ),
        );
        if (value === undefined) break;
        return this.expression(value, Δ, e);
      }
      case "T-Num":
        return rules["T-Num"](goal);
      case "T-Unit":
        return rules["T-Unit"](goal);
      case "T-Tuple":
        if (e.tag !== "loop tuple") break;
        return rules["T-Tuple"](
          goal,
          ...e.args.map((item, i) => this.expression(typing.premises[i], Δ, item)),
        );
      case "T-Proc": {
        if (e.tag !== "proc" || τ.tag !== "proc type") break;
        const apart = rename(e, freshNames(boundNames(e), [...keysOf(Γ), ...freeNames(e)])) ?? e;
        const [
          {
            args: [ys, zs],
          },
          {
            args: [body],
          },
        ] = apart.args;
        const [ins, outs] = τ.args[0].args;
        const inner = L.both(
          L.overwrittenBy(Γ, zip(ys.args, ins.args)),
          zip(
            zs.args,
            zs.args.map(() => L.unit),
          ),
        );
        return rules["T-Proc"](
          L.typesExpr(Δ, apart, τ),
          this.sequence(typing.premises[0], inner, body, zip(zs.args, outs.args)),
        );
      }
    }
    return impossible(typing);
  }

  command(typing: CommandTyping, Δ: L.Contexts, c: L.Command): CommandTyping {
    const rules = by(this.language);
    const [[Γ, Ω], [, own, ownTypes]] = [Δ.args, typing.conclusion.args];
    const [ys, owns] = [c, own].map(variablesSetBy);
    const Ωʹ = zip(
      ys,
      owns.map((y) => at(ownTypes, y)),
    );
    const goal = L.typesCommand(Δ, c, Ωʹ);
    switch (typing.rule) {
      case "T-Inc":
      case "T-Dec":
        return rules[typing.rule](goal);
      case "T-Assign":
        if (c.tag !== "assign") break;
        return rules["T-Assign"](goal, this.expression(typing.premises[0], Δ, c.args[1]));
      case "T-Block":
        if (c.tag !== "block") break;
        return rules["T-Block"](
          goal,
          this.sequence(typing.premises[0], L.both(Γ, L.restrictedTo(Ω, ys)), c.args[0], Ωʹ),
        );
      case "T-For": {
        if (c.tag !== "for") break;
        const [y, body] = opened(c.args[0], c.args[2], freeNames(Δ));
        return rules["T-For"](
          L.typesCommand(Δ, L.forLoop(y, c.args[1], body, c.args[3]), Ωʹ),
          this.expression(typing.premises[0], Δ, c.args[1]),
          this.sequence(typing.premises[1], L.both(L.contexts.with(Γ, y, L.nat), Ωʹ), body, Ωʹ),
        );
      }
      case "T-Call": {
        if (c.tag !== "call") break;
        const [p, ...es] = [c.args[0], ...c.args[1].args].map((e, i) =>
          this.expression(typing.premises[i], Δ, e),
        );
        return rules["T-Call"](goal, p, ...es);
      }
    }
    return impossible(typing);
  }

  sequence(typing: SequenceTyping, Δ: L.Contexts, s: L.Sequence, Ωʹ: L.Context): SequenceTyping {
    const rules = by(this.language);
    const [Γ, Ω] = Δ.args;
    const goal = L.typesSequence(Δ, s, Ωʹ);
    const after = (rest: SequenceTyping, Ω1: L.Context, sʹ: L.Sequence): SequenceTyping =>
      this.sequence(rest, L.both(Γ, L.overwrittenBy(Ω, Ω1)), sʹ, Ωʹ);
    switch (typing.rule) {
      case "T-Eps":
        return rules["T-Eps"](goal);
      case "T-Seq": {
        if (s.tag !== "then") break;
        const first = this.command(typing.premises[0], Δ, s.args[0]);
        return rules["T-Seq"](
          goal,
          first,
          after(typing.premises[1], first.conclusion.args[2], s.args[1]),
        );
      }
      case "T-Unpack": {
        if (s.tag !== "then" || s.args[0].tag !== "assign") break;
        const [{ args: ys }, e] = s.args[0].args;
        const value = this.expression(typing.premises[0], Δ, e);
        return rules["T-Unpack"](
          goal,
          value,
          after(typing.premises[1], zip(ys, factorsOf(typeOf(value), ys)), s.args[1]),
        );
      }
      case "T-Cst":
      case "T-Var": {
        if (s.tag !== "cst" && s.tag !== "var") break;
        const value = this.expression(typing.premises[0], Δ, s.args[1]);
        const [y, rest] = opened(s.args[0], s.args[2], freeNames(Δ));
        const withY = (context: L.Context): L.Context => L.contexts.with(context, y, typeOf(value));
        const [inner, declare] =
          s.tag === "cst" ? [L.both(withY(Γ), Ω), L.cst] : [L.both(Γ, withY(Ω)), L.variable];
        return rules[typing.rule](
          L.typesSequence(Δ, declare(y, s.args[1], rest), Ωʹ),
          value,
          this.sequence(typing.premises[1], inner, rest, Ωʹ),
        );
      }
    }
    return impossible(typing);
  }
}

/** The type for each of `ys`, when together they have type `τ`. */
function factorsOf(τ: L.Type, ys: readonly Name[]): readonly L.Type[] {
  return ys.length > 1 && τ.tag === "tuple type" ? τ.args : [τ];
}

export function variablesSetBy(c: L.Command): readonly Name[] {
  switch (c.tag) {
    case "inc":
    case "dec":
      return c.args;
    case "assign":
      return c.args[0].args;
    case "block":
      return c.args[1].args;
    case "for":
      return c.args[3].args;
    case "call":
    case "jump":
      return c.args[2].args;
    case "label":
    case "hinted":
      return variablesSetBy(c.args[1]);
  }
}
