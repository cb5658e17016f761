/** IMPe, in which every phrase gives a value and a store: Kirchner, §5.3 and §5.4. */
import {
  type Node,
  type Term,
  type TermSort,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import {
  type Reaches,
  type Steps,
  operandPlaces,
  operations,
  pair,
  waiting,
} from "../imp-store/instructions.js";
import { n, op, v as plainValues, withRnu, x, σ } from "../imp/index.js";
import { theHole } from "../shared/evaluation-contexts.js";

const { a, b, c, e } = withRnu;

export const ending = operator<Node<"end", readonly []>>("end");
export const fst = operator<Node<"fst", readonly [Term]>>("fst");
export const snd = operator<Node<"snd", readonly [Term]>>("snd");
export const ru = operator<Node<"ru", readonly [x: Term, t: Term]>>("ru");
export const end = ending();

const v = terms("v", "a value", () => [...plainValues.alternatives, production(ending)]);
const P: TermSort = terms("P", "a pair", () => [production(pair, E, S)]);
const S: TermSort = terms("S", "a store", () => [σ, production(snd, P)]);
const t: TermSort = terms("t", "an operand", () => [v, production(fst, P)]);
const E: TermSort = terms("E", "a phrase", () => [
  e,
  c,
  production(ending),
  ...operations(t),
  production(ru, x, t),
  ...waiting(t, withRnu),
]);
const H = terms("H", "the place of an operand", () => [
  ...operandPlaces(t, withRnu),
  production(ru, x, theHole),
]);
const X = terms("X", "a pair, a store or an operand", () => [P, S, t]);

export const sorts = { n, x, v, op, a, b, c, e, σ, P, S, t, E, H, X };
export const { rule } = rulesOver(sorts);

const onTerms = { sorts: [X, X], outputs: [1] } as const;
export const steps = relation<Steps>("steps", { title: "Steps", ...onTerms });
export const reaches = relation<Reaches>("reaches", { title: "Runs", ...onTerms });
