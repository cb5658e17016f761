import type { Theorem } from "../../src/testing/index.js";
import { bigDenot } from "./big-denot.js";
import { bigSmall } from "./big-small.js";
import { determinism, domain, unfold } from "./big-step.js";
import { functionalTheorems } from "./functional.js";
import { chain, monotone } from "./iterates.js";
import { progress, smallDeterminism } from "./small-step.js";
import { storeBasedTheorems } from "./store-based.js";

export const impTheorems: readonly Theorem[] = [
  determinism,
  domain,
  unfold,
  monotone,
  chain,
  bigDenot,
  smallDeterminism,
  ...progress,
  ...bigSmall,
  ...storeBasedTheorems,
  ...functionalTheorems,
];
