/**
 * Random terms of FD, made for a type and with all their hints. Now and then one is careless on
 * purpose, and the rules decide. Throws `GaveUp` where it has asked for a type that has no term.
 */
import { type Name, equal, freeNames, freshName, subterms } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { witnesses } from "../../src/languages/fd/matching.js";
import * as T from "../../src/languages/system-t/syntax.js";
import { GaveUp } from "../../src/search/index.js";
import type { Choices } from "../../src/testing/index.js";
import { NAMES, oneName, someNames } from "../loop/programs.js";
import { HOLE, type Indexed, ascribed, converts, indexNamed, normal, opening } from "./indices.js";
import { type Numbers, abstracted, indicesIn, oneOf, randomIndex, randomType } from "./types.js";

/** The chance that the proof of an equation is left in its `cast`, whatever its form. */
const CARELESS = 40;
/** How far a term may outgrow its size, to reach its type. */
const OVERDRAFT = 8;

export interface Scope extends Indexed {
  readonly variables: ReadonlyMap<Name, F.Type>;
  readonly hasControl: boolean;
}

export function numbersIn({ variables, taken }: Scope): Numbers {
  return {
    taken,
    known: [...variables.values()].flatMap((τ) => (τ.tag === "nat of" ? τ.args : [])),
  };
}

function namesWith({ variables }: Scope, isWanted: (τ: F.Type) => boolean): Name[] {
  return [...variables].flatMap(([x, τ]) => (isWanted(τ) ? [x] : []));
}

const isContinuation = (τ: F.Type): boolean => τ.tag === "implies" && τ.args[2].tag === "bottom";
const isFunction = (τ: F.Type): boolean => τ.tag === "implies" && !isContinuation(τ);

/** One of the variables `xs`, with its type. */
function oneVariable(c: Choices, scope: Scope, xs: readonly Name[]): [Name, F.Type] {
  if (xs.length === 0) throw new GaveUp("no variable fits");
  const x = oneName(c, "which", xs);
  return [x, scope.variables.get(x) ?? F.top];
}

/** Names for the types `σs`. They hide no variable that is the only way to some index. */
function declaring(c: Choices, scope: Scope, σs: readonly F.Type[]): [Name[], Scope] {
  const needed = namesWith(scope, (τ) => τ.tag === "nat of" && τ.args[0].kind === "name");
  const xs = someNames(
    c,
    "name",
    σs.length,
    NAMES.filter((x) => !needed.includes(x)),
  );
  if (xs.length < σs.length) throw new GaveUp("no name is left");
  const entries = xs.map((x, k) => [x, σs[k]] as const);
  return [xs, { ...scope, variables: new Map([...scope.variables, ...entries]) }];
}

/** The types of the names of a pattern for `σ` that opens no `∃`. */
function factorsOf(σ: F.Type): readonly F.Type[] {
  if (equal(σ, F.top)) return [];
  return σ.tag === "exists" && σ.args[0].args.length === 0 ? σ.args[1].args : [σ];
}

