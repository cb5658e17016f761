/** One share of a run of `vdash test`, and the sum of all shares. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import * as t from "io-ts";
import type { PartResult } from "./parts.js";
import { type Effort, Test } from "./runner.js";
import type { Theorem } from "./theorem.js";

export interface Share {
  /** From 1 to `of`. */
  readonly index: number;
  readonly of: number;
}

/** The tests of `theorems` that fall to a shard. They are dealt out part by part. */
export function testsIn(
  { index, of }: Share,
  theorems: readonly Theorem[],
  effort: Effort,
): Test[] {
  return theorems.flatMap((theorem, place) => {
    // A false claim stays in one shard, which can then tell whether it is as expected.
    const isWhole = theorem.expected === "refuted";
    const owns = (part: number): boolean => (place + (isWhole ? 0 : part)) % of === index - 1;
    const test = new Test(theorem, effort, owns);
    const some = Array.from({ length: Math.min(of, test.parts) }, (_, part) => part);
    return some.some(owns) ? [test] : [];
  });
}

const counts = t.record(t.string, t.number);
const finding = t.intersection([
  t.type({
    text: t.string,
    size: t.number,
    derivations: t.record(t.string, t.readonlyArray(t.string)),
  }),
  t.partial({ kind: t.string }),
]);
const part = t.intersection([
  t.type({
    index: t.number,
    cpuMs: t.number,
    refutations: t.readonlyArray(finding),
    tally: t.type({
      runs: t.number,
      discarded: t.number,
      steps: t.number,
      shapes: t.readonlyArray(t.number),
      sizes: counts,
      ruleHits: counts,
      pairHits: counts,
      proofCases: counts,
      features: counts,
    }),
  }),
  t.partial({
    gap: finding,
    firstDiscard: t.string,
    exhaustive: t.type({ size: t.number, inputs: t.number }),
  }),
]);
/** What all shards of a run have in common. */
const run = t.intersection([
  t.type({
    of: t.number,
    seed: t.number,
    theorems: t.readonlyArray(t.string),
    files: t.readonlyArray(t.string),
  }),
  t.partial({ runs: t.number, seconds: t.number, exhaustive: t.number, mutant: t.string }),
]);
const shard = t.type({ index: t.number, run, parts: t.record(t.string, t.readonlyArray(part)) });
const file = t.intersection([t.type({ shard }), t.partial({ interrupted: t.boolean })]);

export type Run = t.TypeOf<typeof run>;
/** The field `shard` of the JSON. Only `vdash report` reads it. */
export type Shard = t.TypeOf<typeof shard>;

export function readShard(text: string): E.Either<string, Shard> {
  return pipe(
    E.tryCatch(
      (): unknown => JSON.parse(text),
      () => "it is not JSON",
    ),
    E.flatMap((json) =>
      pipe(
        file.decode(json),
        E.mapLeft(() => "it is not the output of `vdash test --json --shard I/N`"),
      ),
    ),
    E.filterOrElse(
      (it) => !it.interrupted,
      () => "that run was interrupted",
    ),
    E.map((it) => it.shard),
  );
}

/** The run that `shards` are the shares of, if they are all there. */
export function runOf(shards: readonly Shard[]): E.Either<string, Run> {
  const [{ run: first }] = shards;
  if (shards.some((it) => JSON.stringify(it.run) !== JSON.stringify(first))) {
    return E.left(
      "these shards are of different runs: each needs the same theorems, --seed and other options",
    );
  }
  for (let index = 1; index <= first.of; index++) {
    const given = shards.filter((it) => it.index === index).length;
    if (given !== 1) {
      return E.left(`shard ${index}/${first.of} is ${given === 0 ? "missing" : "given twice"}`);
    }
  }
  if (first.mutant !== undefined) {
    return E.left(`these shards test the mutant ${first.mutant}, which a report is not about`);
  }
  return E.right(first);
}

/** The test as it would have gone on one machine. */
export function merged(theorem: Theorem, effort: Effort, shards: readonly Shard[]): Test {
  const parts = shards.flatMap(({ parts: own }): readonly PartResult[] =>
    Object.hasOwn(own, theorem.id) ? own[theorem.id] : [],
  );
  const test = new Test(theorem, effort);
  test.restore(parts.sort((a, b) => a.index - b.index));
  return test;
}
