/** Inputs for the theorems of LOOPω. */
import fc from "fast-check";
import { type Name, type Term, hole, inhabits } from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import { at, keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import { GaveUp } from "../../src/search/index.js";
import {
  type AnyInput,
  BuiltInputs,
  type Choices,
  type Finder,
  type Reader,
} from "../../src/testing/index.js";
import { every, found } from "../searching.js";
import { randomState } from "./programs.js";

/** How far the run of a generated state is followed, and that of a user's. */
const STEPS = { generated: 50, written: 100_000 };
/** Procedures within procedures now and then make a state huge. It is then drawn again. */
const LARGEST = 250;
const FUEL = 3000;

export interface Start extends AnyInput {
  readonly a: L.State;
  /** The variables whose last values the translation gives. */
  readonly xs: readonly Name[];
  readonly mostSteps: number;
}

/** That a state has a type: its values have the types `Ω`, and `Ω ⊢ s ▷ Ω'`. */
export interface StateTyping {
  readonly values: ReadonlyMap<Name, L.Of<L.TypesExpr>>;
  readonly sequence: L.Of<L.TypesSequence>;
}

export interface TypedStart extends Start {
  readonly typing: StateTyping;
}

type Find = <J extends L.TypesExpr | L.TypesSequence>(goal: J) => L.Of<J> | undefined;

const NOTHING = L.both(L.contexts.empty, L.contexts.empty);

function imageQuestion(xs: readonly Name[], { args: [s, μ] }: L.State): L.StarOfState {
  return L.starOfState(L.names(...xs), s, μ, hole(L.sorts.t));
}

/** A value may have many types, so they are found together with `s`: as assignments before it. */
function typingQuestion({ args: [s, μ] }: L.State, Ωʹ: L.Context): L.TypesSequence {
  const unset = L.contexts.of(keysOf(μ).map((y) => [y, L.unit]));
  const whole = pairsOf(μ).reduceRight(
    (rest, [y, w]) => L.andThen(L.assign(L.names(y), w), rest),
    s,
  );
  return L.typesSequence(L.both(L.contexts.empty, unset), whole, Ωʹ);
}

export function stateTyping(a: L.State, Ωʹ: L.Context, find: Find): StateTyping | undefined {
  const entries = pairsOf(a.args[1]);
  const sequence = entries.reduce<StateTyping["sequence"] | undefined>(
    (typing) => (typing?.rule === "T-Seq" ? typing.premises[1] : undefined),
    find(typingQuestion(a, Ωʹ)),
  );
  if (sequence === undefined) return undefined;
  const Ω = sequence.conclusion.args[0].args[1];
  const values = every(entries.map(([y, w]) => find(L.typesExpr(NOTHING, w, at(Ω, y)))));
  return values && { sequence, values: new Map(entries.map(([y], i) => [y, values[i]])) };
}

function start(c: Choices, size: number): Omit<Start, "given"> {
  const a = randomState(c, size);
  if (a.size > LARGEST) throw new GaveUp("the state is too large");
  const xs = keysOf(a.args[1]).filter((y) => !c.chance(`without ${y.text}`, 15));
  return { a, xs, mostSteps: STEPS.generated, chosen: {}, programs: [a] };
}

const programSize = (c: Choices): number => c.hint(2, 7);

/** The translation asks only that a state be well formed, so its derivation vouches for that. */
function wellFormed(language: L.Loop, input: Omit<Start, "given">): Start | undefined {
  const image = found(language, imageQuestion(input.xs, input.a), FUEL);
  return image && { ...input, given: [image] };
}

export function states(language: L.Loop): BuiltInputs<Start> {
  return new BuiltInputs((c) => wellFormed(language, start(c, programSize(c))));
}

/** A state and its one next step. */
export function firstSteps(language: L.Loop): BuiltInputs<Start & { step: L.Of<L.Steps> }> {
  return new BuiltInputs((c) => {
    const input = start(c, c.hint(1, 3));
    const step = found(language, L.steps(input.a, hole(L.sorts.a)), FUEL);
    return step && { ...input, step, given: [step] };
  });
}

export function finishedRuns(language: L.Loop): BuiltInputs<Start & { run: L.Of<L.Reaches> }> {
  return new BuiltInputs((c) => {
    const input = start(c, programSize(c));
    const run = found(language, L.reaches(input.a, L.state(L.ε, hole(L.sorts.μ))), FUEL);
    return run && { ...input, run, given: [run] };
  });
}

function typed(input: Omit<Start, "given">, find: Find): TypedStart | undefined {
  const typing = stateTyping(input.a, L.anyTypes(input.xs), find);
  return typing && { ...input, typing, given: [...typing.values.values(), typing.sequence] };
}

export function typedStates(language: L.Loop): BuiltInputs<TypedStart> {
  return new BuiltInputs((c) =>
    typed(start(c, programSize(c)), (goal) => found(language, goal, FUEL)),
  );
}

export interface Arguments extends Start {
  readonly m: number;
  readonly n: number;
}

export const LARGEST_ARGUMENT = 3;

/** Each pair of arguments in turn. */
export function ackermannCalls(language: L.Loop): fc.Arbitrary<Arguments | undefined> {
  let next = 0;
  return fc.constant(null).map(() => {
    const [m, n] = [Math.floor(next / (LARGEST_ARGUMENT + 1)), next++ % (LARGEST_ARGUMENT + 1)];
    const a = L.ackermann(m % (LARGEST_ARGUMENT + 1), n);
    const input = wellFormed(language, {
      a,
      xs: keysOf(a.args[1]),
      mostSteps: STEPS.written,
      chosen: {},
      programs: [a],
    });
    return input && { ...input, m: m % (LARGEST_ARGUMENT + 1), n };
  });
}

// For `vdash explain`

function written(subject: Term, { find }: Finder): Start | undefined {
  const isRun =
    subject.kind === "node" && (subject.operator === L.steps || subject.operator === L.reaches);
  const program = isRun ? subject.args[0] : subject;
  const a = inhabits(program, L.sorts.s) ? L.startOf(program) : program;
  if (!inhabits(a, L.sorts.a)) return undefined;
  const xs = keysOf(a.args[1]);
  return {
    a,
    xs,
    mostSteps: STEPS.written,
    chosen: {},
    programs: [a],
    given: [find(L.loop, imageQuestion(xs, a))],
  };
}

export const stateOf: Reader<Start> = {
  takes: "a state `(s, μ)`, a sequence, or `(s, μ) ↦ ?`",
  read: written,
};

export const typedStateOf: Reader<TypedStart> = {
  takes: stateOf.takes,
  read(subject, finder) {
    const input = written(subject, finder);
    return input && typed(input, (goal) => finder.find(L.loop, goal));
  },
};