/** A term that has the type `τ` where that is its goal. */
export function term(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  if (size < -OVERDRAFT) throw new GaveUp("the term does not end");
  const fitting = namesWith(scope, (σ) => converts(σ, τ));
  const canThrow = namesWith(scope, isContinuation).length > 0;
  const big = size > 3 ? 1 : 0;
  const isBase = τ.tag !== "implies" && τ.tag !== "exists";
  const forms = [
    ["variable", fitting.length > 0, big ? 1 : 30],
    ["own", true, big && isBase ? 2 : 6],
    ["let", true, 4 * big],
    ["call", namesWith(scope, isFunction).length > 0, 10 * big],
    ["app", true, 2 * big],
    ["rec", true, 2 * big],
    ["cast", true, canThrow && size > 1 ? 6 : 2 * big],
    ["callcc", scope.hasControl, 3 * big],
    ["throw", canThrow, size > 0 ? 4 : 0],
  ] as const;
  const possible = forms.flatMap(([form, is, weight]) => (is ? [[form, weight] as const] : []));
  switch (c.weighted("form", possible)) {
    case "variable":
      return oneName(c, "which", fitting);
    case "own":
      return introduction(c, scope, τ, size);
    case "let":
      return definition(c, scope, τ, size);
    case "call":
      return call(c, scope, τ, size);
    case "app":
      return application(c, scope, τ, size);
    case "rec":
      return recursion(c, scope, τ, size);
    case "cast":
      return cast(c, scope, τ, size);
    case "callcc": {
      const [[k], inner] = declaring(c, scope, [F.not(τ)]);
      const body = term(c.at("body", "term"), inner, τ, size - 2);
      return T.app(constant(c, scope, F.typeOfCallcc(τ)), T.abs(k, body));
    }
    case "throw":
      return throwing(c, scope, τ, size);
  }
}

/** A term that computes the type `τ`, with no goal. */
function stated(c: Choices, what: string, scope: Scope, τ: F.Type, size: number): T.Expr {
  return ascribed(term(c.at(what, "term"), scope, τ, size), τ);
}

/** `callcc` or `throw`, whichever has the type `τ`, or now and then a term that gives it. */
function constant(c: Choices, scope: Scope, τ: F.Type): T.Expr {
  return stated(c, "operator", scope, τ, c.chance("computed", 10) ? 4 : 0);
}

function introduction(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  switch (τ.tag) {
    case "nat of":
      return arithmetic(c, scope, τ.args[0], size);
    case "exists":
      return tuple(c, scope, τ, size);
    case "implies":
      return abstraction(c, scope, τ, size);
    case "equation":
      return equal(normal(τ.args[0]), normal(τ.args[1])) ? T.tuple() : throwing(c, scope, τ, size);
    default:
      return throwing(c, scope, τ, size);
  }
}

/** A number, by the form of its index. */
function arithmetic(c: Choices, scope: Scope, written: F.Index, size: number): T.Expr {
  const n = size > 1 ? written : normal(written);
  const operand = (m: F.Index): T.Expr => stated(c, "operand", scope, F.nat(m), size - 1);
  if (size > 1 && c.chance("by pred", 25)) return T.pred(operand(F.next(n)));
  switch (n.tag) {
    case "int":
      return size > 1 && n.value > 0n ? T.S(operand(normal(F.previous(n)))) : n;
    case "s":
      return T.S(operand(n.args[0]));
    case "p":
      return T.pred(operand(n.args[0]));
    case "+":
    case "applied": {
      const [[i], inner] = opening(scope, [indexNamed("i")]);
      const [a, turns] = n.tag === "+" ? n.args : n.args[1].args;
      const sofar = n.tag === "+" ? F.plus(a, i) : F.applied(n.args[0], F.indices(a, i));
      return iteration(c, inner, i, F.nat(sofar), turns, size);
    }
    default:
      return oneVariable(
        c,
        scope,
        namesWith(scope, (σ) => converts(σ, F.nat(n))),
      )[0];
  }
}

function someIndices(c: Choices, scope: Scope, is: readonly Name[]): F.Index[] {
  const { known } = numbersIn(scope);
  return is.map((_, k) => randomIndex(c.at(`witness ${k}`, "index"), known, 0));
}

function tuple(c: Choices, scope: Scope, { args: [J, τs] }: F.Exists, size: number): T.Expr {
  const ns = someIndices(c, scope, J.args);
  const σs = F.withIndices(τs, J.args, ns).args;
  const packed = (t: T.Expr): T.Expr => F.hinted(F.packing(F.indices(...ns)), t);
  if (σs.length > 1) {
    const share = Math.floor((size - 1) / σs.length);
    return packed(T.tuple(...σs.map((σ, k) => term(c.at(`item ${k}`, "term"), scope, σ, share))));
  }
  const item = stated(c, "item 0", scope, σs[0], size - 1);
  if (F.isValue(F.withoutHints(item))) return packed(item);
  const [[x]] = declaring(c, scope, σs);
  return T.letIn(x, item, packed(x));
}

