import type { Theorem } from "../../src/testing/index.js";
import { erasure } from "./erasure.js";
import { hoareConsequence } from "./hoare-consequence.js";
import { ackermann, representation, representationAsPrinted, shiftReset, wadler } from "./runs.js";
import { translationTyping, translationTypingAsPrinted } from "./translation-typing.js";

export const idTheorems: readonly Theorem[] = [
  representation,
  representationAsPrinted,
  erasure,
  translationTyping,
  translationTypingAsPrinted,
  hoareConsequence,
  ackermann,
  shiftReset,
  wadler,
];
