/** `FUZZ_SECONDS=60 npx vitest run test/fuzz.test.ts` tries new inputs of each kind for that long. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { answer } from "../src/checking/index.js";
import { findLanguage } from "../src/languages/catalogue.js";
import { targets } from "./fuzzing.js";
import { left, right } from "./helpers.js";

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

it.each([
  ["fun", "⊢ (fun ? → x + 1) 2 : int"],
  ["loop", "(for i := 0 until 1 ?, {x ↦ 0}) ↦ ?"],
])("a `?` for a part that sugar takes apart is refused, in %s", (name, text) => {
  const { error } = left(answer(right(findLanguage(name)), text));
  expect(error.start).toBe(text.indexOf("?"));
});
