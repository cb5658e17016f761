/** Random expressions of ID with their hints. Throws `GaveUp` where no value has the type asked for. */
import { type Name, equal } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import { GaveUp } from "../../src/search/index.js";
import type { Choices } from "../../src/testing/index.js";
import {
  HOLE,
  ascribed,
  converts,
  indexNamed,
  normal,
  numeralFor,
  opening,
} from "../fd/indices.js";
import { oneOf } from "../fd/types.js";
import { number, numeral, oneName, someNames } from "../loop/programs.js";
import { blockOf, commands, bodyOf } from "./programs.js";
import {
  type Scope,
  declaring,
  isSpoilt,
  namesWith,
  openedIn,
  restrictedTo,
  typeIn,
} from "./scope.js";

export type Typed = readonly [L.Expr, F.Type];

export const isNumber = (τ: F.Type): τ is F.Nat => τ.tag === "nat of";
export const isClaim = (τ: F.Type): τ is F.Equation => τ.tag === "equation" && !equal(τ, F.top);

/** A variable or a numeral, and its index. */
export function someNumber(
  c: Choices,
  scope: Scope,
  isWanted = (_: F.Index): boolean => true,
): [L.Expr, F.Index] {
  const ys = namesWith(scope, (τ) => isNumber(τ) && isWanted(τ.args[0]));
  const y = ys.length > 0 && c.chance("variable", 65) ? oneName(c, "which", ys) : undefined;
  const τ = y && typeIn(scope, y);
  if (y && τ && isNumber(τ)) return [y, τ.args[0]];
  const q = numeral(c);
  return [q, q];
}

/** An expression that computes its type. */
export function expression(c: Choices, scope: Scope, size: number): Typed {
  const all = namesWith(scope, (τ) => !equal(τ, F.top));
  const claims = namesWith(scope, isClaim);
  const forms = [
    ["number", true, 10],
    ["variable", all.length > 0, 3],
    ["proof", true, 1],
    ["cast", claims.length > 0, 3],
    ["pair", size > 0, 1],
    ["pack", true, 2],
    ["procedure", size > 0, 5],
  ] as const;
  const possible = forms.flatMap(([form, is, weight]) => (is ? [[form, weight] as const] : []));
  switch (c.weighted("form", possible)) {
    case "number": {
      const [e, n] = someNumber(c, scope);
      return [e, F.nat(n)];
    }
    case "variable": {
      const y = oneName(c, "which", all);
      return [y, typeIn(scope, y)];
    }
    case "proof": {
      const [, n] = someNumber(c, scope);
      const τ = F.equation(F.plus(n, F.zero), normal(n));
      return [ascribed(L.star, τ), τ];
    }
    case "cast":
      return transported(c, scope, oneName(c, "which", claims));
    case "pair":
      return pair(c, scope, size);
    case "pack":
      return packed(c, scope, 1 + number(c, "more", [2, 1]));
    case "procedure":
      return procedure(c, scope, 1 + number(c, "more outputs", [4, 1]), size);
  }
}

export function pair(c: Choices, scope: Scope, size: number): Typed {
  const items = [0, 1].map((k) => expression(c.at(`item ${k}`, "expression"), scope, size >> 1));
  return [L.tuple(...items.map(([e]) => e)), F.product(...items.map(([, τ]) => τ))];
}

/** `∃j(nat(j))`, or `∃j(nat(j), (s(j) = j + 1))`. */
export function packed(c: Choices, scope: Scope, width: number): Typed {
  const [[j]] = opening(scope, [indexNamed("j")]);
  const proof = F.equation(F.next(j), F.plus(j, F.next(F.zero)));
  const τ = F.asType([F.nat(j), proof].slice(0, width), F.variables(j));
  return [ascribed(valueAt(c.at("packed"), scope, τ, 0), τ), τ];
}

/** What the equation `h` makes of a number, or else of another equation. */
function transported(c: Choices, scope: Scope, h: Name): Typed {
  const τ = typeIn(scope, h);
  const ys = isClaim(τ) ? namesWith(scope, (σ) => converts(σ, F.nat(τ.args[0]))) : [];
  if (!isClaim(τ) || ys.length === 0) return consequence(c, h, τ);
  return [F.hinted(F.casting(HOLE, F.nat(HOLE), h), oneName(c, "number", ys)), F.nat(τ.args[1])];
}

/** From `h : (n = m)`: its converse, or the equation with `s` or `p` around both sides. */
export function consequence(c: Choices, h: Name, τ: F.Type): Typed {
  if (τ.tag !== "equation") return [h, τ];
  const [n, m] = τ.args;
  const ρ = oneOf(c, "reasoning", [
    F.equation(HOLE, n),
    F.equation(F.next(n), F.next(HOLE)),
    F.equation(normal(F.previous(n)), F.previous(HOLE)),
  ]);
  return [F.hinted(F.casting(HOLE, ρ, h), L.star), F.withIndices(ρ, [HOLE], [m])];
}

const ADDED = [0, 1, 2];

