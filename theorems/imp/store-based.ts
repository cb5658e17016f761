/** The two store-based systems, in which steps may be taken in any order. */
import { run, runAndOrder } from "../../generators/imp/inputs.js";
import type { Shape } from "../../generators/imp/programs.js";
import {
  type AnyDerivation,
  type Relation,
  type Rules,
  type Term,
  equal,
  hole,
  inhabits,
  node,
} from "../../src/kernel/index.js";
import * as expr from "../../src/languages/imp-expr/index.js";
import * as store from "../../src/languages/imp-store/index.js";
import {
  type Store,
  imp,
  pair,
  reaches,
  skip,
  σ as stores,
} from "../../src/languages/imp/index.js";
import type { Language } from "../../src/languages/language.js";
import {
  type AnyInput,
  type Definition,
  type Dice,
  type InputOf,
  type Observations,
  type Theorem,
  diceFrom,
  theorem,
  withAsPrinted,
} from "../../src/testing/index.js";
import { expectAtMostOne, following } from "../steps.js";
import { noteLoops, noteRnu } from "./features.js";

interface Presentation {
  readonly language: Language;
  readonly steps: Relation;
  readonly reaches: Relation;
  readonly shape: Shape;
  /** How it writes that a program has ended in `σ`; and the `σ` of a state that says so. */
  readonly ended: (σ: Store) => Term;
  readonly storeOf: (state: Term) => Term | undefined;
}

const withStores: Presentation = {
  language: store.impStore,
  steps: store.steps,
  reaches: store.reaches,
  shape: { size: 24 },
  ended: (σ) => σ,
  storeOf: (state) => state,
};

const withPairs: Presentation = {
  language: expr.impExpr,
  steps: expr.steps,
  reaches: expr.reaches,
  shape: { size: 20, hasRnu: true },
  ended: (σ) => store.pair(expr.end, σ),
  storeOf: (state) =>
    state.kind === "node" && state.operator === store.pair && equal(state.args[0], expr.end)
      ? state.args[1]
      : undefined,
};

/**
 * An outer step copies the store as it stands, with all the work that is left in it, so a run that
 * always chose at random would grow without end. Past this many nodes it takes inner steps.
 */
const LARGEST_FREE_CHOICE = 50;
const [MOST_STEPS, DEEPEST_STATE] = [1000, 80];
/** Enough for the small programs that shrinking ends with. */
const FUEL_FOR_ALL_ORDERS = 3000;

/**
 * The dice for each step of a run. Half the orders throw the same at every step, as choices that are
 * made afresh hardly ever keep to one redex for long.
 */
function orderFrom(seed: number): () => Dice {
  const dice = diceFrom(seed);
  return seed % 2 === 0 ? () => diceFrom(seed) : () => dice;
}

/** Where a run from `start` ends. Without an `order` it goes innermost first. */
function normalForm(
  trial: Observations,
  { language, steps }: Presentation,
  start: Term,
  order?: () => Dice,
): Term {
  for (let [state, taken] = [start, 0]; taken < MOST_STEPS; taken++) {
    if (state.depth > DEEPEST_STATE) break;
    const chooses = order !== undefined && state.size <= LARGEST_FREE_CHOICE;
    const step = trial.attemptIn(
      language,
      node(steps, [state, hole(steps.sorts[1])]),
      chooses ? order() : undefined,
    );
    if (step === undefined) return state;
    state = step.conclusion.args[1];
    trial.steps++;
  }
  return trial.giveUp("the run is too long");
}

type Claim<I extends AnyInput> = Pick<
  Definition<Rules, I>,
  "language" | "also" | "inputs" | "check"
>;

