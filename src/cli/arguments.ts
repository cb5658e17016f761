/** Checks on what is typed on the command line. */
import { InvalidArgumentError } from "commander";
import * as E from "fp-ts/lib/Either.js";
import { UsageError } from "./status.js";

export function orUsageError<T>(result: E.Either<string, T>): T {
  if (E.isLeft(result)) throw new UsageError(result.left);
  return result.right;
}

export function wholeNumber(text: string): number {
  if (/^-?\d{1,15}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a whole number of at most 15 digits.");
}

export function positiveWholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Expected a whole number above 0.");
}

export function positiveNumber(text: string): number {
  if (/^\d*\.?\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Expected a number above 0.");
}
