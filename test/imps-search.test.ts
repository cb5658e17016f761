/** The tactics against the generators, which come by their derivations another way. */
import fc from "fast-check";
import { expect, it } from "vitest";
import { inductiveRuns } from "../generators/imps/deduction.js";
import { typedRuns } from "../generators/imps/natural.js";
import { integer } from "../src/kernel/index.js";
import { impsNds } from "../src/languages/imps-nds/index.js";
import { imps, relocated } from "../src/languages/imps/index.js";
import { hasKey, keysOf } from "../src/languages/shared/maps.js";
import { derivationLines } from "../src/render/index.js";
import { derive } from "../src/search/index.js";
import { speaking } from "./helpers.js";

const cases = [
  { language: imps, inputs: typedRuns(imps), run: (it) => it.given[3], stores: [0, 4] },
  { language: impsNds, inputs: inductiveRuns()(impsNds), run: (it) => it.run, stores: [1, 3] },
];
const samples = (inputs) => fc.sample(inputs, { seed: 1, numRuns: 80 });

it.each(cases)("derives every generated judgment of $language.name", ({ language, inputs }) => {
  for (const { conclusion } of samples(inputs).flatMap((it) => it.given)) {
    expect(derive(language, conclusion).kind, speaking(language).show(conclusion)).toBe("derived");
  }
});

it.each(cases)("finds any new locations in $language.name", ({ language, inputs, run, stores }) => {
  for (const { conclusion } of samples(inputs).map(run)) {
    const [before, after] = stores.map((i) => conclusion.args[i]);
    const added = keysOf(after).filter((ι) => !hasKey(before, ι));
    const moved = relocated(
      conclusion,
      new Map(added.map((ι) => [ι.value, integer(999n - ι.value)])),
    );
    expect(derive(language, moved).kind, speaking(language).show(moved)).toBe("derived");
  }
});

it.each(cases)("checks what it prints of $language.name", ({ language, inputs }) => {
  for (const [i, derivation] of samples(inputs)
    .flatMap((it) => it.given)
    .entries()) {
    const lines = derivationLines(language.notation, derivation, "drv", { ascii: i % 2 === 0 });
    expect(speaking(language).check([...lines].join("\n")).errors).toEqual([]);
  }
});
