/** Random types of FD, each of which has a term. */
import {
  type Name,
  type Term,
  equal,
  freeIn,
  inhabits,
  mapArgs,
  subterms,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import type { Choices } from "../../src/testing/index.js";
import { number, numeral } from "../loop/programs.js";
import { type Indexed, indexNamed, normal, opening, sub } from "./indices.js";

/** `known` has the indices of the numbers that a term can get at. */
export interface Numbers extends Indexed {
  readonly known: readonly F.Index[];
}

export function oneOf<T>(c: Choices, what: string, items: readonly T[]): T {
  return items[
    number(
      c,
      what,
      items.map(() => 1),
    )
  ];
}

export function randomIndex(c: Choices, known: readonly F.Index[], depth = 1): F.Index {
  const deep = depth > 0 ? 1 : 0;
  const part = (what: string): F.Index => randomIndex(c.at(what, "index"), known, depth - 1);
  const form = c.weighted("index", [
    ["numeral", 4],
    ["known", known.length > 0 ? 8 : 0],
    ["s", 2 * deep],
    ["p", deep],
    ["+", 2 * deep],
    ["sub", deep],
  ]);
  switch (form) {
    case "numeral":
      return numeral(c);
    case "known":
      return known.length > 0 ? oneOf(c, "which", known.toReversed()) : F.zero;
    case "s":
      return F.next(part("left"));
    case "p":
      return F.previous(part("left"));
    case "+":
      return F.plus(part("left"), part("right"));
    case "sub":
      return sub(part("left"), part("right"));
  }
}

/** With `isData`, its values are made of numerals and tuples. */
export function randomType(c: Choices, scope: Numbers, depth: number, isData = false): F.Type {
  const part = (what: string, inner = scope): F.Type =>
    randomType(c.at(what, "type"), inner, depth - 1, isData);
  const binding = (text: string): [Name, Numbers] => {
    const [[i], inner] = opening(scope, [indexNamed(text)]);
    return [i, { ...inner, known: [...scope.known, i] }];
  };
  const deep = depth > 0 ? 1 : 0;
  const higher = isData ? 0 : deep;
  const form = c.weighted("type", [
    ["nat", 8],
    ["equation", 1],
    ["product", 2 * deep],
    ["exists", 3 * deep],
    ["arrow", higher],
    ["forall", 4 * higher],
  ]);
  switch (form) {
    case "nat":
      return F.nat(randomIndex(c.at("index", "index"), scope.known));
    case "equation": {
      const n = randomIndex(c.at("index", "index"), scope.known);
      return c.chance("not ⊤", 60) ? F.equation(n, normal(n)) : F.top;
    }
    case "product":
      return F.product(part("first"), part("second"));
    case "exists": {
      const [j, inner] = binding("j");
      const others = c.chance("pair", 50) ? [part("second", inner)] : [];
      return F.asType([F.nat(j), ...others], F.variables(j));
    }
    case "arrow":
      return F.arrow(part("first"), part("second"));
    case "forall": {
      const [n, inner] = binding("n");
      const others = c.chance("pair", 25) ? [part("first", inner)] : [];
      return F.forall(F.variables(n), F.asType([F.nat(n), ...others]), part("second", inner));
    }
  }
}

/** The indices that occur in `τ`, but for those that mention what it binds. */
export function indicesIn(τ: F.Type): F.Index[] {
  const free = freeIn(F.sorts.i, τ);
  return subterms(τ).filter(
    (it): it is F.Index =>
      inhabits(it, F.sorts.n) && freeIn(F.sorts.i, it).every((i) => free.includes(i)),
  );
}

/** A `ρ` with `ρ[m/i] = τ`. Its equations are left alone, so that they stay true. */
export function abstracted(τ: F.Type, m: F.Index, i: Name): F.Type;
export function abstracted(part: Term, m: F.Index, i: Name): Term {
  const within = (it: Term): Term => {
    if (equal(it, m)) return i;
    return it.kind === "node" && it.operator !== F.equation ? mapArgs(it, within) : it;
  };
  return within(part);
}
