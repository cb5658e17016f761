import { typedTermOf, typedTerms } from "../../generators/loop/system-t.js";
import {
  argsUnder,
  by,
  impossible,
  inferOrThrow,
  inhabits,
  invert,
  typedAs,
} from "../../src/kernel/index.js";
import {
  type Expr,
  type Step,
  type SystemT,
  type TRules,
  type Typing,
  isValue,
  nat,
  sorts,
  systemT,
  types,
} from "../../src/languages/system-t/index.js";
import { type Trial, induction, theorem } from "../../src/testing/index.js";
import { runOf } from "./runs.js";
import { declared, substitution, termOf, typeOf } from "./substitution.js";

export const preservation = theorem({
  id: "system-t.preservation",
  language: systemT,
  place: "the system FS",
  statement: "If `⊢ t : τ` and `t ⇝ t'` then `⊢ t' : τ`. It is tested along the run of `t`.",
  executableProof: true,
  inputs: typedTerms,
  reader: typedTermOf,
  check({ given: [first] }, trial) {
    let typing = first;
    for (const step of runOf(trial, termOf(first))) {
      typing = typingAfter(trial, typing, step);
      trial.steps++;
    }
  },
});

/** For a typed term that is no value: the operands that are evaluated, each with its place in it. */
export function operandsOf(typing: Typing): (readonly [Typing, place: number])[] {
  const premises: readonly Typing[] = typing.premises;
  if (typing.rule === "T-Let") return [[premises[1], 1]];
  return premises
    .slice(0, typing.rule === "T-Rec" ? 2 : undefined)
    .map((premise, i) => [premise, i]);
}

/** By induction on the typing, down the evaluation context; then by cases on the redex. */
const preserve = induction(
  (language: SystemT, typing: Typing, rule: Step["rule"], tʹ: Expr): Typing => {
    const rules = by(language);
    const [Γ, t, τ] = typing.conclusion.args;
    const goal = types(Γ, tʹ, τ);
    const [operand, place] = operandsOf(typing).find(([it]) => !isValue(termOf(it))) ?? [];
    if (operand !== undefined && place !== undefined && t.kind === "node") {
      const part = argsUnder(t.operator, tʹ)?.[place];
      if (part === undefined || !inhabits(part, sorts.t)) return impossible(typing);
      const stepped = preserve(language, operand, rule, part);
      const premises: readonly Typing[] = typing.premises;
      return typedAs(
        language,
        goal,
        inferOrThrow(
          language,
          typing.rule,
          goal,
          premises.map((it) => (it === operand ? stepped : it)),
        ),
      );
    }

    /** A value may be put for a name, or its items for the names of a pattern. */
    const instance = (body: Typing, value: Typing): Typing =>
      substitution(language, body, Γ, tʹ, [
        value,
        ...(value.rule === "T-Tuple" ? value.premises : []),
      ]);
    switch (rule) {
      case "Beta": {
        const [fn, argument] = invert(typing, "T-App").premises;
        return instance(invert(fn, "T-Abs").premises[0], argument);
      }
      case "Let": {
        const [body, bound] = invert(typing, "T-Let").premises;
        return instance(body, bound);
      }
      case "Pred-Zero":
      case "Pred-Succ":
        return rules["T-Num"](goal);
      case "Rec-Zero":
        return invert(typing, "T-Rec").premises[1];
      case "Rec-Succ": {
        const [, base, body] = invert(typing, "T-Rec").premises;
        if (tʹ.tag !== "let" || tʹ.args[1].tag !== "rec") return impossible(typing);
        const [p, rest, scope] = tʹ.args;
        const predecessor = rules["T-Num"](types(Γ, tʹ.args[1].args[0], nat));
        return rules["T-Let"](
          goal,
          substitution(language, body, declared(Γ, p, typeOf(base)), scope, [predecessor]),
          rules["T-Rec"](types(Γ, rest, τ), predecessor, base, body),
        );
      }
    }
  },
);

/** The claim of the theorem, for one step. */
export function typingAfter(
  trial: Trial<TRules>,
  typing: Typing,
  { rule, conclusion }: Step,
): Typing {
  const [[Γ, , τ], [, tʹ]] = [typing.conclusion.args, conclusion.args];
  return trial.conclude(types(Γ, tʹ, τ), () => preserve(trial.language, typing, rule, tʹ));
}
