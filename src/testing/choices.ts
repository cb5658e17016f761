/**
 * The random choices of a tuned generator, kept as a tree. A choice has a name, not a position,
 * so the tree can be pruned and replayed: that shrinks any input, and the generator sees to it that
 * the result still meets the hypotheses.
 */
import type { Dice } from "../search/index.js";

/** A choice that is missing from a tape is made the simplest way. */
export interface Tape {
  /** A part may take the place of one around it that has the same kind. */
  readonly kind?: string;
  readonly picks: Map<string, string>;
  readonly parts: Map<string, Tape>;
}

const blank = (kind?: string): Tape => ({ kind, picks: new Map(), parts: new Map() });

export class Choices {
  /** What was chosen, but for the simplest choices. */
  readonly made: Tape;

  private constructor(
    private readonly source: Dice | undefined,
    private readonly replayed: Tape | undefined,
    kind?: string,
  ) {
    this.made = blank(kind);
  }

  static random(dice: Dice): Choices {
    return new Choices(dice, undefined);
  }

  static replaying(tape: Tape): Choices {
    return new Choices(undefined, tape);
  }

  /** The choices for one part of the input. Ask for each part once. */
  at(part: string, kind?: string): Choices {
    const inner = new Choices(this.source, this.replayed?.parts.get(part), kind);
    this.made.parts.set(part, inner.made);
    return inner;
  }

  /** One of `options`, the simplest of which comes first. Weights are whole, and not all 0. */
  among<T>(
    what: string,
    options: readonly T[],
    name: (option: T) => string,
    weigh: (option: T) => number = () => 1,
  ): T {
    let index = 0;
    if (this.source === undefined) {
      const recorded = this.replayed?.picks.get(what);
      index = Math.max(
        0,
        options.findIndex((option) => name(option) === recorded),
      );
    } else {
      const weights = options.map(weigh);
      let ticket = this.source.nextInt(
        1,
        weights.reduce((a, b) => a + b),
      );
      while (ticket > weights[index]) ticket -= weights[index++];
    }
    if (index > 0) this.made.picks.set(what, name(options[index]));
    return options[index];
  }

  /** A key of `weights`. */
  weighted<K extends string>(what: string, weights: readonly (readonly [K, number])[]): K {
    return this.among(
      what,
      weights,
      ([key]) => key,
      ([, weight]) => weight,
    )[0];
  }

  /** No is simpler than yes. */
  chance(what: string, percent: number): boolean {
    return (
      this.weighted(what, [
        ["no", 100 - percent],
        ["yes", percent],
      ]) === "yes"
    );
  }

  /** A number that only steers later weights, as a size does. It is not recorded. */
  hint(min: number, max: number): number {
    return this.source?.nextInt(min, max) ?? min;
  }

  /** For code that wants plain dice. */
  dice(part: string): Dice {
    const inner = this.at(part);
    let thrown = 0;
    return {
      nextInt(min, max) {
        const faces = Array.from({ length: max - min + 1 }, (_, i) => min + i);
        return inner.among(String(thrown++), faces, String);
      },
    };
  }
}

export function weightOf({ picks, parts }: Tape): number {
  return [...parts.values()].reduce((sum, part) => sum + weightOf(part), picks.size);
}

/** Tapes with fewer choices, the boldest cuts first. */
export function* prunings(root: Tape): Iterable<Tape> {
  const places = [{ tape: root, replace: (part: Tape): Tape => part }];
  for (const { tape, replace } of places) {
    if (weightOf(tape) === 0) continue;
    yield replace(blank());
    if (tape.kind !== undefined) yield* partsLike(tape.kind, tape).map(replace);
    for (const what of tape.picks.keys()) {
      yield replace({ ...tape, picks: new Map([...tape.picks].filter(([key]) => key !== what)) });
    }
    for (const [key, part] of tape.parts) {
      places.push({
        tape: part,
        replace: (it) => replace({ ...tape, parts: new Map(tape.parts).set(key, it) }),
      });
    }
  }
}

function partsLike(kind: string, tape: Tape): Tape[] {
  return [...tape.parts.values()].flatMap((part) => [
    ...(part.kind === kind ? [part] : []),
    ...partsLike(kind, part),
  ]);
}
