/** A λ-calculus with stores as data, for the functional translations of Kirchner, §4.1 and §5.2. */
import {
  type Name,
  type Node,
  type OperatorOptions,
  type Term,
  type TermSort,
  names,
  node,
  operator,
  production,
  relation,
  rulesOver,
  terms,
} from "../../kernel/index.js";
import { type Phrase, binary, sorts as imp, not, σ } from "../imp/index.js";
import { frame } from "../shared/evaluation-contexts.js";

const { n, x, v, op, a, b, c, e, p } = imp;

export const s = names("s", "a variable", ["s", "f", "p", "q"]);

type Unary<Tag extends string> = Node<Tag, readonly [Term]>;
type Binary<Tag extends string> = Node<Tag, readonly [Term, Term]>;
type Ternary<Tag extends string> = Node<Tag, readonly [Term, Term, Term]>;

const binding = (scope: number): OperatorOptions => ({
  binders: [{ at: 0, space: s, scope: [scope] }],
});

export const abs = operator<Node<"λ", readonly [Name, Term]>>("λ", binding(1));
export const fix = operator<Node<"fix", readonly [Name, Term]>>("fix", binding(1));
export const letIn = operator<Node<"let", readonly [Name, Term, Term]>>("let", binding(2));
export const app = operator<Binary<"app">>("app");
export const choose = operator<Ternary<"choose">>("choose");
export const tuple = operator<Binary<"tuple">>("tuple");
export const fst = operator<Unary<"fst">>("fst");
export const snd = operator<Unary<"snd">>("snd");
export const get = operator<Binary<"get">>("get");
export const set = operator<Ternary<"set">>("set");

const t: TermSort = terms("t", "a term", () => [
  s,
  v,
  σ,
  production(abs, s, t),
  production(app, t, t),
  production(fix, s, t),
  production(letIn, s, t, t),
  production(choose, t, t, t),
  production(tuple, t, t),
  production(fst, t),
  production(snd, t),
  production(get, x, t),
  production(set, x, t, t),
  frame(binary, t, op, t),
  frame(not, t),
]);
const u = terms("u", "a simple result", () => [v, σ, production(abs, s, t)]);
const w: TermSort = terms("w", "a result", () => [u, production(tuple, w, w)]);

export const sorts = { n, x, v, op, a, b, c, e, p, σ, s, t, u, w };
export const { rule } = rulesOver(sorts);

export type Translates = Node<"translates", readonly [Phrase, Term]>;
export type TranslatesRnu = Node<"translatesRnu", readonly [Phrase, Term]>;
export type Evaluates = Binary<"evaluates">;

export const translates = relation<Translates>("translates", {
  title: "Phrases as functions of stores",
  sorts: [p, t],
  outputs: [1],
});
export const translatesRnu = relation<TranslatesRnu>("translatesRnu", {
  title: "The same, where an expression gives a value and a store",
  sorts: [p, t],
  outputs: [1],
});
export const evaluates = relation<Evaluates>("evaluates", {
  title: "Evaluation, by value",
  sorts: [t, t],
  outputs: [1],
});

export const relations = [translates, translatesRnu, evaluates];

/** IMP's operators, on any terms. */
export const operation = (t1: Term, of: Term, t2: Term): Term => node(binary, [t1, of, t2]);
export const negation = (t1: Term): Term => node(not, [t1]);
