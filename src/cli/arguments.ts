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

/** `I/N` */
export function share(text: string): { index: number; of: number } {
  const [index, of] = /^\d{1,6}\/\d{1,6}$/.test(text) ? text.split("/").map(Number) : [0, 0];
  if (index >= 1 && index <= of) return { index, of };
  throw new InvalidArgumentError("Expected I/N, such as 2/3, with I from 1 to N.");
}