function confluence(presentation: Presentation): Claim<InputOf<ReturnType<typeof runAndOrder>>> {
  return {
    language: presentation.language,
    also: [imp],
    inputs: runAndOrder(presentation.shape),
    check({ chosen: { c, σ, order }, given: [byPairs] }, trial) {
      noteLoops(trial, byPairs);
      const start = store.pair(c, σ);
      const one = normalForm(trial, presentation, start);
      const other = normalForm(trial, presentation, start, orderFrom(Number(order.value)));
      trial.expect(
        equal(one, other),
        () => `it reaches both ${trial.show(one)} and ${trial.show(other)}`,
      );
    },
  };
}

function equivalence(presentation: Presentation): Claim<InputOf<ReturnType<typeof run>>> {
  const { language, ended, storeOf, shape } = presentation;
  return {
    language,
    also: [imp],
    inputs: run(shape),
    check({ chosen: { c, σ }, given: [byPairs] }, trial) {
      noteLoops(trial, byPairs);
      if (shape.hasRnu) noteRnu(trial, c);
      const start = store.pair(c, σ);
      const reached = storeOf(normalForm(trial, presentation, start));
      const [left, σʹ] = byPairs.conclusion.args[1].args;
      const hasEnded = left.tag === "skip";
      trial.note("it gets stuck", !hasEnded);
      if (hasEnded && reached && equal(reached, σʹ)) return;
      // Where the two runs differ, some other order of steps may yet agree.
      trial.refuel(FUEL_FOR_ALL_ORDERS);
      if (reached && inhabits(reached, stores)) {
        trial.concludeAll([reaches(pair(c, σ), pair(skip, reached))]);
      }
      if (hasEnded) trial.concludeAll([node(presentation.reaches, [start, ended(σʹ)])]);
    },
  };
}

const CONFLUENCE =
  "`⟨c, σ⟩` reaches at most one normal form. A run in a random order is compared with the innermost one.";

export const storeBasedTheorems: readonly Theorem[] = [
  theorem({
    id: "imp-store.determinism",
    language: store.impStore,
    also: [imp],
    place: "§4.2.3",
    statement: "A store has at most one successor.",
    falseBecause: "An instruction may step before its store is finished, as the paper notes.",
    inputs: run(withStores.shape),
    check({ chosen: { c, σ } }, trial) {
      const stepsFrom = (state: Term): AnyDerivation[] =>
        trial.answers(store.steps(state, hole(store.sorts.X)));
      for (const [, next] of following(store.pair(c, σ), stepsFrom)) expectAtMostOne(trial, next);
    },
  }),
  ...withAsPrinted(
    {
      id: "imp-store.confluence",
      place: "§4.2.3",
      statement: CONFLUENCE,
      outOfPlay: ["Rnu"],
      ...confluence(withStores),
    },
    {
      falseBecause:
        "The paper lets a store step only under an instruction, so a copy under an expression stays unfinished.",
      changes: store.withoutCongE,
    },
  ),
  ...withAsPrinted(
    {
      id: "imp-store.equivalence",
      place: "§4.2.4",
      statement: "`⟨c, σ⟩ →* σ'` if and only if, in `imp`, `⟨c, σ⟩ →* ⟨skip, σ'⟩`.",
      outOfPlay: ["Rnu", "CongE"],
      ...equivalence(withStores),
    },
    {
      falseBecause: "The paper has no rule that takes `(4, S)` to `4`.",
      changes: store.withoutVal,
    },
  ),
  theorem({
    id: "imp-expr.confluence",
    place: "§5.3",
    statement: CONFLUENCE,
    ...confluence(withPairs),
  }),
  ...withAsPrinted(
    {
      id: "imp-expr.equivalence",
      place: "§5.4",
      statement: "`⟨c, σ⟩ →* ⟨end, σ'⟩` if and only if, in `imp`, `⟨c, σ⟩ →* ⟨skip, σ'⟩`.",
      ...equivalence(withPairs),
    },
    {
      falseBecause: "In Figure 4 an assignment gives a bare store, and not a pair.",
      changes: expr.r2AsPrinted,
    },
  ),
];
