/** Equations, and arithmetic. */
import {
  type Sort,
  type Term,
  call,
  equal,
  equals,
  inhabits,
  integer,
  metafunction,
  predicate,
} from "../../kernel/index.js";
import { isContextSort } from "../../languages/shared/evaluation-contexts.js";
import { type Kit, asTerm } from "./kit.js";

export const same = predicate<[Term, Term]>({
  tag: "same",
  holds: ([a, b]) => equal(a, b),
  solve([a, b]) {
    const known = [a, b].find((it) => it.ground);
    return known && [[known, known]];
  },
  meet: ([a]) => [[a, a]],
});

const differ = predicate<[Term, Term]>({ tag: "differ", holds: ([a, b]) => !equal(a, b) });

type Spellings = readonly string[];

const ARITHMETIC: readonly (readonly [
  Spellings,
  level: number,
  (m: bigint, n: bigint) => bigint | undefined,
])[] = [
  [["+", "⊕"], 1, (m, n) => m + n],
  [["−"], 1, (m, n) => m - n],
  [["×", "*"], 2, (m, n) => m * n],
  [["/"], 2, (m, n) => (n === 0n ? undefined : m / n)],
  [["mod"], 2, (m, n) => (n === 0n ? undefined : m % n)],
];

const ORDER: readonly (readonly [string, (m: bigint, n: bigint) => boolean])[] = [
  ["<", (m, n) => m < n],
  ["≤", (m, n) => m <= n],
  [">", (m, n) => m > n],
  ["≥", (m, n) => m >= n],
];

export function offerComparisons(kit: Kit): void {
  const { sorts } = kit.grammar;
  const numbers = offerArithmetic(
    kit,
    sorts.filter((it) => it.kind === "integers"),
  );
  kit.printed(same, "#1 = #2");
  kit.printed(differ, "#1 ≠ #2", { otherwise: "both are #1" });
  for (const sort of [numbers, ...sorts.filter((it) => !isContextSort(it))]) {
    kit.read(kit.conditions, "#1 = #2", [sort, sort], (a, b) =>
      asTerm(a.kind === "call" || b.kind === "call" ? equals(a, b) : same(a, b)),
    );
    kit.offerCondition(differ, ["#1 ≠ #2"], [sort, sort]);
    if (sort === numbers) continue;
    const outside = predicate<[Term]>({
      tag: `not ${sort.symbol}`,
      holds: ([it]) => !inhabits(it, sort),
    });
    kit.printed(outside, `#1 is not «${sort.symbol}»`, { otherwise: `#1 is ${sort.noun}` });
    kit.read(kit.conditions, "#1 is not #2", [kit.anything, kit.metavariablesOf(sort)], (it) =>
      asTerm(outside(it)),
    );
  }
}

/** Arithmetic has a sort of its own, since a language's `+` is syntax and computes nothing. */
function offerArithmetic(kit: Kit, integers: readonly Sort[]): Sort {
  const numbers: Sort = { kind: "terms", symbol: "", noun: "an integer", alternatives: integers };
  for (const [signs, level, meaning] of ARITHMETIC) {
    const fn = metafunction<[Term, Term], Term>({
      tag: `arithmetic ${signs[0]}`,
      apply([m, n]) {
        const value = m.kind === "int" && n.kind === "int" ? meaning(m.value, n.value) : undefined;
        return value === undefined ? undefined : integer(value);
      },
    });
    const precedence = { level, groups: "left" } as const;
    kit.printed(fn, `#1 ${signs[0]} #2`, precedence);
    for (const sign of signs) {
      kit.read(
        numbers,
        `#1 ${sign} #2`,
        [numbers, numbers],
        (...args) => call(fn, args),
        precedence,
      );
    }
  }
  for (const [sign, meaning] of ORDER) {
    const holds = ([m, n]: [Term, Term]): boolean =>
      m.kind === "int" && n.kind === "int" && meaning(m.value, n.value);
    const template = `#1 ${sign} #2`;
    kit.offerCondition(
      kit.printed(predicate({ tag: `order ${sign}`, holds }), template),
      [template],
      [numbers, numbers],
    );
  }
  return numbers;
}
