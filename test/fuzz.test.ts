/** `FUZZ_SECONDS=60 npx vitest run test/fuzz.test.ts` tries new inputs of each kind for that long. */
import fc from "fast-check";
import { it } from "vitest";
import { targets } from "./fuzzing.js";

const limit = 1000 * Number(process.env.FUZZ_SECONDS ?? 0);

it.each(Object.entries(targets))(
  "damaged %s are read or refused, with no crash",
  (_, [inputs, isRead, numRuns]) => {
    const quick = { seed: 1, numRuns };
    const long = { numRuns: 2 ** 30, interruptAfterTimeLimit: limit };
    fc.assert(fc.property(inputs, isRead), limit > 0 ? long : quick);
  },
  limit + 60_000,
);
