import type { Theorem } from "../../src/testing/index.js";
import { bigSmall } from "./big-small.js";
import { canonicalForms } from "./canonical-forms.js";
import { closed } from "./closed.js";
import { determinism } from "./determinism.js";
import { ctComplete } from "./inference/complete.js";
import { ctSound } from "./inference/sound.js";
import { unificationTheorems } from "./inference/unification.js";
import { letReflection } from "./let-reflection.js";
import { letReflectionExists } from "./let-reflection-exists.js";
import { letSimulation } from "./let-simulation.js";
import { letTranslation } from "./let-translation.js";
import { preservation } from "./preservation.js";
import { progress } from "./progress.js";
import { scope } from "./scope.js";
import { strengthening } from "./strengthening.js";
import { subjectExpansion } from "./subject-expansion.js";
import { substFreeVars } from "./subst-free-vars.js";
import { substitution } from "./substitution.js";
import { weakening } from "./weakening.js";

/** In the order of the notes. */
export const funTheorems: readonly Theorem[] = [
  determinism,
  ...bigSmall,
  substFreeVars,
  closed,
  letTranslation,
  letSimulation,
  letReflection,
  letReflectionExists,
  scope,
  weakening,
  strengthening,
  canonicalForms,
  progress,
  substitution,
  preservation,
  subjectExpansion,
  ...ctSound,
  ctComplete,
  ...unificationTheorems,
];
