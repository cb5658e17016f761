import {
  type StateTyping,
  stateTyping,
  typedStateOf,
  typedStates,
} from "../../generators/loop/states.js";
import { type Name, by, impossible, invert } from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at, keyOutside, pairsOf } from "../../src/languages/shared/maps.js";
import { induction, theorem } from "../../src/testing/index.js";
import {
  type CommandTyping,
  type ExprTyping,
  NOTHING,
  Retyping,
  type SequenceTyping,
  typeOf,
  variablesSetBy,
} from "./retyping.js";
import { type LoopTrial, type Step, runOf } from "./runs.js";

export const preservation = theorem({
  id: "loop.preservation",
  language: L.loop,
  place: "the system IS",
  statement:
    "A state `(s, μ)` has type `Ω'` if `Ω ⊢ s ▷ Ω'` for some types `Ω` of its values. If `a` has type `Ω'` and `a ↦ b`, then so has `b`. It is tested along whole runs.",
  executableProof: true,
  fuel: 1_000_000,
  inputs: typedStates,
  reader: typedStateOf,
  check({ a, typing: first, mostSteps }, trial) {
    let typing = first;
    for (const step of runOf(trial, a, mostSteps)) typing = typingAfter(trial, typing, step);
  },
});

/** The claim of the theorem, for one step. */
export function typingAfter(trial: LoopTrial, before: StateTyping, step: Step): StateTyping {
  const [Ωʹ, b] = [before.sequence.conclusion.args[2], step.conclusion.args[1]];
  const [s, μ] = b.args;
  let after = before;
  trial.exists<L.Context>({
    claims: (Ω) => [
      L.typesSequence(mutable(Ω), s, Ωʹ),
      ...pairsOf(μ).map(([y, w]) => L.typesExpr(NOTHING, w, at(Ω, y))),
    ],
    proof() {
      after = preserve(trial.language, step, before);
      return [
        contextOf(after.values),
        [after.sequence, ...pairsOf(μ).flatMap(([y]) => after.values.get(y) ?? [])],
      ];
    },
    otherwise() {
      const found = stateTyping(b, Ωʹ, (goal) => trial.attempt(goal));
      after =
        found ??
        trial.refute(`it reaches ${trial.show(b)}, which does not have type ${trial.show(Ωʹ)}`);
      return contextOf(after.values);
    },
  });
  return after;
}

const mutable = (Ω: L.Context): L.Contexts => L.both(L.contexts.empty, Ω);

function contextOf(values: StateTyping["values"]): L.Context {
  return L.contexts.of([...values].map(([y, typing]) => [y, typeOf(typing)]));
}

/** The typing of `μ(e)`, from that of `e`. */
function valueTyping(
  language: L.Loop,
  typing: ExprTyping,
  { values }: StateTyping,
  μ: L.Store,
): ExprTyping {
  return new Retyping(language, [...values.values()]).expression(
    typing,
    NOTHING,
    L.closedBy(μ, typing.conclusion.args[1]),
  );
}

