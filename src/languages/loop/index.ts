import {
  type Derivation,
  type Judgment,
  type Name,
  freeNames,
  hole,
  inhabits,
} from "../../kernel/index.js";
import { type Tactic, closureOf } from "../../search/index.js";
import type { Language } from "../language.js";
import { closureRules } from "../shared/closure.js";
import { keysOf } from "../shared/maps.js";
import { SOURCE } from "../system-t/index.js";
import { mutants } from "./mutants.js";
import { notation } from "./notation.js";
import {
  type Context,
  type Sequence,
  type State,
  contexts,
  grammar,
  reaches,
  relations,
  sorts,
  star,
  stars,
  state,
  steps,
  stores,
  typesSequence,
} from "./syntax.js";
import { transitions } from "./transitions.js";
import { translationRules } from "./translation.js";
import { commandTyping, expressionTyping, lengthAt, sequenceTyping } from "./typing.js";
import { wellFormed } from "./well-formed.js";

export { ackermann } from "./ackermann.js";
export * from "./syntax.js";
export { closedBy, minusOne, unpacked, withAll } from "./transitions.js";
export {
  imageOfState,
  outputsFromZero,
  put,
  scopeAsLet,
  succAsConstructor,
} from "./translation.js";
export { overwrittenBy, restrictedTo } from "./typing.js";
export { faultInState } from "./well-formed.js";

const rules = {
  transition: transitions,
  run: closureRules(sorts.a, steps, reaches),
  expression: expressionTyping,
  command: commandTyping,
  sequence: sequenceTyping,
  ...translationRules(grammar, sorts.t, stars),
};

export type LoopRules = typeof rules;
export type Loop = Language<LoopRules>;
export type Of<J extends Judgment> = Derivation<LoopRules, J>;

/** A context over `ys`, with a `?` for each type. */
export function anyTypes(ys: readonly Name[]): Context {
  return contexts.of(ys.map((y, i) => [y, hole(sorts.τ, i)]));
}

/** A bare sequence starts with each of its variables unset. */
export function startOf(s: Sequence): State {
  return state(s, stores.of(freeNames(s).map((y) => [y, star])));
}

/** A sequence may say the types of any of its variables. A `?` asks for all. */
const allVariables: Tactic = function* ({ args: [Δ, s] }, { answer }) {
  if (!inhabits(Δ, sorts.Δ) || !inhabits(s, sorts.s)) return;
  const found = answer(typesSequence(Δ, s, anyTypes(keysOf(Δ.args[1]))));
  if (found !== undefined) yield found;
};

export const loop: Loop = {
  name: "loop",
  title: "LOOPω, an imperative language with bounded loops and higher-order procedures",
  source: SOURCE,
  relations,
  rules,
  wellFormed: [wellFormed],
  notation,
  strategies: {
    run: { tactic: closureOf(steps) },
    sequence: {
      when: ({ args }) => args[2].kind === "meta",
      tactic: allVariables,
      isRedundant: (rule, goal) => rule === "T-Unpack" && lengthAt(0, 0)(goal) === 1,
    },
  },
  evaluation: {
    programs: [sorts.a, sorts.s],
    start: (program) => (inhabits(program, sorts.s) ? startOf(program) : program),
    by: steps,
    isFinal: (a) => inhabits(a, sorts.a) && a.args[0].tag === "end",
  },
  examples: [
    "(var y := x; inc(y); x := y, {x ↦ 1}) ↦ ?",
    "r : unit ⊢ proc (out z) {z := 1}(; r) ▷ ?",
    "⋆[x](for i := 0 until 2 {inc(x)}, {x ↦ 0}) = ?",
  ],
  mutants,
};
