/** Random loops. The body is made with a new index for each number, and an invariant is read off it. */
import { type Name, equal, freeNames, freshName } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import type { Choices } from "../../src/testing/index.js";
import { indexNamed, normal, numeralFor, opening, sel, sub } from "../fd/indices.js";
import { NAMES, oneName } from "../loop/programs.js";
import { isNumber, someNumber } from "./expressions.js";
import { type Made, annotationOf, followedBy, bodyOf } from "./programs.js";
import { type Scope, declaring, isSpoilt, targetsIn, typeIn } from "./scope.js";

const MOST_TURNS = 3n;
const STRIDES = [2, 3, 4];

function isSmall(n: F.Index): boolean {
  const value = normal(n);
  return value.kind !== "int" || value.value <= MOST_TURNS;
}

/**
 * The index, after `i` turns, of a number that starts at `b` and that a turn takes from `u` to `r`.
 * `locals` are the indices that mean nothing outside that turn.
 */
function solved(
  b: F.Index,
  u: Name,
  r: F.Index,
  i: Name,
  locals: readonly Name[],
): F.Index | undefined {
  const gives = (n: F.Index): boolean => equal(normal(r), normal(n));
  if (gives(u)) return b;
  if (gives(F.next(u))) return F.plus(b, i);
  if (gives(F.previous(u))) return sub(b, i);
  const stride = STRIDES.map(numeralFor).find((k) => gives(F.plus(u, k)));
  if (stride) return F.plus(b, F.times(stride, i));
  if (freeNames(r).some((j) => locals.includes(j))) return undefined;
  return sel(i, b, F.withIndices(r, [i], [F.previous(i)]));
}

export function loop(c: Choices, scope: Scope, size: number): Made {
  const y = oneName(c, "name");
  const [bound, n] = someNumber(c.at("bound"), scope, isSmall);
  const counters = targetsIn(scope).flatMap((z) => {
    const τ = typeIn(scope, z);
    return z !== y && isNumber(τ) ? [{ z, b: τ.args[0] }] : [];
  });
  const zs = counters.map(({ z }) => z);
  const [[i, ...us], opened] = opening(scope, ["i", ...zs.map(() => "u")].map(indexNamed));
  const inner = declaring(
    declaring(
      opened,
      zs,
      us.map((u) => F.nat(u)),
      true,
    ),
    [y],
    [F.nat(i)],
    false,
  );
  const made = bodyOf(c, inner, c.hint(1, Math.max(1, size)));
  const [s, after] = made;
  const A = annotationOf(c, s, inner);

  const locals = after.taken.filter((j) => j !== i && !scope.taken.includes(j));
  const found = counters.map(({ z, b }, k) => {
    const [τ, entry] = [typeIn(after, z), c.at(`entry of ${z.text}`)];
    const start = A.includes(z) && isSpoilt(entry, scope, 4) ? F.next(b) : b;
    return isNumber(τ) ? solved(start, us[k], τ.args[0], i, locals) : undefined;
  });
  const invariants = found.map((it, k) => it ?? counters[k].b);

  // A variable that follows no pattern is put back as it was.
  const restored = A.filter((z) =>
    zs.includes(z) ? !found[zs.indexOf(z)] : !equal(typeIn(after, z), typeIn(inner, z)),
  );
  const copyOf = (z: Name): Name => freshName(z, [...NAMES, z]);
  const body = restored.reduce(
    (rest, z) => L.cst(copyOf(z), z, rest),
    followedBy(c, inner, made, () => restored.map((z) => L.assign(L.names(z), copyOf(z)))),
  );
  const Σ = I.contexts.of(
    zs.flatMap((z, k) => (A.includes(z) ? [[z, F.nat(invariants[k])] as const] : [])),
  );
  const whole = L.forLoop(y, bound, F.withIndices(body, us, invariants), L.annotation(...A));
  const last = invariants.map((it) => F.nat(F.withIndices(it, [i], [n])));
  return [F.hinted(F.invariant(i, Σ), whole), declaring(scope, zs, last, true)];
}
