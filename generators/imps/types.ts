/** Random object types, and types that are nearly a given one. */
import { type Name, name } from "../../src/kernel/index.js";
import { type Type, objectTypes, termSorts } from "../../src/languages/imps/index.js";
import { hasKey, pairsOf, valueAt } from "../../src/languages/shared/maps.js";
import type { Choices } from "../../src/testing/index.js";

export const LABELS = termSorts.l.samples.map((text) => name(termSorts.l, text));

/** The chance of each label, by the number of levels that may still follow. */
const DENSITY = [0, 20, 30, 55];

export function anyName(c: Choices, what: string, names: readonly Name[]): Name {
  return c.among(what, names, ({ text }) => text);
}

export function randomType(c: Choices, depth = DENSITY.length - 1): Type {
  return widened(c, objectTypes.empty, depth);
}

export function typeWithMethods(c: Choices): Type {
  const A = randomType(c);
  return A.args.length > 0
    ? A
    : objectTypes.with(A, anyName(c, "only", LABELS), randomType(c.at("only", "type"), 2));
}

/** `A` with some labels added. */
export function widened(c: Choices, A: Type, depth = DENSITY.length - 1): Type {
  const added = LABELS.filter(
    (l) => depth > 0 && !hasKey(A, l) && c.chance(l.text, DENSITY[depth]),
  );
  return added.reduce(
    (B, l) => objectTypes.with(B, l, randomType(c.at(l.text, "type"), depth - 1)),
    A,
  );
}

/** `A` with some labels dropped. */
export function narrowed(c: Choices, A: Type): Type {
  return objectTypes.of(pairsOf(A).filter(([l]) => !c.chance(l.text, 35)));
}

/** `A` with one label, at any depth, added or dropped. */
export function nearby(c: Choices, A: Type): Type {
  const l = c.among(
    "label",
    LABELS,
    ({ text }) => text,
    (it) => (hasKey(A, it) ? 2 : 1),
  );
  const B = valueAt(A, l);
  if (B === undefined) return objectTypes.with(A, l, objectTypes.empty);
  return c.chance("deeper", 70)
    ? objectTypes.with(A, l, nearby(c.at("component"), B))
    : objectTypes.without(A, l);
}
