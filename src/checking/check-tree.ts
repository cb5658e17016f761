/** Judges each node of a written tree by its own rule, so that one mistake gives one error. */
import {
  type AnyDerivation,
  type Judgment,
  isDerivation,
  objection,
  postorder,
  unmetAtRoot,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import {
  OPEN,
  Printer,
  type WrittenNode,
  findRule,
  quote,
  readingLimits,
} from "../notation/index.js";
import { GaveUp } from "../search/index.js";
import { whyUnmet } from "./conditions.js";
import type { Diagnostic } from "./diagnostic.js";
import { explainRefusal } from "./explain-refusal.js";
import { type Inference, couldConclude } from "./inference.js";
import { RepeatedSteps } from "./repeated-steps.js";

export interface CheckedTree {
  /** There if, and only if, the tree is whole and right. */
  readonly derivation: AnyDerivation | undefined;
  readonly nodes: number;
  readonly diagnostics: readonly Diagnostic[];
  /** How many more wrong steps may be reported. */
  readonly room: number;
}

type Checked = AnyDerivation | Diagnostic | undefined;

/** What a step counts for that took all the time or stack that there was. */
const ENDLESS = readingLimits.errors / 10;
const STOPPED = "there are too many wrong steps to go on: those after this one are not checked";

/** It stops once it has found `room` wrong steps. */
export function checkTree(
  language: Language,
  root: WrittenNode,
  room: number = readingLimits.errors,
): CheckedTree {
  const nodes = postorder(root);
  const diagnostics: Diagnostic[] = [];
  const results: (AnyDerivation | undefined)[] = [];
  const steps = new RepeatedSteps(language, nodes.length);
  for (const node of nodes) {
    if (room <= 0) return { derivation: undefined, nodes: nodes.length, diagnostics, room };
    const premises = results.splice(results.length - node.premises.length);
    let result: Checked;
    try {
      result = node === root ? checkRoot(language, root) : undefined;
      result ??= checkNode(language, steps, node, premises);
    } catch (error) {
      result = endless(node, error);
      room -= ENDLESS;
    }
    if (result === undefined || isDerivation(result)) results.push(result);
    else {
      results.push(undefined);
      const isLast = result.kind === "wrong" && --room <= 0;
      diagnostics.push(isLast ? { ...result, notes: [...(result.notes ?? []), STOPPED] } : result);
    }
  }
  return { derivation: results[0], nodes: nodes.length, diagnostics, room };
}

/** Gives nothing for a node that is not at fault, though something above it is. */
function checkNode(
  language: Language,
  steps: RepeatedSteps,
  node: WrittenNode,
  derived: readonly (AnyDerivation | undefined)[],
): Checked {
  const { judgment: conclusion, start, end } = node;
  if (conclusion === undefined || node.rule === undefined) return undefined;
  if (node.rule === OPEN) {
    return { kind: "open", start, end, message: new Printer(language.notation).print(conclusion) };
  }
  const rule = ruleMeant(language, conclusion, node.rule);
  const result = derived.every(isDerivation) ? steps.infer(rule, conclusion, derived) : undefined;
  if (isDerivation(result)) return result;

  const stated = node.premises.flatMap(({ judgment }) => (judgment?.ground ? [judgment] : []));
  // If a premise is unreadable or still has a `?`, only the conclusion can be judged.
  const isPartial = stated.length < node.premises.length;
  const inference: Inference = { language, rule, conclusion, premises: isPartial ? [] : stated };
  if (isPartial && couldConclude(inference)) return undefined;

  const refusal = result ?? objection(language, rule, conclusion, inference.premises);
  return refusal && { kind: "wrong", start, end, rule, ...explainRefusal(inference, refusal) };
}

function ruleMeant({ rules, notation }: Language, { tag }: Judgment, written: string): string {
  if (Object.hasOwn(rules[tag], written)) return written;
  const own = findRule(Object.keys(rules[tag]), written);
  const { aliases } = notation.table;
  if (own !== undefined || aliases === undefined) return own ?? written;
  return aliases.get(findRule([...aliases.keys()], written) ?? "") ?? written;
}

/** A function of a `.rules` file need not end, and what a rule computes may be too large. */
function endless({ start, end, rule }: WrittenNode, error: unknown): Diagnostic {
  if (!(error instanceof GaveUp || error instanceof RangeError)) throw error;
  const why =
    error instanceof GaveUp ? error.message : "it needs a term that is too deep or too large";
  const message = `this step cannot be checked: ${why}`;
  return { kind: "wrong", start, end, rule, message };
}

function checkRoot(
  language: Language,
  { judgment, rule, start, end }: WrittenNode,
): Diagnostic | undefined {
  const unmet = judgment?.ground ? unmetAtRoot(language, judgment) : undefined;
  if (judgment === undefined || unmet === undefined) return undefined;
  const why = whyUnmet(language, unmet, judgment);
  const message = language.wellFormed?.includes(unmet)
    ? `this judgment is ill formed: ${why}`
    : `a derivation cannot end in ${quote(new Printer(language.notation).print(judgment))}: ${why}`;
  return { kind: "wrong", start, end, rule, message };
}