function abstraction(c: Choices, scope: Scope, τ: F.Arrow, size: number): T.Expr {
  const [{ args: own }, from, to] = τ.args;
  const thrown = factorsOf(from).at(1);
  if (scope.hasControl && equal(τ, F.typeOfCallcc(to))) return T.callcc;
  if (scope.hasControl && thrown && equal(τ, F.typeOfThrow(thrown, to))) return T.throwTo;
  const [is, opened] = opening(scope, own);
  const [σ, result] = [from, to].map((side) => F.withIndices(side, own, is));
  const isWhole = own.length === 0 && c.chance("one name", 30);
  const [xs, inner] = declaring(c, opened, isWhole ? [σ] : factorsOf(σ));
  const body = term(c.at("body", "term"), inner, result, size - 1);
  return F.hinted(F.naming(F.variables(...is)), T.abs(T.asPattern(xs), body));
}

/** `let p = bound in …`, for a `bound` that computes `σ`. */
function naming(
  c: Choices,
  scope: Scope,
  bound: T.Expr,
  σ: F.Type,
  τ: F.Type,
  size: number,
): T.Expr {
  const body = (inner: Scope): T.Expr => term(c.at("body", "term"), inner, τ, size);
  if (σ.tag !== "exists" || c.chance("one name", 15)) {
    const [xs, inner] = declaring(c, scope, equal(σ, F.top) ? [] : [σ]);
    return T.letIn(T.asPattern(xs), bound, body(inner));
  }
  const [{ args: own }, σs] = σ.args;
  const [js, opened] = opening(scope, own);
  const [xs, inner] = declaring(c, opened, F.withIndices(σs, own, js).args);
  return F.hinted(F.naming(F.variables(...js)), T.letIn(T.asPattern(xs), bound, body(inner)));
}

function definition(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  const others = [...scope.variables.keys()];
  const σ =
    others.length > 0 && c.chance("like a variable", 20)
      ? oneVariable(c, scope, others)[1]
      : randomType(c.at("type", "type"), numbersIn(scope), 2);
  const share = c.hint(1, size >> 1);
  return naming(c, scope, stated(c, "operand", scope, σ, share), σ, τ, size - share - 1);
}

function applied(fn: T.Expr, ns: readonly F.Index[], argument: T.Expr): T.Expr {
  return F.hinted(F.witnessing(F.indices(...ns)), T.app(fn, argument));
}

/** A call of a function in scope: for its result if that can have the type, or else to name it. */
function call(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  const [f, type] = oneVariable(c, scope, namesWith(scope, isFunction));
  if (type.tag !== "implies") throw new GaveUp("no function is in scope");
  const [{ args: is }, σ, result] = type.args;
  const callAt = (ns: readonly F.Index[], share: number): T.Expr =>
    applied(f, ns, term(c.at("operand", "term"), scope, F.withIndices(σ, is, ns), share));
  const fitted = witnesses(is, result, τ);
  if (converts(F.withIndices(result, is, fitted), τ)) return callAt(fitted, size - 2);
  const ns = someIndices(c, scope, is);
  return naming(c, scope, callAt(ns, size >> 2), F.withIndices(result, is, ns), τ, size - 4);
}

/** `τ` as `ρ[m/i]`, for some index `m`. */
function instance(c: Choices, scope: Scope, τ: F.Type, i: Name): [ρ: F.Type, m: F.Index] {
  const own = indicesIn(τ);
  const m =
    own.length > 0 && !c.chance("unrelated", 15)
      ? oneOf(c, "abstracted", own)
      : someIndices(c, scope, [i])[0];
  return [abstracted(τ, m, i), m];
}

