/** IMP with `⟨c, S⟩` as a way to build stores: Kirchner, §4.2. */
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
import { n, op, v, withoutRnu, x, σ } from "../imp/index.js";
import {
  type Reaches,
  type Steps,
  operandPlaces,
  operations,
  pair,
  waiting,
} from "./instructions.js";

const { a, b, c, e } = withoutRnu;

/** `(E, S)`: the value of `E` in `S`. */
export const valueIn = operator<Node<"value in", readonly [Term, Term]>>("value in");

const S: TermSort = terms("S", "a store", () => [σ, production(pair, I, S)]);
const I: TermSort = terms("I", "an instruction", () => [c, ...waiting(t, withoutRnu)]);
const t: TermSort = terms("t", "an operand", () => [v, production(valueIn, E, S)]);
const E: TermSort = terms("E", "an expression", () => [e, ...operations(t)]);
const H = terms("H", "the place of an operand", () => operandPlaces(t, withoutRnu));
const X = terms("X", "a store or an operand", () => [S, t]);

export const sorts = { n, x, v, op, a, b, c, e, σ, S, I, t, E, H, X };
export const { rule } = rulesOver(sorts);

const onTerms = { sorts: [X, X], outputs: [1] } as const;
export const steps = relation<Steps>("steps", { title: "Steps", ...onTerms });
export const reaches = relation<Reaches>("reaches", { title: "Runs", ...onTerms });
