/**
 * The one induction on typings that the other proofs need. It is weakening, strengthening, renaming
 * and bound weakening (Lemmas 1.2 and 2) at once, and carries a typing into the other presentation.
 */
import {
  type AnyDerivation,
  type Name,
  type Term,
  freeNames,
  impossible,
} from "../../src/kernel/index.js";
import type { Of, Sub, TypeOf } from "../../src/languages/imps-nds/index.js";
import type { Expr, Subtyping, Type, Typer, Typing } from "../../src/languages/imps/index.js";
import { keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import { opened } from "../../src/languages/shared/variables.js";
import { induction, lemma } from "../../src/testing/index.js";

export type AnyTyping = Typing | Of<TypeOf>;
export type AnySubtyping = Subtyping | Of<Sub>;

export const typeIn = (typing: AnyTyping): Type => typing.conclusion.args[2];

/**
 * `Γ ⊢ a : A`, from a typing at `A` of a term that is `a` but for the names of its variables.
 * `Γ` gives each variable of `a` a subtype of the type that its counterpart has.
 */
export const transport = induction(
  <C extends Term, T extends AnyDerivation, U extends AnyDerivation>(
    typer: Typer<C, T, U>,
    typing: AnyTyping,
    Γ: C,
    a: Expr,
  ): T => {
    const A = typeIn(typing);
    const within = (premise: AnyTyping, b: Expr): T => transport(typer, premise, Γ, b);
    const under = (premise: AnyTyping, B: Type, bound: Name, scope: Expr): T => {
      const [x, b] = opened(bound, scope, freeNames(Γ));
      return transport(typer, premise, typer.assume(Γ, x, B), b);
    };

    switch (typing.rule) {
      case "Val-Sub":
      case "t_sub": {
        const [narrow, widening] = typing.premises;
        return typer.types("sub", Γ, a, A, within(narrow, a), subtypingIn(typer, Γ, widening));
      }
      case "Val-Var":
      case "t_var": {
        const D = a.tag === "name" ? typer.typeOf(Γ, a) : undefined;
        if (D === undefined) break;
        return typer.subsume(typer.types("variable", Γ, a, D), Γ, a, D, A);
      }
      case "Val-Obj":
      case "t_obj": {
        if (a.tag !== "object") break;
        const bodies = pairsOf(a).map(([l, m]) => under(methodTyping(typing, l), A, ...m.args));
        return typer.types("object", Γ, a, A, ...bodies);
      }
      case "Val-Sel":
      case "t_call":
        if (a.tag !== "select") break;
        return typer.types("select", Γ, a, A, within(typing.premises[0], a.args[0]));
      case "Val-Upd":
      case "t_over": {
        if (a.tag !== "update") break;
        const [host, body] = typing.premises;
        return typer.types(
          "update",
          Γ,
          a,
          A,
          within(host, a.args[0]),
          under(body, A, ...a.args[2].args),
        );
      }
      case "Val-Clone":
      case "t_clone":
        if (a.tag !== "clone") break;
        return typer.types("clone", Γ, a, A, within(typing.premises[0], a.args[0]));
      case "Val-Let":
      case "t_let": {
        if (a.tag !== "let") break;
        const [[x, first, second], [bound, body]] = [a.args, typing.premises];
        return typer.types(
          "let",
          Γ,
          a,
          A,
          within(bound, first),
          under(body, typeIn(bound), x, second),
        );
      }
    }
    return impossible(typing);
  },
);

/** `transport`, where a proof appeals to it. */
export const weakenBounds = lemma("bound weakening", transport);

/** Subtyping makes no use of its context. */
export function subtypingIn<C extends Term, U extends AnyDerivation>(
  typer: Typer<C, AnyDerivation, U>,
  Γ: C,
  subtyping: AnySubtyping,
): U {
  const [, A, B] = subtyping.conclusion.args;
  switch (subtyping.rule) {
    case "Sub-Refl":
    case "sub_refl":
      return typer.subtypes("refl", Γ, A, B);
    case "Sub-Obj":
    case "sub_obj":
      return typer.subtypes("width", Γ, A, B);
    case "Sub-Trans":
    case "sub_trans": {
      const [first, second] = subtyping.premises;
      return typer.subtypes(
        "trans",
        Γ,
        A,
        B,
        subtypingIn(typer, Γ, first),
        subtypingIn(typer, Γ, second),
      );
    }
  }
}

/** From the typing of an object by its own rule, the premise for method `l`. */
export function methodTyping<D extends Extract<AnyTyping, { rule: "Val-Obj" | "t_obj" }>>(
  typing: D,
  l: Name,
): D["premises"][number] {
  const [, a] = typing.conclusion.args;
  return a.tag === "object" ? typing.premises[keysOf(a).indexOf(l)] : impossible(typing);
}
