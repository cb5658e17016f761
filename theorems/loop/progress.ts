import { type StateTyping, typedStateOf, typedStates } from "../../generators/loop/states.js";
import {
  by,
  hole,
  impossible,
  instantiate,
  integer,
  invert,
  subst,
} from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at, keyOutside, keysOf } from "../../src/languages/shared/maps.js";
import { opened } from "../../src/languages/shared/variables.js";
import { induction, theorem } from "../../src/testing/index.js";
import { typingAfter } from "./preservation.js";
import { type CommandTyping, Retyping, type SequenceTyping } from "./retyping.js";
import { type Step, runOf } from "./runs.js";

export const progress = theorem({
  id: "loop.progress",
  language: L.loop,
  place: "the system IS",
  statement: "A state that has a type has `s = ε` or has a step. It is tested along whole runs.",
  executableProof: true,
  fuel: 1_000_000,
  inputs: typedStates,
  reader: typedStateOf,
  check({ a, typing: first, mostSteps }, trial) {
    const claim = (state: L.State, { sequence }: StateTyping): void => {
      if (state.args[0].tag === "end") return;
      trial.conclude(L.steps(state, hole(L.sorts.a)), () =>
        stepOf(trial.language, sequence, state.args[1]),
      );
    };
    let typing = first;
    claim(a, typing);
    for (const step of runOf(trial, a, mostSteps)) {
      const after = trial.provided(() => typingAfter(trial, typing, step));
      if (after === undefined) return;
      claim(step.conclusion.args[1], (typing = after));
    }
  },
});

/** By induction on the typing of a sequence that is not `ε`. `μ` has values of the types of its `Ω`. */
const stepOf = induction((language: L.Loop, typing: SequenceTyping, μ: L.Store): Step => {
  const rules = by(language);
  const [
    {
      args: [, Ω],
    },
    s,
  ] = typing.conclusion.args;
  const to = (sʹ: L.Sequence, μʹ = μ): L.Steps =>
    instantiate(language, L.steps(L.state(s, μ), L.state(sʹ, μʹ)));

  switch (s.tag) {
    case "end":
      return impossible(typing);
    case "cst":
      return rules["S-Cst"](to(subst(s.args[2], s.args[0], L.closedBy(μ, s.args[1]))));
    case "var": {
      if (s.args[2].tag === "end") return rules["S-Var-End"](to(L.ε));
      // Within a block `μ` has more than `Ω`, so the name in the typing may not be new to it.
      const body = invert(typing, "T-Var").premises[1];
      const [Δ, scope, Ωʹ] = body.conclusion.args;
      const own = keyOutside(Δ.args[1], Ω) ?? impossible(typing);
      const [y, rest] = opened(own, scope, keysOf(μ));
      const renamed =
        y === own
          ? body
          : new Retyping(language).sequence(
              body,
              L.both(Δ.args[0], L.contexts.with(Ω, y, at(Δ.args[1], own))),
              rest,
              Ωʹ,
            );
      const inner = stepOf(language, renamed, L.stores.with(μ, y, L.closedBy(μ, s.args[1])));
      const [sʹ, μʹ] = inner.conclusion.args[1].args;
      return rules["S-Var"](to(L.variable(y, at(μʹ, y), sʹ), L.stores.without(μʹ, y)), inner);
    }
    case "then":
      break;
  }

  // The type of a closed value gives its form: a numeral, a tuple or a procedure.
  const [c, rest] = s.args;
  const numberOf = (e: L.Expr): bigint => {
    const w = L.closedBy(μ, e);
    return w.tag === "int" ? w.value : impossible(typing);
  };
  switch (c.tag) {
    case "label":
    case "jump":
    case "hinted":
      return impossible(typing);
    case "assign":
      return rules["S-Assign"](
        to(
          rest,
          L.withAll(
            μ,
            c.args[0],
            L.unpacked(c.args[0], L.closedBy(μ, c.args[1])) ?? impossible(typing),
          ),
        ),
      );
    case "inc":
      return rules["S-Inc"](
        to(L.andThen(L.assign(L.names(...c.args), integer(numberOf(c.args[0]) + 1n)), rest)),
      );
    case "dec":
      return rules["S-Dec"](
        to(L.andThen(L.assign(L.names(...c.args), L.minusOne(integer(numberOf(c.args[0])))), rest)),
      );
    case "block": {
      if (c.args[0].tag === "end") return rules["S-Empty"](to(rest));
      const first: CommandTyping = invert(typing, "T-Seq").premises[0];
      const inner = stepOf(language, invert(first, "T-Block").premises[0], μ);
      const [body, μʹ] = inner.conclusion.args[1].args;
      return rules["S-Block"](to(L.andThen(L.block(body, c.args[1]), rest), μʹ), inner);
    }
    case "for": {
      const [y, e, body, A] = c.args;
      if (numberOf(e) === 0n) return rules["S-For-Zero"](to(rest));
      const n = integer(numberOf(e) - 1n);
      return rules["S-For-Succ"](
        to(L.andThen(L.block(L.andThen(L.forLoop(y, n, body, A), subst(body, y, n)), A), rest)),
      );
    }
    case "call": {
      const [p, es, rs] = [L.closedBy(μ, c.args[0]), L.closedBy(μ, c.args[1]), c.args[2]];
      if (p.tag !== "proc") return impossible(typing);
      const [
        {
          args: [ys, zs],
        },
        {
          args: [body],
        },
      ] = p.args;
      const entered = subst(
        body,
        L.names(...ys.args, ...zs.args),
        L.argumentList(...es.args, ...rs.args),
      );
      return rules["S-Call"](
        to(
          L.andThen(L.block(entered, L.annotation(...rs.args)), rest),
          L.withAll(
            μ,
            rs,
            rs.args.map(() => L.star),
          ),
        ),
      );
    }
  }
});