/** By induction on the step. */
const preserve = induction((language: L.Loop, step: Step, before: StateTyping): StateTyping => {
  const rules = by(language);
  const { values, sequence: typing } = before;
  const [
    {
      args: [, μ],
    },
    {
      args: [sʹ],
    },
  ] = step.conclusion.args;
  const [Δ, , Ωʹ] = typing.conclusion.args;
  const retyping = (...closed: ExprTyping[]): Retyping => new Retyping(language, closed);
  const valueOf = (e: ExprTyping): ExprTyping => valueTyping(language, e, before, μ);
  const setting = (ys: readonly Name[], ws: readonly ExprTyping[]): StateTyping["values"] =>
    new Map([...values, ...ys.map((y, i) => [y, ws[i]] as const)]);
  const numeral = (Γ: L.Contexts, n: L.Expr): ExprTyping =>
    rules["T-Num"](L.typesExpr(Γ, n, L.nat));

  /** The first command of `sʹ`, which `type` types, and then the same rest as before. */
  const replacingFirst = (
    after: StateTyping["values"],
    type: (Θ: L.Contexts, c: L.Command) => CommandTyping,
  ): StateTyping => {
    if (sʹ.tag !== "then") return impossible(step);
    const Θ = mutable(contextOf(after));
    return {
      values: after,
      sequence: rules["T-Seq"](
        L.typesSequence(Θ, sʹ, Ωʹ),
        type(Θ, sʹ.args[0]),
        invert(typing, "T-Seq").premises[1],
      ),
    };
  };
  /** That first command is a block, whose body `type` types. */
  const intoBlock = (
    after: StateTyping["values"],
    type: (inner: L.Contexts, body: L.Sequence, Ω1: L.Context) => SequenceTyping,
  ): StateTyping =>
    replacingFirst(after, (Θ, c) => {
      if (c.tag !== "block") return impossible(step);
      const Ω1 = invert(typing, "T-Seq").premises[0].conclusion.args[2];
      return rules["T-Block"](
        L.typesCommand(Θ, c, Ω1),
        type(mutable(L.restrictedTo(Θ.args[1], c.args[1].args)), c.args[0], Ω1),
      );
    });
  const first = (): CommandTyping => invert(typing, "T-Seq").premises[0];

  switch (step.rule) {
    case "S-Empty":
    case "S-For-Zero":
      return { values, sequence: invert(typing, "T-Seq").premises[1] };
    case "S-Block": {
      const [body] = invert(first(), "T-Block").premises;
      const [, s1, Ω1] = body.conclusion.args;
      const inner = preserve(language, step.premises[0], {
        values,
        sequence: retyping().sequence(body, Δ, s1, Ω1),
      });
      return intoBlock(inner.values, (Θ, s1ʹ) => retyping().sequence(inner.sequence, Θ, s1ʹ, Ω1));
    }
    case "S-Var-End":
      return { values, sequence: rules["T-Eps"](L.typesSequence(Δ, L.ε, Ωʹ)) };
    case "S-Var": {
      const [[value, body], [within]] = [invert(typing, "T-Var").premises, step.premises];
      const [s, extended] = within.conclusion.args[0].args;
      const y = keyOutside(extended, μ) ?? impossible(step);
      const withY = setting([y], [valueOf(value)]);
      const inner = preserve(language, within, {
        values: withY,
        sequence: retyping().sequence(body, mutable(contextOf(withY)), s, Ωʹ),
      });
      const after = new Map([...inner.values].filter(([z]) => z !== y));
      const [Θ, w] = [mutable(contextOf(after)), inner.values.get(y) ?? impossible(step)];
      return {
        values: after,
        sequence: rules["T-Var"](
          L.typesSequence(Θ, sʹ, Ωʹ),
          retyping().expression(w, Θ, w.conclusion.args[1]),
          inner.sequence,
        ),
      };
    }
    case "S-Cst": {
      const [value, body] = invert(typing, "T-Cst").premises;
      return { values, sequence: retyping(valueOf(value)).sequence(body, Δ, sʹ, Ωʹ) };
    }
    case "S-Assign": {
      const s = typing.conclusion.args[1];
      if (s.tag !== "then" || s.args[0].tag !== "assign") return impossible(step);
      const ys = s.args[0].args[0].args;
      const [e, rest] =
        typing.rule === "T-Unpack"
          ? typing.premises
          : [invert(first(), "T-Assign").premises[0], invert(typing, "T-Seq").premises[1]];
      const w = valueOf(e);
      return {
        values: setting(ys, ys.length === 1 ? [w] : invert(w, "T-Tuple").premises),
        sequence: rest,
      };
    }
    case "S-Inc":
    case "S-Dec":
      return replacingFirst(values, (Θ, c) =>
        c.tag === "assign"
          ? rules["T-Assign"](
              L.typesCommand(Θ, c, first().conclusion.args[2]),
              numeral(Θ, c.args[1]),
            )
          : impossible(step),
      );
    case "S-Call": {
      const call = invert(first(), "T-Call");
      const [p, ...ws] = call.premises.map(valueOf);
      const rs = variablesSetBy(call.conclusion.args[1]);
      const unset = rules["T-Unit"](L.typesExpr(NOTHING, L.star, L.unit));
      return intoBlock(
        setting(
          rs,
          rs.map(() => unset),
        ),
        (Θ, body, Ω1) => retyping(...ws).sequence(invert(p, "T-Proc").premises[0], Θ, body, Ω1),
      );
    }
    case "S-For-Succ": {
      const [, body] = invert(first(), "T-For").premises;
      return intoBlock(values, (Θ, unrolled, Ω1) => {
        if (unrolled.tag !== "then" || unrolled.args[0].tag !== "for") return impossible(step);
        const [rest, last] = [unrolled.args[0], unrolled.args[1]];
        const n = rest.args[1];
        const earlier = rules["T-For"](L.typesCommand(Θ, rest, Ω1), numeral(Θ, n), body);
        return rules["T-Seq"](
          L.typesSequence(Θ, unrolled, Ω1),
          earlier,
          retyping(numeral(NOTHING, n)).sequence(body, Θ, last, Ω1),
        );
      });
    }
  }
});
