/** The package's entry point: all that programs may rely on. `docs/library.md` describes it. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { type Failure, usageFailure } from "../src/library.js";
import { withFiles } from "../src/rules/selection.js";
import { Shelf } from "../src/rules/shelf.js";
import { type TestResult, randomSeed, select, testTheorem } from "../src/testing/index.js";
import { theorems } from "../theorems/catalogue.js";

export type { CheckError, FileSummary, FileVerdict, OpenGoal } from "../src/checking/index.js";
export {
  type CheckFailure,
  type CheckOptions,
  type Derivation,
  type DeriveOptions,
  type Failure,
  check,
  derive,
  languageNames,
  render,
} from "../src/library.js";
export type { DerivationFormat, RenderOptions } from "../src/render/index.js";
export type { Counterexample, TestResult, Verdict } from "../src/testing/index.js";

export interface TestOptions {
  /** Inputs for each theorem. The default is 500. */
  readonly runs?: number;
  /** The default is a random one. */
  readonly seed?: number;
  readonly mutant?: string;
}

/** What `vdash test --json` prints. */
export interface TestRun {
  readonly seed: number;
  readonly results: readonly TestResult[];
}

/** Tests the theorems with the given ids, or of the given languages or `.rules` files; with none given, all. */
export function testTheorems(
  names: readonly string[] = [],
  { runs, seed = randomSeed(), mutant: mutantId }: TestOptions = {},
): E.Either<Failure, TestRun> {
  if (!Number.isSafeInteger(seed)) return E.left(usageFailure("`seed` must be a whole number"));
  if (runs !== undefined && !(Number.isSafeInteger(runs) && runs > 0)) {
    return E.left(usageFailure("`runs` must be a whole number above 0"));
  }
  return pipe(
    withFiles(new Shelf(filesOnDisk), theorems, names),
    E.flatMap((found) => select(found.catalogue, found.names, mutantId)),
    E.bimap(usageFailure, ({ theorems: chosen, mutant }) => ({
      seed,
      results: chosen.map((theorem) => testTheorem(theorem, { seed, runs, mutant })),
    })),
  );
}
