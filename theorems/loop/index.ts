import type { Theorem } from "../../src/testing/index.js";
import { preservation } from "./preservation.js";
import { progress } from "./progress.js";
import { simulation, simulationAsPrinted, simulationLockstep } from "./simulation.js";
import { translationTyping, translationTypingAsPrinted } from "./translation-typing.js";
import { ackermann, agreement, determinism, termination, wellFormedness } from "./whole-runs.js";

export const loopTheorems: readonly Theorem[] = [
  determinism,
  wellFormedness,
  simulation,
  simulationLockstep,
  simulationAsPrinted,
  agreement,
  progress,
  preservation,
  termination,
  translationTyping,
  translationTypingAsPrinted,
  ackermann,
];
