/** `(s, μ) ⇓ μ'`. With jumps there are no transitions: a program means what its image computes. */
import {
  type Name,
  type Term,
  freeNames,
  hole,
  infer,
  isDerivation,
  inhabits,
  instantiate,
  predicate,
  sameNames,
  subterms,
  equal,
} from "../../kernel/index.js";
import type { Show } from "../../notation/index.js";
import type { Tactic } from "../../search/index.js";
import * as fd from "../fd/syntax.js";
import * as L from "../loop/syntax.js";
import { imageOfState } from "../loop/translation.js";
import { repeated } from "../shared/declarations.js";
import { keysOf } from "../shared/maps.js";
import { evaluates, rule, sorts, stores } from "./syntax.js";

/** How many orders of a store are tried, where a premise does not take it as written. */
const MOST_ORDERS = 720;

function orders(xs: readonly Name[], most: number): Name[][] {
  if (xs.length === 0) return [[]];
  const found: Name[][] = [];
  for (const x of xs) {
    if (found.length >= most) break;
    const rests = orders(
      xs.filter((it) => it !== x),
      most - found.length,
    );
    found.push(...rests.map((rest) => [x, ...rest]));
  }
  return found;
}

/** `X = dom μ = dom μ'` */
export const listsBoth = predicate<[X: L.Names, μ: L.Store, μʹ: L.Store]>({
  tag: "lists both",
  holds: ([X, ...both]) =>
    both.every((μ) => μ.args.length === X.args.length && sameNames(keysOf(μ), X.args)) &&
    repeated(X.args) === undefined,
  solve: ([, μ, μʹ]) =>
    inhabits(μ, stores.sort) && μʹ.ground
      ? orders(keysOf(μ), MOST_ORDERS).map((xs) => [L.names(...xs), μ, μʹ])
      : undefined,
});

/** Its values are made of numerals, `*` and tuples. */
export const holdsData = predicate<[μ: L.Store]>({
  tag: "holds data",
  holds: ([μ]) =>
    μ.args.every(
      ({ args: [, w] }) =>
        freeNames(w).length === 0 &&
        subterms(w).every((it) => it.kind !== "node" || it.operator !== L.proc),
    ),
});

export const evaluation = {
  Run: rule(({ s, μ, μʹ, X }) => ({
    premises: [fd.reaches(imageOfState(X, s, μ), imageOfState(X, L.ε, μʹ))],
    where: [listsBoth(X, μ, μʹ), holdsData(μʹ)],
    conclusion: evaluates(L.state(s, μ), μʹ),
  })),
};

/** The value whose image is `t`, if that is made of numerals and tuples. */
function dataOf(t: Term): L.Expr | undefined {
  if (t.kind === "int") return t;
  if (t.kind !== "node" || t.tag !== "tuple") return undefined;
  const items = t.args.flatMap((it) => dataOf(it) ?? []);
  return items.length === t.args.length ? L.asExpr(items) : undefined;
}

/** Runs the image, and reads the last store off its value. */
export const throughImage: Tactic = function* ({ args: [a, asked] }, { system, answer, stuck }) {
  if (!inhabits(a, sorts.a)) return;
  const xs = keysOf(a.args[1]);
  const image = instantiate(system, imageOfState(L.names(...xs), ...a.args));
  const run = answer(fd.reaches(image, hole(fd.sorts.t)));
  if (run === undefined) return;
  const last = run.conclusion.args[1];
  const whole = dataOf(last);
  const values = xs.length === 1 ? [whole] : whole?.tag === "loop tuple" ? whole.args : [];
  const pairs = xs.flatMap((x, k) => (values[k] ? [[x, values[k]] as const] : []));
  if (whole === undefined || pairs.length < xs.length || values.length > xs.length) {
    const why = (show: Show): string =>
      `its image ends at ${show(last)}, which is no store of numerals, \`*\` and tuples`;
    return stuck({ kind: "told", why });
  }
  const result = evaluates(a, stores.of(pairs));
  if (asked.ground && !equal(asked, result.args[1])) {
    return stuck({ kind: "other-output", derived: result });
  }
  const derivation = infer(system, "Run", result, [run]);
  if (isDerivation(derivation)) yield derivation;
};
