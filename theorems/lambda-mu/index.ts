import type { Theorem } from "../../src/testing/index.js";
import { machinesAgree, machinesAgreeUnsafe, prefix } from "./agreement.js";
import { callccUnsafe, safeIntuitionistic } from "./logic.js";
import { preservation, progress, safeResult } from "./soundness.js";
import { substitution } from "./substitution.js";

/** De Groote's machine first, then the coroutines, then the logic. */
export const lambdaMuTheorems: readonly Theorem[] = [
  substitution,
  progress,
  machinesAgree,
  machinesAgreeUnsafe,
  ...prefix,
  safeResult,
  preservation,
  safeIntuitionistic,
  callccUnsafe,
];
