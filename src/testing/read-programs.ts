/** Lists the inputs of a theorem whose generator cannot, by reading every program as a user's. */
import { typedAs } from "../kernel/index.js";
import { Fuel, everyTerm, first, solutions } from "../search/index.js";
import { type Listing, expanded } from "./listing.js";
import type { Finder, Reader } from "./theorem.js";
import type { Variants } from "./variants.js";

const FUEL = 5000;

class NotDerivable extends Error {}

export function everyProgram<I>(
  reader: Reader<I>,
  variants: Variants,
): Listing<I | undefined> | undefined {
  const sorts = variants.all[0].evaluation?.programs;
  if (sorts === undefined) return undefined;
  const attempt: Finder["attempt"] = (language, goal) => {
    const system = variants.of(language);
    const found = first(solutions(system, goal, new Fuel(FUEL)));
    return found && typedAs(system, goal, found);
  };
  const find: Finder["find"] = (language, goal) => {
    const found = attempt(language, goal);
    if (found === undefined) throw new NotDerivable();
    return found;
  };
  return expanded(
    function* (size) {
      for (const sort of sorts) yield* everyTerm(sort, size);
    },
    (program) => {
      try {
        return [reader.read(program, { find, attempt })];
      } catch (error) {
        if (error instanceof NotDerivable) return [];
        throw error;
      }
    },
  );
}
