import {
  type Consequence,
  type ExprTyping,
  type SequenceTyping,
  consequenceOf,
  consequences,
  language,
  sidesOf,
} from "../../generators/id/inputs.js";
import {
  type AnyDerivation,
  by,
  impossible,
  inferOrThrow,
  typedAs,
} from "../../src/kernel/index.js";
import type * as F from "../../src/languages/fd/index.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import { at, keysOf } from "../../src/languages/shared/maps.js";
import { theorem } from "../../src/testing/index.js";
import { byProof, checkedIn, under } from "../fd/claims.js";

export const hoareConsequence = theorem({
  id: "id.hoare-consequence",
  language,
  place: "Floyd-Hoare logic",
  statement:
    "If `{φ} s {ψ}` says how each variable ends, and the constants give `f : proc (in φ'; out φ)` and `g : proc (in ψ; out ψ')`, then `{φ'} f(assert; assert); {s}; g(assert; assert) {ψ'}`. The slides keep `s` as it is, but rewriting alone cannot take `(s(n) = s(m))` to `(n = m)`.",
  executableProof: true,
  outOfPlay: ["T-Subst-Post"],
  inputs: consequences,
  reader: consequenceOf,
  check({ given }, trial) {
    byProof(trial, [weakened(given)], () => consequence(under(given[0], trial.language), given));
  },
});

const premiseOf = (p: ExprTyping): F.Type => sidesOf(p.conclusion.args[2])?.[0] ?? impossible(p);
const conclusionOf = (p: ExprTyping): F.Type => sidesOf(p.conclusion.args[2])?.[1] ?? impossible(p);

/** `p(assert; assert)` */
const reasoning = ({ conclusion }: ExprTyping): L.Command =>
  L.call(conclusion.args[1], L.argumentList(I.assertion), L.names(I.assertion));

/** `{s}`, over all the variables. */
function blockOf({ args: [Δ, , s] }: I.Triple): L.Command {
  return L.block(s, L.annotation(...keysOf(Δ.args[1]), I.assertion));
}

function weakened([triple, f, g]: Consequence["given"]): I.Triple {
  const [
    Δ,
    ,
    ,
    {
      args: [J, , Ωʹ],
    },
  ] = triple.conclusion.args;
  const s = L.andThen(
    reasoning(f),
    L.andThen(blockOf(triple.conclusion), L.andThen(reasoning(g), L.ε)),
  );
  return I.triple(Δ, premiseOf(f), s, I.ensures(J, conclusionOf(g), Ωʹ));
}

/** The typing of an expression over constants, beside any mutable variables. */
function beside(system: I.Id, Δ: I.Contexts, typing: ExprTyping): ExprTyping {
  const [, e, τ] = typing.conclusion.args;
  const premises: readonly AnyDerivation[] =
    typing.rule === "T-Tuple" || typing.rule === "T-Subst"
      ? typing.premises.map((it) => beside(system, Δ, it))
      : typing.premises;
  const goal = I.typesExpr(Δ, e, τ);
  return typedAs(system, goal, inferOrThrow(system, typing.rule, goal, premises));
}

function consequence(system: I.Id, given: Consequence["given"]): I.Of<I.Triple> {
  const [triple, f, g] = [
    checkedIn(system, given[0]),
    checkedIn(system, given[1]),
    checkedIn(system, given[2]),
  ];
  const [rules, goal] = [by(system), weakened(given)];
  const [body] = triple.premises;
  const [Δ, , Θ] = body.conclusion.args;
  const [Γ, Ω] = Δ.args;
  const [J, Ωʹ] = Θ.args;
  const asserting = (Σ: I.Context, φ: F.Type): I.Context => I.contexts.with(Σ, I.assertion, φ);
  const last = asserting(Ωʹ, conclusionOf(g));

  const before = (first: I.Of<I.TypesCommand>, rest: SequenceTyping): SequenceTyping => {
    const [[start, c], [, s, end]] = [first.conclusion.args, rest.conclusion.args];
    return rules["T-Seq"](I.typesSequence(start, L.andThen(c, s), end), first, rest);
  };
  const call = (p: ExprTyping, Σ: I.Context): I.Of<I.TypesCommand> => {
    const [here, result] = [I.both(Γ, Σ), I.exactly(asserting(I.contexts.empty, conclusionOf(p)))];
    const proof = rules["T-Id"](I.typesExpr(here, I.assertion, at(Σ, I.assertion)));
    return rules["T-Call"](
      I.typesCommand(here, reasoning(p), result),
      beside(system, here, p),
      proof,
    );
  };
  const block = rules["T-Block"](I.typesCommand(Δ, blockOf(triple.conclusion), Θ), body);
  const end = rules["T-Eps"](I.typesSequence(I.both(Γ, last), L.ε, I.post(J, last)));
  return rules.Hoare(
    goal,
    before(call(f, asserting(Ω, premiseOf(f))), before(block, before(call(g, Ωʹ), end))),
  );
}
