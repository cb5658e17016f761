import type { Theorem } from "../src/testing/index.js";
import { funTheorems } from "./fun/index.js";
import { impsTheorems } from "./imps/index.js";
import { loopTheorems } from "./loop/index.js";
import { systemTTheorems } from "./system-t/index.js";

export const theorems: readonly Theorem[] = [
  ...funTheorems,
  ...impsTheorems,
  ...loopTheorems,
  ...systemTTheorems,
];
