import type { Theorem } from "../../src/testing/index.js";
import * as reduction from "./adequacy-reduction.js";
import * as results from "./adequacy-results.js";
import { adequacyTyping } from "./adequacy-typing.js";
import { boundWeakening, boundWeakeningNds } from "./bound-weakening.js";
import { inversion } from "./inversion.js";
import { coinductiveLemmas } from "./nds/coinductive-lemmas.js";
import { inductiveLemmas } from "./nds/inductive-lemmas.js";
import { subjectReductionNov } from "./nds/subject-reduction-nov.js";
import { subjectReductionNds, subjectReductionNdsAsPrinted } from "./nds/subject-reduction.js";
import { soundness, soundnessAsPrinted, soundnessDomainsAsPrinted } from "./soundness.js";
import { stackExtension } from "./stack-extension.js";
import { subjectReduction } from "./subject-reduction.js";

/** The theorems in the order of the paper, then the lemmas of its appendices. */
export const impsTheorems: readonly Theorem[] = [
  stackExtension,
  boundWeakening,
  subjectReduction,
  soundness,
  soundnessAsPrinted,
  soundnessDomainsAsPrinted,
  reduction.adequacyReduction,
  reduction.adequacyReductionAsPrinted,
  reduction.adequacyBodiesAsPrinted,
  reduction.adequacyOpenTermsAsPrinted,
  adequacyTyping,
  results.coresToStoreType,
  results.storeTypeToCores,
  results.storeTypeToCoresAsPrinted,
  subjectReductionNov,
  results.adequacyResultTyping,
  results.adequacyResultTypingAsPrinted,
  subjectReductionNds,
  subjectReductionNdsAsPrinted,
  inversion,
  boundWeakeningNds,
  ...coinductiveLemmas,
  ...inductiveLemmas,
];
