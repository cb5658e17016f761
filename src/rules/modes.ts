/** Which metavariables of a rule get values, and from what. */
import {
  type Condition,
  type Judgment,
  type Meta,
  type Term,
  call,
  metasIn,
  truth,
} from "../kernel/index.js";
import { quote } from "../notation/index.js";
import { same } from "./builtins/comparisons.js";
import type { Kit } from "./builtins/kit.js";
import type { Text } from "./reading/text.js";

export function metasOf(formula: Term | Condition): Meta[] {
  return "call" in formula ? [formula.call, formula.result].flatMap(metasIn) : metasIn(formula);
}

export function placesOf(judgment: Judgment, which: "inputs" | "outputs"): Term[] {
  const outputs: readonly unknown[] =
    "outputs" in judgment.operator && Array.isArray(judgment.operator.outputs)
      ? judgment.operator.outputs
      : [];
  return judgment.args.filter((_, i) => outputs.includes(i) === (which === "outputs"));
}

/** Those that matching `pattern` against a term gives values to. */
export function readOff(kit: Kit, pattern: Term): Meta[] {
  if (pattern.kind === "call" && !kit.invertible.has(pattern.fn)) return [];
  if (pattern.kind === "meta") return [pattern];
  return "args" in pattern ? pattern.args.flatMap((arg) => readOff(kit, arg)) : [];
}

/** `known`, with all that `conditions` then compute. A search also takes what a predicate offers. */
export function withComputed(
  kit: Kit,
  known: readonly Meta[],
  conditions: readonly Condition[],
  by: "kernel" | "search",
): Set<Meta> {
  const found = new Set(known);
  const isKnown = (term: Term): boolean => metasIn(term).every((it) => found.has(it));
  const given = ({ call: { fn, args }, result }: Condition): readonly Term[] => {
    if (fn === same) return args.some(isKnown) ? args : [];
    if (result !== truth) return args.every(isKnown) ? [result] : [];
    const offers = kit.givesFirst.has(fn) && (by === "search" || fn.solve !== undefined);
    return offers && args.slice(1).every(isKnown) ? [args[0]] : [];
  };
  for (let size = -1; size < found.size;) {
    size = found.size;
    for (const it of conditions.flatMap(given).flatMap((term) => readOff(kit, term))) found.add(it);
  }
  return found;
}

/** `conditions`, with the search left to choose each new name that nothing else gives. */
export function withChoices(
  kit: Kit,
  known: Set<Meta>,
  conditions: readonly Condition[],
): Condition[] {
  return conditions.map((condition) => {
    const { fn, args } = condition.call;
    const chooser = kit.choosers.get(fn);
    if (chooser === undefined || args[0].kind !== "meta" || known.has(args[0])) return condition;
    known.add(args[0]);
    return { ...condition, call: call(chooser, args) };
  });
}

/** Fails at the first place among `texts` where `meta` is written. */
export function failAt(meta: Meta, texts: readonly Text[], fault: string, hint?: string): never {
  const pattern = new RegExp(`(?<![A-Za-z0-9_'])(${meta.name})(?![A-Za-z0-9_'])`);
  const place = texts.flatMap((text) => text.groups(pattern) ?? []).at(0) ?? texts[0];
  return place.fail(`${quote(meta.name)} ${fault}`, hint);
}
