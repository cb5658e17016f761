import type { Theorem } from "../../src/testing/index.js";
import { bigSmall } from "./big-small.js";
import { errBigSmall, errDeterminism } from "./errors.js";
import { leftContext, leftContextAny, rightContext, transitivity } from "./runs.js";
import { contextual, decomposition, determinism } from "./steps.js";

/** In the order of the notes. */
export const eaTheorems: readonly Theorem[] = [
  determinism,
  transitivity,
  rightContext,
  leftContext,
  leftContextAny,
  bigSmall,
  decomposition,
  contextual,
  ...errDeterminism,
  ...errBigSmall,
];
