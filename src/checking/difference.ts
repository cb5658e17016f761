/** Narrows "expected this, found that" to the smallest part that differs. */
import {
  type Node,
  type Term,
  argsUnder,
  boundNames,
  equal,
  inhabits,
  rename,
} from "../kernel/index.js";
import type { Path } from "../notation/index.js";

export interface Side {
  readonly path: Path;
  /** Missing where this side lacks an item that the other has. */
  readonly part: Term | undefined;
}

export interface Difference {
  readonly expected: Side;
  readonly found: Side;
}

/** `expected` may hold metavariables and calls, which agree with anything of their sort. */
export function difference(expected: Term, found: Term): Difference | undefined {
  if (expected.kind === "call" || equal(expected, found)) return undefined;
  const here = whole(expected, found);
  if (expected.kind === "meta") return inhabits(found, expected.sort) ? undefined : here;
  if (expected.kind === "node" && found.kind === "int") {
    const predecessor = argsUnder(expected.operator, found)?.[0];
    if (predecessor && !difference(expected.args[0], predecessor)) return undefined;
  }
  if (expected.kind !== "node" || found.kind !== "node") return here;
  if (expected.operator !== found.operator) return here;
  if (expected.operator.unordered) return differenceOfItems(expected, found);
  if (expected.args.length !== found.args.length) return here;

  const aligned = expected.ground ? rename(expected, boundNames(found)) : expected;
  if (aligned === undefined) return here;
  const inner = aligned.args.flatMap((arg, i) => {
    const within = difference(arg, found.args[i]);
    return within ? [under(i, within)] : [];
  });
  // Where two parts of a term differ, the term says more than either. Places of a judgment are apart.
  return inner.length > 1 && expected.ground && !("outputs" in expected.operator)
    ? here
    : inner.at(0);
}

function differenceOfItems(expected: Node, found: Node): Difference | undefined {
  const unmatched = (mine: Node, theirs: Node): number[] =>
    [...mine.args.keys()].filter((i) => !theirs.args.some((it) => equal(it, mine.args[i])));
  const missing = unmatched(expected, found).at(0);
  const extras = unmatched(found, expected);
  const keyOf = (item: Term): Term => (item.kind === "node" ? (item.args.at(0) ?? item) : item);
  const absent: Side = { path: [], part: undefined };
  if (missing === undefined) {
    return extras.length === 0 ? undefined : { expected: absent, found: itemOf(found, extras[0]) };
  }
  const key = keyOf(expected.args[missing]);
  const partner = extras.find((i) => equal(keyOf(found.args[i]), key)) ?? extras.at(0);
  return {
    expected: itemOf(expected, missing),
    found: partner === undefined ? absent : itemOf(found, partner),
  };
}

function itemOf(collection: Node, index: number): Side {
  return { path: [index], part: collection.args[index] };
}

export function whole(expected: Term, found: Term): Difference {
  return { expected: { path: [], part: expected }, found: { path: [], part: found } };
}

function under(index: number, { expected, found }: Difference): Difference {
  return {
    expected: { ...expected, path: [index, ...expected.path] },
    found: { ...found, path: [index, ...found.path] },
  };
}
