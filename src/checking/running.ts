/** Runs a program. The kernel checks each step, which is then let go, so memory stays small. */
import {
  type AnyDerivation,
  type Judgment,
  type Term,
  equal,
  equals,
  excess,
  hole,
  instantiate,
  node,
  postorder,
  relationOf,
  unmetAtRoot,
} from "../kernel/index.js";
import type { BigStep, Evaluation, Language, SmallSteps } from "../languages/language.js";
import { type Printer, count } from "../notation/index.js";
import { Engine, Fuel, GaveUp, first, fuelFor, plain, solutions } from "../search/index.js";
import { whyNot, whyUnmet } from "./conditions.js";
import { obstacleLines } from "./query.js";

export type RunVerdict = "result" | "no-result" | "gave-up";

export interface RunOptions {
  readonly trace?: boolean;
  readonly fuel?: number;
}

type Run = Generator<string, RunVerdict, undefined>;

/** What to print of a run, line by line, and then how it ended. */
export function* run(
  language: Language,
  evaluation: Evaluation,
  printer: Printer,
  program: Term,
  options: RunOptions,
): Run {
  const fuel = new Fuel(options.fuel ?? fuelFor(language));
  const runner = new Runner(language, printer, fuel, options.trace ?? false);
  try {
    return yield* "by" in evaluation
      ? runner.bySteps(evaluation, program)
      : runner.inOneStep(evaluation, program);
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    yield `gave up: ${error.message}`;
    return "gave-up";
  }
}

class Runner {
  constructor(
    private readonly language: Language,
    private readonly printer: Printer,
    private readonly fuel: Fuel,
    private readonly trace: boolean,
  ) {}

  *bySteps({ start = (it) => it, by, isFinal, result }: SmallSteps, program: Term): Run {
    const { language, printer } = this;
    const question = (from: Term): Judgment => node(by, [from, hole(by.sorts[1])]);
    let state = start(program);
    const unmet = unmetAtRoot(language, question(state));
    if (unmet !== undefined) {
      yield `ill formed: ${whyUnmet(language, unmet, question(state))}`;
      return "no-result";
    }
    if (this.trace) yield printer.print(state);

    // Brent's method: a cycle comes back to the state that was noted at the last power of two.
    let [steps, noted] = [0, state];
    for (let step = this.first(question(state)); step; step = this.first(question(state))) {
      if (steps === this.fuel.limit) throw new GaveUp(`out of fuel after ${count(steps, "step")}`);
      state = step.conclusion.args[1];
      if (this.trace) {
        yield `${printer.print(state)}  // ${postorder(step)
          .map(({ rule }) => rule)
          .reverse()
          .join(", ")}`;
      }
      if (equal(state, noted)) {
        yield `never ends: it keeps coming back to ${printer.print(state)}`;
        return "no-result";
      }
      if (Number.isInteger(Math.log2(++steps))) noted = state;
    }
    if (!isFinal(state)) {
      yield `stuck after ${count(steps, "step")}: ${printer.print(state)}`;
      return "no-result";
    }
    const shown = instantiate(language, result?.(state) ?? state);
    if (shown.kind === "call") {
      yield `no result: ${whyNot(printer, equals(shown, state), undefined)}`;
      return "no-result";
    }
    const tooBig = excess(shown);
    if (tooBig !== undefined) throw new GaveUp(`the result ${tooBig}`);
    if (!this.trace || result !== undefined) yield printer.print(shown);
    return "result";
  }

  /** Fuel counts the steps of a run, however deep in the state each one is. */
  private first(question: Judgment): AnyDerivation | undefined {
    return first(solutions(this.language, question, new Fuel(fuelFor(this.language))));
  }

  *inOneStep({ question }: BigStep, program: Term): Run {
    const { language, printer } = this;
    const goal = question(program);
    const lines: string[] = [];
    const onStep = (rule: string, conclusion: Judgment): void => {
      if (this.trace && conclusion.operator === goal.operator) {
        lines.push(`${printer.print(conclusion)}  // ${rule}`);
      }
    };
    const engine = new Engine(language, plain, this.fuel, { explain: true, onStep });
    let answer: Judgment | undefined;
    try {
      answer = engine.answerTo(goal);
    } finally {
      yield* lines;
    }
    if (answer === undefined) {
      yield* [
        "stuck",
        ...(engine.obstacle ? obstacleLines(printer, engine.obstacle, goal) : []).map(
          (line) => `  ${line}`,
        ),
      ];
      return "no-result";
    }
    const { sorts = [], outputs = [] } = relationOf(language, goal) ?? {};
    const { args } = answer;
    if (!this.trace) yield* outputs.map((i) => `${sorts[i].symbol} = ${printer.print(args[i])}`);
    return "result";
  }
}
