import type { Theorem } from "../src/testing/index.js";
import { eaTheorems } from "./ea/index.js";
import { fdTheorems } from "./fd/index.js";
import { funTheorems } from "./fun/index.js";
import { idTheorems } from "./id/index.js";
import { impTheorems } from "./imp/index.js";
import { impsTheorems } from "./imps/index.js";
import { lambdaMuTheorems } from "./lambda-mu/index.js";
import { leaTheorems } from "./lea/index.js";
import { loopTheorems } from "./loop/index.js";
import { systemTTheorems } from "./system-t/index.js";

export const theorems: readonly Theorem[] = [
  ...eaTheorems,
  ...leaTheorems,
  ...funTheorems,
  ...impTheorems,
  ...impsTheorems,
  ...loopTheorems,
  ...systemTTheorems,
  ...fdTheorems,
  ...idTheorems,
  ...lambdaMuTheorems,
];
