/** Lemma 2, from (var) to (let), for either presentation. */
import { typings } from "../../generators/imps/deduction.js";
import { type AnyDerivation, type Term, equal } from "../../src/kernel/index.js";
import { impsNds, ndsTyper, sub, type } from "../../src/languages/imps-nds/index.js";
import type { Typer } from "../../src/languages/imps/index.js";
import { theorem } from "../../src/testing/index.js";
import { type AnySubtyping, type AnyTyping, subtypingIn, typeIn } from "./transport.js";

export const inversion = theorem({
  id: "imps.inversion",
  language: impsNds,
  place: "Lemma 2, (var) to (let)",
  statement:
    "If `type(a, A)` then `type(a, B)` by the rule for the form of `a`, for some `B` with `sub(B, A)`. Types are well formed by their syntax.",
  executableProof: true,
  isLemma: true,
  inputs: typings,
  check({ given: [typing] }, trial) {
    const [Γ, a, A] = typing.conclusion.args;
    const { last, widening } = inverted(ndsTyper(trial.language), Γ, typing);
    trial.note("it ends in t_sub", last !== typing);
    trial.expect(last.rule !== "t_sub", () => "its last step is t_sub");
    trial.concludeAll([type(Γ, a, typeIn(last)), sub(Γ, typeIn(last), A)], () => [last, widening]);
  },
});

export interface Inverted<U> {
  /** The typing above all the subsumptions at the root. */
  readonly last: AnyTyping;
  /** From its type to that of the root. */
  readonly widening: U;
}

export function inverted<C extends Term, U extends AnySubtyping>(
  typer: Typer<C, AnyDerivation, U>,
  Γ: C,
  typing: AnyTyping,
): Inverted<U> {
  if (typing.rule !== "Val-Sub" && typing.rule !== "t_sub") {
    return { last: typing, widening: typer.subtypes("refl", Γ, typeIn(typing), typeIn(typing)) };
  }
  const [narrow, step] = typing.premises;
  const { last, widening } = inverted(typer, Γ, narrow);
  return { last, widening: transitively(typer, Γ, widening, step) };
}

/** From `A <: B` and `B <: C`, in any contexts, `Γ ⊢ A <: C`. */
export function transitively<C extends Term, U extends AnySubtyping>(
  typer: Typer<C, AnyDerivation, U>,
  Γ: C,
  first: AnySubtyping,
  second: AnySubtyping,
): U {
  const [[, A, B], [, , C]] = [first.conclusion.args, second.conclusion.args];
  if (equal(A, B)) return subtypingIn(typer, Γ, second);
  if (equal(B, C)) return subtypingIn(typer, Γ, first);
  return typer.subtypes(
    "trans",
    Γ,
    A,
    C,
    subtypingIn(typer, Γ, first),
    subtypingIn(typer, Γ, second),
  );
}