/** `proc ∀n (in nat(n); out nat(n + k))` */
function adding(n: Name, k: number): F.ProcType {
  const result = normal(F.plus(n, numeralFor(k)));
  return I.procedureType(F.variables(n), [F.nat(n)], F.noVariables, [F.nat(result)]);
}

export const adderType = (c: Choices): F.ProcType =>
  adding(indexNamed("a"), oneOf(c, "added", ADDED));

/** An expression that has the type `τ` where that is its goal. */
export function valueAt(c: Choices, scope: Scope, τ: F.Type, size: number): L.Expr {
  if (isNumber(τ) && isSpoilt(c, scope)) return numeral(c);
  const fitting = namesWith(scope, (σ) => converts(σ, τ));
  if (fitting.length > 0 && c.chance("variable", 70)) return oneName(c, "which", fitting);
  const n = isNumber(τ) ? normal(τ.args[0]) : undefined;
  if (n?.kind === "int") return n;
  if (τ.tag === "equation" && equal(normal(τ.args[0]), normal(τ.args[1]))) return L.star;
  if (τ.tag === "exists") {
    const [ns, es] = valuesAt(c, scope, τ.args[0].args, τ.args[1].args, size);
    return F.hinted(F.packing(F.indices(...ns)), L.asExpr(es));
  }
  const made = τ.tag === "dependent proc" ? adder(c, scope, τ, size) : undefined;
  if (made === undefined && fitting.length === 0) throw new GaveUp("no value has that type");
  return made ?? oneName(c, "which", fitting);
}

/** Witnesses for `is`, and expressions that then have the types `τs`. */
export function valuesAt(
  c: Choices,
  scope: Scope,
  is: readonly Name[],
  τs: readonly F.Type[],
  size: number,
): [F.Index[], L.Expr[]] {
  const ns = is.map((_, k) => someNumber(c.at(`witness ${k}`), scope)[1]);
  const es = τs.map((τ, k) =>
    valueAt(c.at(`value ${k}`, "value"), scope, F.withIndices(τ, is, ns), size >> 1),
  );
  return [ns, es];
}

/** A procedure of the type `τ`, if that is an `adderType`. It may do anything before it adds. */
function adder(c: Choices, scope: Scope, τ: F.ProcType, size: number): L.Expr | undefined {
  const [[n], opened] = opening(scope, [indexNamed("n")]);
  const [y, z] = someNames(c, "parameter", 2);
  const added = ADDED.find((k) => equal(adding(n, k), τ));
  if (added === undefined) return undefined;
  const increments = Array.from({ length: added }, () => L.inc(z));
  const inner = declaring(
    declaring(restrictedTo(opened, []), [y], [F.nat(n)], false),
    [z],
    [F.top],
    true,
  );
  const first = size > 0 ? [blockOf(c, inner, ...bodyOf(c, inner, size))[0]] : [];
  const body = commands(...first, L.assign(L.names(z), y), ...increments);
  return F.hinted(F.outcome(adding(n, added)), L.procedure([y], [z], body));
}

/** A procedure over `∀n`, whose result types are read off its body. */
export function procedure(
  c: Choices,
  scope: Scope,
  outputs: number,
  size: number,
): readonly [L.Expr, F.ProcType] {
  const inputs = number(c, "inputs", [1, 6, 3]);
  const [is, opened] = opening(scope, inputs > 0 ? [indexNamed("n")] : []);
  const σs = [
    ...is.map((i) => F.nat(i)),
    ...(inputs > 1 ? [parameterType(c.at("second"), opened)] : []),
  ];
  const names = someNames(c, "parameter", inputs + outputs);
  const [ys, zs] = [names.slice(0, inputs), names.slice(inputs)];
  const entry = declaring(
    declaring(restrictedTo(opened, []), ys, σs, false),
    zs,
    zs.map(() => F.top),
    true,
  );

  const isCopied = inputs > 0 && c.chance("copies its input", 60);
  const start = isCopied ? declaring(entry, zs.slice(0, 1), σs, true) : entry;
  const [rest, after] = bodyOf(c, start, c.hint(isCopied ? 1 : 0, size));
  const body = isCopied ? L.andThen(L.assign(L.names(zs[0]), ys[0]), rest) : rest;
  const τs = zs.map((z) => {
    // An output that holds no number is the likeliest to be taken for one.
    const [σ, claim] = [typeIn(after, z), c.at(`type of ${z.text}`)];
    return isSpoilt(claim, scope, isNumber(σ) ? 1 : 6) ? F.nat(numeral(claim)) : σ;
  });
  const js = openedIn(F.components(...τs), entry, after);
  const τ = I.procedureType(F.variables(...is), σs, F.variables(...js), τs);
  return [F.hinted(F.outcome(τ), L.procedure(ys, zs, body)), τ];
}

function parameterType(c: Choices, scope: Scope): F.Type {
  const others = [...scope.variables.keys()];
  const isLikeOne = others.length > 0 && c.chance("like a variable", 45);
  return isLikeOne ? typeIn(scope, oneName(c, "which", others)) : adderType(c);
}