function application(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  const share = c.hint(1, size >> 1);
  const fn = (type: F.Type): T.Expr => stated(c, "function", scope, type, size - share - 1);
  const argument = (σ: F.Type): T.Expr => term(c.at("operand", "term"), scope, σ, share);
  if (c.chance("dependent", 55)) {
    const n = freshName(indexNamed("a"), [...scope.taken, ...subterms(τ).flatMap(freeNames)]);
    const [ρ, m] = instance(c, scope, τ, n);
    return applied(fn(F.forall(F.variables(n), F.nat(n), ρ)), [m], argument(F.nat(m)));
  }
  const σ = randomType(c.at("type", "type"), numbersIn(scope), 1);
  return T.app(fn(F.arrow(σ, τ)), argument(σ));
}

function recursion(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  const [[i], inner] = opening(scope, [indexNamed("i")]);
  const [ρ, turns] = instance(c, scope, τ, i);
  return iteration(c, inner, i, ρ, turns, size);
}

/** A `rec` with the invariant `ρ` over `i`. */
function iteration(
  c: Choices,
  scope: Scope,
  i: Name,
  ρ: F.Type,
  turns: F.Index,
  size: number,
): T.Expr {
  const at = (n: F.Index): F.Type => F.withIndices(ρ, [i], [n]);
  const share = Math.min(size - 1, size >> 2);
  const bound = stated(c, "bound", scope, F.nat(turns), share);
  const base = term(c.at("operand", "term"), scope, at(F.zero), share);
  const [[x, ...xs], inner] = declaring(c, scope, [F.nat(i), ...factorsOf(ρ)]);
  const body = term(c.at("body", "term"), inner, at(F.next(i)), Math.min(size - 1, size >> 1));
  return F.hinted(F.invariant(i, ρ), T.rec(bound, base, T.abs(x, T.abs(T.asPattern(xs), body))));
}

/** A use of an equation: one that is assumed, one that holds, or any at all where a term may throw. */
function cast(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  const by = (proof: T.Expr, ρ: F.Type, n: F.Index, inner: Scope): T.Expr =>
    F.hinted(
      F.casting(HOLE, ρ, proof),
      term(c.at("body", "term"), inner, F.withIndices(ρ, [HOLE], [n]), size - 3),
    );
  const own = indicesIn(τ);
  const assumed = namesWith(
    scope,
    (σ) => σ.tag === "equation" && own.some((m) => equal(m, σ.args[1])),
  );
  if (assumed.length > 0) {
    const [h, σ] = oneVariable(c, scope, assumed);
    if (σ.tag === "equation") return by(h, abstracted(τ, σ.args[1], HOLE), σ.args[0], scope);
  }
  const [ρ, m] = instance(c, scope, τ, HOLE);
  const isAny = namesWith(scope, isContinuation).length > 0 && c.chance("any equation", 75);
  const n = isAny
    ? randomIndex(c.at("index", "index"), numbersIn(scope).known)
    : F.previous(F.next(m));
  const proof = stated(c, "operand", scope, F.equation(n, m), 2);
  if (c.chance("careless", CARELESS)) return by(proof, ρ, n, scope);
  const [[h], inner] = declaring(c, scope, [F.equation(n, m)]);
  return T.letIn(h, proof, by(h, ρ, n, inner));
}

/** A term of any type, which gives a continuation its value. */
function throwing(c: Choices, scope: Scope, τ: F.Type, size: number): T.Expr {
  const [k, type] = oneVariable(c, scope, namesWith(scope, isContinuation));
  if (type.tag !== "implies" || !scope.hasControl) throw new GaveUp("nothing can be thrown");
  const φ = type.args[1];
  const value = term(c.at("operand", "term"), scope, φ, Math.min(size - 2, size >> 1));
  if (τ.tag === "bottom") return T.app(k, value);
  return T.app(constant(c, scope, F.typeOfThrow(φ, τ)), T.tuple(k, value));
}
