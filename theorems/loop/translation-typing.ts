import {
  type StateTyping,
  type TypedStart,
  typedStateOf,
  typedStates,
} from "../../generators/loop/states.js";
import { type Name, by, impossible } from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at, pairsOf } from "../../src/languages/shared/maps.js";
import * as T from "../../src/languages/system-t/index.js";
import { type Definition, induction, theorem } from "../../src/testing/index.js";
import { declared, substitution, termOf, typeOf } from "../system-t/substitution.js";
import {
  type CommandTyping,
  type ExprTyping,
  NOTHING,
  Retyping,
  type SequenceTyping,
  variablesSetBy,
} from "./retyping.js";
import { imageOf } from "./runs.js";

const definition: Definition<L.LoopRules, TypedStart> = {
  id: "loop.translation-typing",
  language: L.loop,
  also: [T.systemT],
  place: "the translation of IS into FS",
  statement:
    "If a state `a` has the type that gives the variables `X` the types `T`, then `⊢ ⟦a⟧ : T⋆`.",
  executableProof: true,
  inputs: typedStates,
  reader: typedStateOf,
  check({ a, xs, typing }, trial) {
    const Ωʹ = typing.sequence.conclusion.args[2];
    const goal = T.types(
      T.contexts.empty,
      imageOf(trial.language, xs, a),
      T.asType(xs.map((x) => translated(at(Ωʹ, x)))),
    );
    trial.concludeAll([goal], () => [
      ofState(trial.language, trial.variants.of(T.systemT), typing, xs),
    ]);
  },
};

export const translationTyping = theorem(definition);

export const translationTypingAsPrinted = theorem({
  ...definition,
  id: "loop.translation-typing-as-printed",
  statement: "The same, with outputs that start at 0.",
  falseBecause:
    "IS gives an output that is never set the type `unit`. `loop.translation-typing` starts it at `()`.",
  executableProof: false,
  changes: { overrides: [L.outputsFromZero] },
  reader: undefined,
});

/** `τ⋆` */
function translated(τ: L.Type): T.Type {
  if (τ.tag === "tuple type") return T.product(...τ.args.map(translated));
  if (τ.tag !== "proc type") return τ;
  const [ins, outs] = τ.args[0].args.map((list) => T.asType(list.args.map(translated)));
  return T.arrow(ins, outs);
}

function ofState(
  language: L.Loop,
  systemT: T.SystemT,
  { values, sequence }: StateTyping,
  xs: readonly Name[],
): T.Typing {
  // The induction reads each binder's name off its conclusion, so no premise may rename one.
  const retyping = new Retyping(language);
  const [Δ, s, Ωʹ] = sequence.conclusion.args;
  const Γ = T.contexts.of(pairsOf(Δ.args[1]).map(([y, τ]) => [y, translated(τ)]));
  const images = [...values].map(
    ([y, w]) =>
      [
        y,
        ofExpression(
          systemT,
          retyping.expression(w, NOTHING, w.conclusion.args[1]),
          T.contexts.empty,
        ),
      ] as const,
  );
  return replacing(
    systemT,
    ofSequence(systemT, retyping.sequence(sequence, Δ, s, Ωʹ), Γ, xs),
    T.contexts.empty,
    images,
  );
}

/** `typing`, in `Γ`, with typed terms put for some variables. */
function replacing(
  systemT: T.SystemT,
  typing: T.Typing,
  Γ: T.Context,
  σ: readonly (readonly [Name, T.Typing])[],
): T.Typing {
  const t = L.put(
    termOf(typing),
    σ.map(([y, it]) => [y, termOf(it)]),
  );
  return substitution(
    systemT,
    typing,
    Γ,
    t,
    σ.map(([, it]) => it),
  );
}

/** Typings of several terms as one: itself if there is one, and their tuple if not. */
function together(systemT: T.SystemT, Γ: T.Context, typings: readonly T.Typing[]): T.Typing {
  if (typings.length === 1) return typings[0];
  return by(systemT)["T-Tuple"](
    T.types(Γ, T.asTerm(typings.map(termOf)), T.asType(typings.map(typeOf))),
    ...typings,
  );
}

function variables(systemT: T.SystemT, Γ: T.Context, xs: readonly Name[]): T.Typing {
  return together(
    systemT,
    Γ,
    xs.map((x) => by(systemT)["T-Id"](T.types(Γ, x, at(Γ, x)))),
  );
}

