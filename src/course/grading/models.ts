/** The model solutions that partial credit is measured against. */
import * as E from "fp-ts/lib/Either.js";
import { type NoAnswer, decide } from "../../checking/index.js";
import type { AnyDerivation } from "../../kernel/index.js";
import type { Source } from "../../notation/index.js";
import type { Assignment, Exercise } from "./assignment.js";
import { mark } from "./marking.js";

/** Far more than an exercise for people takes. */
const FUEL = 50_000;

/** For each exercise that asks for a derivation: the one in `solutions`, or else the search's. */
export function modelsFor(
  assignment: Assignment,
  solutions: Source | undefined,
): Map<Exercise, E.Either<NoAnswer, AnyDerivation>> {
  const { marks } = mark(assignment, solutions ? [solutions] : []);
  return new Map(
    marks
      .filter(({ exercise }) => exercise.flawed === undefined)
      .map(({ exercise, derivation }) => [
        exercise,
        derivation ? E.right(derivation) : decide(exercise.language, exercise.goal, FUEL),
      ]),
  );
}
