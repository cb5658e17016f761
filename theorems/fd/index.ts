import type { Theorem } from "../../src/testing/index.js";
import { cpsTyping } from "./cps-typing.js";
import { erasure } from "./erasure.js";
import { preservation } from "./preservation.js";
import {
  ackermann,
  ackermannAsPrinted,
  cps,
  representation,
  representationAsPrinted,
} from "./runs.js";

export const fdTheorems: readonly Theorem[] = [
  representation,
  representationAsPrinted,
  erasure,
  preservation,
  cps,
  cpsTyping,
  ackermann,
  ackermannAsPrinted,
];
