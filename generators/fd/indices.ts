/** The indices that random programs of FD and ID have, and the equations that they are typed under. */
import {
  type Int,
  type Name,
  type Term,
  freshNames,
  integer,
  name,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { conversion } from "../../src/languages/fd/tactics/conversion.js";

const [x, y, k] = ["x", "y", "k"].map((text) => name(F.sorts.i, text));

const symbol =
  (text: string) =>
  (...ns: F.Index[]): F.Index =>
    F.applied(name(F.sorts.f, text), F.indices(...ns));

/** `sub(x, y)` is what a loop of `y` turns of `dec` leaves of `x`. */
export const sub = symbol("sub");
/** `sel(k, x, y)` is `x` if `k` is 0, and otherwise `y`. */
export const sel = symbol("sel");

export const EQUATIONS = F.equations(
  F.definition(sub(x, F.zero), x),
  F.definition(sub(x, F.next(y)), F.previous(sub(x, y))),
  F.definition(sel(F.zero, x, y), x),
  F.definition(sel(F.next(k), x, y), y),
);

/** The index of a `cast`, which nothing else is called. */
export const HOLE = name(F.sorts.i, "h");

export const normal = (n: F.Index): F.Index => F.normalForm(EQUATIONS, n);
export const numeralFor = (value: number): Int => integer(BigInt(value));

export function converts(from: F.Type, to: F.Type): boolean {
  return from.tag === to.tag && Array.isArray(conversion(EQUATIONS, from, to));
}

export const indexNamed = (text: string): Name => name(F.sorts.i, text);

/** What a generator knows of the indices in scope. */
export interface Indexed {
  readonly taken: readonly Name[];
}

/** New index variables that are spelt like `own`, and the scope that has them. */
export function opening<S extends Indexed>(scope: S, own: readonly Name[]): [Name[], S] {
  const [is] = freshNames([own], scope.taken);
  return [is, { ...scope, taken: [...scope.taken, ...is] }];
}

export function ascribed<P extends Term>(phrase: P, τ: F.Type): F.Hinted<P> {
  return F.hinted(F.ascription(τ), phrase);
}
