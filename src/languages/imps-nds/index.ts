import {
  type Derivation,
  type Judgment,
  hole,
  inhabits,
  node,
  typedAs,
} from "../../kernel/index.js";
import { writtenFor } from "../../search/index.js";
import { FUEL, SOURCE } from "../imps/index.js";
import { givenOutputs } from "../imps/tactics/given-outputs.js";
import { Inference, inferTyping } from "../imps/tactics/inference.js";
import { inferStoreType } from "../imps/tactics/store-inference.js";
import { type Typer, plainTyper, typerOf } from "../imps/typer.js";
import type { Language } from "../language.js";
import { pairsOf } from "../shared/maps.js";
import { canonical, unwrapped } from "./closures.js";
import { isGuarded } from "./contexts.js";
import { bodyEvaluation, closedness, evaluation, wrapping } from "./evaluation.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import * as resultTyping from "./result-typing.js";
import * as syntax from "./syntax.js";
import { bindingOrder } from "./tactics/binding-order.js";
import { unfold } from "./tactics/unfolding.js";
import { presentation, subtyping, typing } from "./typing.js";

export * from "./closures.js";
export { contains, hasNoUpdate, openIn, plus, valueOf } from "./contexts.js";
export * from "./correspondence.js";
export * from "./syntax.js";

const typingRules = {
  sub: subtyping,
  type: typing,
  cores: resultTyping.coinductiveResults,
  cotype_b: resultTyping.coinductiveBodies,
  res: resultTyping.inductiveResults,
  type_b: resultTyping.inductiveBodies,
  comp: resultTyping.compatibility,
};
const rules = {
  eval: evaluation,
  eval_b: bodyEvaluation,
  wrap: wrapping,
  closed: closedness,
  ...typingRules,
  ext: resultTyping.extension,
};

export type NdsRules = typeof rules;
export type Nds = Language<NdsRules>;

/** A derivation in this language. */
export type Of<J extends Judgment> = Derivation<NdsRules, J>;
export type NdsTyper = Typer<syntax.Context, Of<syntax.TypeOf>, Of<syntax.Sub>>;

export function ndsTyper(language: Nds): NdsTyper {
  return typerOf(
    language,
    presentation,
    (goal, derivation): Of<syntax.TypeOf> => typedAs(language, goal, derivation),
    (goal, derivation): Of<syntax.Sub> => typedAs(language, goal, derivation),
  );
}

const storeTypeInference = inferStoreType(1, (goal, system) => {
  const [Γ, , s] = goal.args;
  if (!inhabits(Γ, syntax.sorts.Γ) || !inhabits(s, syntax.sorts.s)) return undefined;
  const inference = new Inference(plainTyper(system, presentation));
  return {
    inference,
    scope: inference.scopeOf(Γ, goal),
    closures: pairsOf(s).map(([ι, k]) => {
      const [x, c] = k.args;
      const { bindings, body } = unwrapped(c);
      return [ι, { variables: [[x, "self"], ...bindings], body }];
    }),
  };
});

const running = givenOutputs({
  stores: syntax.sorts.s,
  before: 1,
  after: 3,
  result: 4,
  canonical,
  steer: bindingOrder,
});
const unfolding = { tactic: writtenFor(typingRules, unfold) };

export const impsNds: Nds = {
  name: "imps-nds",
  title: "impς in natural-deduction semantics",
  source: `${SOURCE}, §2 and §3`,
  relations: syntax.relations,
  rules,
  atRoot: [isGuarded],
  notation,
  fuel: FUEL,
  strategies: {
    eval: running,
    eval_b: running,
    wrap: { anyAnswer: true },
    sub: { isRedundant: (rule) => rule === "sub_trans" },
    type: { tactic: writtenFor(typingRules, inferTyping(presentation)) },
    cores: unfolding,
    cotype_b: unfolding,
    comp: {
      when: ({ args: [, Σ] }) => !Σ.ground,
      tactic: writtenFor(typingRules, storeTypeInference),
    },
  },
  evaluation: {
    programs: [syntax.sorts.a],
    question: (a) =>
      node(syntax.evaluates, [
        syntax.context(),
        syntax.stores.empty,
        a,
        hole(syntax.sorts.s, 0),
        hole(syntax.sorts.v, 1),
      ]),
  },
  examples: [
    "⊢ eval({}, let y = [] in [l = ς(x) y], ?, ?)",
    "⊢ cores({0 ↦ λx. bind([l = 0], λy. ground(y))}, [l = 0], [l : []])",
  ],
  mutants,
};
