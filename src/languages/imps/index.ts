import { type Derivation, hole, inhabits, node, typedAs } from "../../kernel/index.js";
import { writtenFor } from "../../search/index.js";
import type { Language } from "../language.js";
import { pairsOf } from "../shared/maps.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import { reduction } from "./reduction.js";
import { resultTyping, stackTyping, storeExtension, storeTyping } from "./store-typing.js";
import * as syntax from "./syntax.js";
import { givenOutputs } from "./tactics/given-outputs.js";
import { Inference, inferTyping } from "./tactics/inference.js";
import { inferStoreType } from "./tactics/store-inference.js";
import { type Typer, plainTyper, typerOf } from "./typer.js";
import { presentation, subtyping, typing } from "./typing.js";

export { type AnyStore, byLocation, copied, leastUnused } from "./allocation.js";
export { relocated, relocations } from "./relocation.js";
export * from "./syntax.js";
export * from "./terms.js";
export type { Role, Typer } from "./typer.js";
export { isCyclic, okAsPrinted } from "./well-formed.js";

const typingRules = {
  subtypes: subtyping,
  types: typing,
  typesResult: resultTyping,
  typesStack: stackTyping,
  typesStore: storeTyping,
};
const rules = { reduces: reduction, ...typingRules, extends: storeExtension };

export type ImpsRules = typeof rules;
export type Imps = Language<ImpsRules>;
export type Reduction = Derivation<ImpsRules, syntax.Reduces>;
export type Subtyping = Derivation<ImpsRules, syntax.Subtypes>;
export type Typing = Derivation<ImpsRules, syntax.Types>;
export type ResultTyping = Derivation<ImpsRules, syntax.TypesResult>;
export type StackTyping = Derivation<ImpsRules, syntax.TypesStack>;
export type StoreTyping = Derivation<ImpsRules, syntax.TypesStore>;
export type Extension = Derivation<ImpsRules, syntax.Extends>;
export type ImpsTyper = Typer<syntax.Environment, Typing, Subtyping>;

export function impsTyper(language: Imps): ImpsTyper {
  return typerOf(
    language,
    presentation,
    (goal, derivation): Typing => typedAs(language, goal, derivation),
    (goal, derivation): Subtyping => typedAs(language, goal, derivation),
  );
}

const storeTypeInference = inferStoreType(0, ({ args: [, σ] }, system) => {
  if (!inhabits(σ, syntax.stores.sort)) return undefined;
  return {
    inference: new Inference(plainTyper(system, presentation)),
    scope: { types: new Map(), taken: [] },
    closures: pairsOf(σ).map(([ι, k]) => {
      const [S, m] = k.args;
      const [x, body] = m.args;
      return [ι, { variables: [...pairsOf(S), [x, "self"]], body }];
    }),
  };
});

export const SOURCE =
  "Ciaffaglione, Liquori and Miculan, On the Formalization of Imperative Object-based Calculi in (Co)Inductive Type Theories";

/** Each step of a run copies a store that may keep growing, so divergence is given up on early. */
export const FUEL = 10_000;

export const imps: Imps = {
  name: "imps",
  title: "impς, the imperative object calculus, in natural semantics",
  source: `${SOURCE}, §1`,
  relations: syntax.relations,
  rules,
  notation,
  fuel: FUEL,
  strategies: {
    reduces: givenOutputs({ stores: syntax.stores.sort, before: 0, result: 3, after: 4 }),
    subtypes: { isRedundant: (rule) => rule === "Sub-Trans" },
    types: {
      tactic: writtenFor({ subtypes: subtyping, types: typing }, inferTyping(presentation)),
    },
    typesStore: {
      when: ({ args: [Σ] }) => !Σ.ground,
      tactic: writtenFor(typingRules, storeTypeInference),
    },
  },
  evaluation: {
    programs: [syntax.sorts.a],
    question: (a) =>
      node(syntax.reduces, [
        syntax.stores.empty,
        syntax.stacks.empty,
        a,
        hole(syntax.sorts.v, 0),
        hole(syntax.sorts.σ, 1),
      ]),
  },
  examples: [
    "{} • ∅ ⊢ [l = ς(x) x.l ← ς(y) x].l ⇝ ? • ?",
    "⊢ [l = ς(x) x].l : ?",
    "? ⊨ {0 ↦ ⟨ς(y) x, (x ↦ [l = 0])⟩}",
  ],
  mutants,
};
