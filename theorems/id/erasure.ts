import { only } from "../../generators/fd/inputs.js";
import {
  type CommandTyping,
  isOfExpression,
  type ExprTyping,
  type SequenceTyping,
  language,
  phrasesWithoutControl,
  typedPhraseOf,
} from "../../generators/id/inputs.js";
import { by, impossible } from "../../src/kernel/index.js";
import type * as F from "../../src/languages/fd/index.js";
import type * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/index.js";
import { pairsOf } from "../../src/languages/shared/maps.js";
import { induction, theorem } from "../../src/testing/index.js";
import { ERASABLE } from "../fd/erasure.js";

export const erasure = theorem({
  id: "id.erasure",
  language,
  also: [L.loop],
  place: "the erasure of ID into IS",
  statement:
    "A typing in ID without labels, jumps, `⊥` or atoms becomes one in LOOPω under `κ`, which drops indices and quantifiers, and makes `unit` of an equation.",
  executableProof: true,
  outOfPlay: ["T-Label", "T-Jump"],
  inputs: phrasesWithoutControl,
  reader: only(typedPhraseOf, ...ERASABLE),
  check({ given: [typing] }, trial) {
    const loop = trial.variants.of(L.loop);
    if (isOfExpression(typing)) {
      trial.concludeAll([expressionGoal(typing.conclusion)], () => [ofExpression(loop, typing)]);
    } else {
      trial.concludeAll([sequenceGoal(typing.conclusion)], () => [ofSequence(loop, typing)]);
    }
  },
});

function κ(τ: F.Type): L.Type {
  switch (τ.tag) {
    case "nat of":
      return L.nat;
    case "exists":
      return L.asType(τ.args[1].args.map(κ));
    case "dependent proc":
      return L.procedureType(τ.args[1].args.map(κ), τ.args[2].args[1].args.map(κ));
    default:
      return L.unit;
  }
}

const erased = (Γ: I.Context): L.Context => L.contexts.of(pairsOf(Γ).map(([y, τ]) => [y, κ(τ)]));
const erasedBoth = ({ args: [Γ, Ω] }: I.Contexts): L.Contexts => L.both(erased(Γ), erased(Ω));

const expressionGoal = ({ args: [Δ, e, τ] }: I.TypesExpr): L.TypesExpr =>
  L.typesExpr(erasedBoth(Δ), e, κ(τ));
const sequenceGoal = ({ args: [Δ, s, Θ] }: I.TypesSequence): L.TypesSequence =>
  L.typesSequence(erasedBoth(Δ), s, erased(Θ.args[1]));

// Each rule becomes its namesake, but for those that change only indices, which vanish.

const ofExpression = induction((loop: L.Loop, typing: ExprTyping): L.Of<L.TypesExpr> => {
  const [rules, goal] = [by(loop), expressionGoal(typing.conclusion)];
  switch (typing.rule) {
    case "T-Id":
    case "T-Num":
      return rules[typing.rule](goal);
    case "T-Eq":
      return rules["T-Unit"](goal);
    case "T-Subst":
      return ofExpression(loop, typing.premises[0]);
    case "T-Tuple": {
      const items = typing.premises.map((item) => ofExpression(loop, item));
      return items.length === 1 ? items[0] : rules["T-Tuple"](goal, ...items);
    }
    case "T-Proc":
      return rules["T-Proc"](goal, ofSequence(loop, typing.premises[0]));
  }
});

const ofCommand = induction((loop: L.Loop, typing: CommandTyping): L.Of<L.TypesCommand> => {
  const [Δ, c, Θ] = typing.conclusion.args;
  const [rules, goal] = [by(loop), L.typesCommand(erasedBoth(Δ), c, erased(Θ.args[1]))];
  switch (typing.rule) {
    case "T-Assign":
      return rules["T-Assign"](goal, ofExpression(loop, typing.premises[0]));
    case "T-Inc":
    case "T-Dec":
      return rules[typing.rule](goal);
    case "T-Block":
      return rules["T-Block"](goal, ofSequence(loop, typing.premises[0]));
    case "T-For":
      return rules["T-For"](
        goal,
        ofExpression(loop, typing.premises[0]),
        ofSequence(loop, typing.premises[1]),
      );
    case "T-Call": {
      const [p, ...es] = typing.premises.map((premise) => ofExpression(loop, premise));
      return rules["T-Call"](goal, p, ...es);
    }
    case "T-Label":
    case "T-Jump":
      return impossible(typing);
  }
});

const ofSequence = induction((loop: L.Loop, typing: SequenceTyping): L.Of<L.TypesSequence> => {
  const [rules, goal] = [by(loop), sequenceGoal(typing.conclusion)];
  switch (typing.rule) {
    case "T-Eps":
      return rules["T-Eps"](goal);
    case "T-Seq":
      return rules["T-Seq"](
        goal,
        ofCommand(loop, typing.premises[0]),
        ofSequence(loop, typing.premises[1]),
      );
    case "T-Cst":
    case "T-Var":
    case "T-Unpack":
      return rules[typing.rule](
        goal,
        ofExpression(loop, typing.premises[0]),
        ofSequence(loop, typing.premises[1]),
      );
    case "T-Subst-Pre":
    case "T-Subst-Post":
      return ofSequence(loop, typing.premises[0]);
  }
});