const ofExpression = induction((systemT: T.SystemT, typing: ExprTyping, Γ: T.Context): T.Typing => {
  const rules = by(systemT);
  const [, e, source] = typing.conclusion.args;
  const τ = translated(source);
  switch (typing.rule) {
    case "T-Id":
    case "T-Num":
      return e.kind === "node" ? impossible(typing) : rules[typing.rule](T.types(Γ, e, τ));
    case "T-Unit":
      return together(systemT, Γ, []);
    case "T-Tuple":
      return together(
        systemT,
        Γ,
        typing.premises.map((item) => ofExpression(systemT, item, Γ)),
      );
    case "T-Proc": {
      if (e.tag !== "proc" || τ.tag !== "arrow") return impossible(typing);
      const [ys, zs] = e.args[0].args.map(({ args }) => args);
      const inner = declared(Γ, T.asPattern(ys), τ.args[0]);
      const body = ofSequence(
        systemT,
        typing.premises[0],
        zs.reduce((Δ, z) => T.contexts.with(Δ, z, T.unit), inner),
        zs,
      );
      const started = replacing(
        systemT,
        body,
        inner,
        zs.map((z) => [z, together(systemT, inner, [])]),
      );
      return rules["T-Abs"](T.types(Γ, T.abs(T.asPattern(ys), termOf(started)), τ), started);
    }
  }
});

/** The typing of the term for the new values of the variables that the command sets. */
const ofCommand = induction((systemT: T.SystemT, typing: CommandTyping, Γ: T.Context): T.Typing => {
  const rules = by(systemT);
  const [, c] = typing.conclusion.args;
  const ys = variablesSetBy(c);
  const applied = (fn: T.Typing, argument: T.Typing): T.Typing => {
    const τ = typeOf(fn);
    return τ.tag === "arrow"
      ? rules["T-App"](T.types(Γ, T.app(termOf(fn), termOf(argument)), τ.args[1]), fn, argument)
      : impossible(typing);
  };
  switch (typing.rule) {
    case "T-Assign":
      return ofExpression(systemT, typing.premises[0], Γ);
    case "T-Inc": {
      const [x, body] = T.succ.args;
      const inner = declared(Γ, x, T.nat);
      const successor = rules["T-Succ"](
        T.types(inner, body, T.nat),
        variables(systemT, inner, T.namesOf(x)),
      );
      return applied(
        rules["T-Abs"](T.types(Γ, T.succ, T.arrow(T.nat, T.nat)), successor),
        variables(systemT, Γ, ys),
      );
    }
    case "T-Dec":
      return rules["T-Pred"](T.types(Γ, T.pred(ys[0]), T.nat), variables(systemT, Γ, ys));
    case "T-Block":
      return ofSequence(systemT, typing.premises[0], Γ, ys);
    case "T-For": {
      if (c.tag !== "for") return impossible(typing);
      const [bound, base] = [
        ofExpression(systemT, typing.premises[0], Γ),
        variables(systemT, Γ, ys),
      ];
      const body = ofSequence(systemT, typing.premises[1], declared(Γ, c.args[0], T.nat), ys);
      const t = T.rec(
        termOf(bound),
        termOf(base),
        T.abs(c.args[0], T.abs(T.asPattern(ys), termOf(body))),
      );
      return rules["T-Rec"](T.types(Γ, t, typeOf(base)), bound, base, body);
    }
    case "T-Call": {
      const [p, ...es] = typing.premises.map((premise) => ofExpression(systemT, premise, Γ));
      return applied(p, together(systemT, Γ, es));
    }
  }
});

/** `Γ` has the translated types of all that is in scope, and maybe of more. */
const ofSequence = induction(
  (systemT: T.SystemT, typing: SequenceTyping, Γ: T.Context, xs: readonly Name[]): T.Typing => {
    const [, s] = typing.conclusion.args;
    const binding = (ys: readonly Name[], bound: T.Typing, rest: SequenceTyping): T.Typing => {
      const p = T.asPattern(ys);
      const body = ofSequence(systemT, rest, declared(Γ, p, typeOf(bound)), xs);
      return by(systemT)["T-Let"](
        T.types(Γ, T.letIn(p, termOf(bound), termOf(body)), typeOf(body)),
        body,
        bound,
      );
    };
    const set =
      s.tag === "then"
        ? variablesSetBy(s.args[0])
        : s.args.slice(0, 1).filter((y) => y.kind === "name");
    switch (typing.rule) {
      case "T-Eps":
        return variables(systemT, Γ, xs);
      case "T-Seq":
        return binding(set, ofCommand(systemT, typing.premises[0], Γ), typing.premises[1]);
      case "T-Unpack":
      case "T-Cst":
        return binding(set, ofExpression(systemT, typing.premises[0], Γ), typing.premises[1]);
      case "T-Var": {
        const [[y], value] = [set, ofExpression(systemT, typing.premises[0], Γ)];
        return replacing(
          systemT,
          ofSequence(systemT, typing.premises[1], declared(Γ, y, typeOf(value)), xs),
          Γ,
          [[y, value]],
        );
      }
    }
  },
);
