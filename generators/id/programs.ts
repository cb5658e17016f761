/**
 * Random programs of ID with their hints, built forwards: each command says what types it leaves.
 * All binders share a few names, so they clash.
 */
import { type Name, equal, freeNames } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import { GaveUp } from "../../src/search/index.js";
import type { Choices } from "../../src/testing/index.js";
import { converts, indexNamed, opening } from "../fd/indices.js";
import { NAMES, number, numeral, oneName, someNames } from "../loop/programs.js";
import {
  adderType,
  consequence,
  expression,
  isClaim,
  isNumber,
  packed,
  pair,
  procedure,
  valueAt,
  valuesAt,
} from "./expressions.js";
import { loop } from "./loops.js";
import {
  type Scope,
  contextOf,
  declaring,
  mutablesIn,
  namesWith,
  openedIn,
  restrictedTo,
  targetsIn,
  typeIn,
} from "./scope.js";

/** Bodies nest no deeper. */
const DEEPEST = 3;

/** A command, and the scope after it. */
export type Made = readonly [L.Command, Scope];

export function commands(...cs: L.Command[]): L.Sequence {
  return cs.reduceRight<L.Sequence>((rest, c) => L.andThen(c, rest), L.ε);
}

/** A sequence of about `size` commands, and the scope after it. */
export function sequence(c: Choices, scope: Scope, size: number): [L.Sequence, Scope] {
  const more = size > 0 ? 1 : 0;
  const form = c.weighted("form", [
    ["end", 1 - more],
    ["command", 9 * more],
    ["var", size > 1 ? 2 : 0],
    ["cst", size > 1 ? 2 : 0],
  ]);
  if (form === "end") return [L.ε, scope];
  const share = c.hint(0, size - 1);
  const rest = (inner: Scope): [L.Sequence, Scope] =>
    sequence(c.at("rest", "sequence"), inner, size - 1 - (share >> 1));
  if (form === "command") {
    const [first, between] = command(c.at("command", "command"), scope, share);
    const [s, after] = rest(between);
    return [L.andThen(first, s), after];
  }
  const y = oneName(c, "name");
  const [e, τ] = expression(c.at("value", "expression"), scope, share);
  const [s, inner] = rest(declaring(scope, [y], [τ], form === "var"));
  const variables = new Map(
    [...scope.variables].map(([z, own]) => [z, z === y ? own : (inner.variables.get(z) ?? own)]),
  );
  return [(form === "var" ? L.variable : L.cst)(y, e, s), { ...inner, variables }];
}

/** The sequence within a block, loop or procedure. */
export function bodyOf(c: Choices, scope: Scope, size: number): [L.Sequence, Scope] {
  return sequence(c.at("body", "sequence"), { ...scope, depth: scope.depth + 1 }, size);
}

const isLabel = (τ: F.Type): boolean =>
  τ.tag === "dependent proc" && equal(τ, I.not(τ.args[1].args.at(0) ?? F.top));

function command(c: Choices, scope: Scope, size: number): Made {
  const targets = targetsIn(scope);
  const counters = targets.filter((y) => isNumber(typeIn(scope, y)));
  const claims = namesWith(scope, (τ, isMutable) => isMutable && isClaim(τ));
  const labels = namesWith(scope, isLabel);
  const big = size > 0 ? 1 : 0;
  const mayNest = scope.depth < DEEPEST;
  const forms = [
    ["block", true, 1],
    ["assign", targets.length > 0, 4],
    ["unpack", targets.length > 0, 2],
    ["inc", counters.length > 0, 5],
    ["dec", counters.length > 0, 3],
    ["reason", claims.length > 0, 5],
    ["for", mayNest, 3 + 5 * big],
    [
      "call",
      targets.length > 0 && (mayNest || callableIn(scope).length > 0),
      2 + 3 * big + (callableIn(scope).length > 0 ? 10 : 0),
    ],
    ["label", scope.hasControl && mayNest, labels.length > 0 ? 2 * big : 5 + 7 * big],
    ["jump", labels.length > 0, 16],
  ] as const;
  const possible = forms.flatMap(([form, is, weight]) => (is ? [[form, weight] as const] : []));
  const form = c.weighted("form", possible);
  const setting = (y: Name, set: L.Command, τ: F.Type): Made => [
    set,
    declaring(scope, [y], [τ], true),
  ];
  switch (form) {
    case "block":
      return blockOf(c, scope, ...bodyOf(c, scope, mayNest ? size + 1 : 0));
    case "assign":
    case "reason": {
      const y = oneName(c, "target 0", form === "assign" ? targets : claims);
      const value = c.at("value", "expression");
      const [e, τ] =
        form === "assign"
          ? expression(value, scope, size)
          : consequence(value, y, typeIn(scope, y));
      return setting(y, L.assign(L.names(y), e), τ);
    }
    case "inc":
    case "dec": {
      const y = oneName(c, "target 0", counters);
      const [τ, change] = [typeIn(scope, y), form === "inc" ? F.next : F.previous];
      return setting(y, L[form](y), isNumber(τ) ? F.nat(change(τ.args[0])) : τ);
    }
    case "unpack":
      return unpack(c, scope, size);
    case "for":
      return loop(c, scope, size);
    case "call":
      return call(c, scope, size);
    case "label":
      return label(c, scope, size);
    case "jump":
      return jump(c, scope, oneName(c, "which", labels), size);
  }
}

export function annotationOf(c: Choices, body: L.Sequence, scope: Scope): Name[] {
  const used = freeNames(body).filter((y) => scope.variables.get(y)?.isMutable);
  const more = mutablesIn(scope).filter((y) => !used.includes(y) && c.chance(`with ${y.text}`, 15));
  return [...more, ...used];
}

/** `first`, which leaves `ys` with the types `τs` for some `own`, and the scope that names those indices. */
function leaving(
  first: L.Command,
  scope: Scope,
  ys: readonly Name[],
  own: readonly Name[],
  τs: readonly F.Type[],
): Made {
  const [js, opened] = opening(scope, own);
  const after = declaring(
    opened,
    ys,
    τs.map((τ) => F.withIndices(τ, own, js)),
    true,
  );
  return [js.length > 0 ? F.hinted(F.naming(F.variables(...js)), first) : first, after];
}

/** `s`, which leads from `before` to `after`, as a block. */
export function blockOf(c: Choices, before: Scope, s: L.Sequence, after: Scope): Made {
  const A = annotationOf(c.at("annotation"), s, before);
  const Ω = contextOf(after, A);
  const js = openedIn(Ω, before, after);
  const block = F.hinted(F.outcome(I.post(F.variables(...js), Ω)), L.block(s, L.annotation(...A)));
  return leaving(
    block,
    before,
    A,
    js,
    A.map((y) => typeIn(after, y)),
  );
}

/** `s`, and then `last`, which sees none of its declarations. */
export function followedBy(
  c: Choices,
  before: Scope,
  [s, after]: readonly [L.Sequence, Scope],
  last: (scope: Scope) => readonly L.Command[],
): L.Sequence {
  const firsts: L.Command[] = [];
  let rest = s;
  for (; rest.tag === "then"; rest = rest.args[1]) firsts.push(rest.args[0]);
  if (rest.tag === "end") return commands(...firsts, ...last(after));
  const [block, between] = blockOf(c, before, s, after);
  const lasts = last(between);
  return lasts.length === 0 ? s : commands(block, ...lasts);
}

function unpack(c: Choices, scope: Scope, size: number): Made {
  const targets = targetsIn(scope);
  const fits = (τ: F.Type): boolean =>
    τ.tag === "exists" && τ.args[1].args.length <= targets.length;
  const [held, value] = [namesWith(scope, fits), c.at("value", "expression")];
  const source = held.length > 0 ? oneName(c, "which", held) : undefined;
  const width = Math.min(targets.length, 1 + number(c, "more", [1, 2]));
  const made = (): readonly [L.Expr, F.Type] =>
    width === 2 && c.chance("plain", 50) ? pair(value, scope, size) : packed(value, scope, width);
  const [e, τ] = source ? [source, typeIn(scope, source)] : made();
  if (τ.tag !== "exists") throw new GaveUp("nothing can be unpacked");
  const ys = someNames(c, "target", τ.args[1].args.length, targets);
  return leaving(L.assign(L.names(...ys), e), scope, ys, τ.args[0].args, τ.args[1].args);
}

function callableIn(scope: Scope): Name[] {
  const room = targetsIn(scope).length;
  return namesWith(
    scope,
    (τ) => τ.tag === "dependent proc" && !isLabel(τ) && τ.args[2].args[1].args.length <= room,
  );
}

function call(c: Choices, scope: Scope, size: number): Made {
  const [targets, callable] = [targetsIn(scope), callableIn(scope)];
  const named =
    callable.length > 0 && (scope.depth >= DEEPEST || c.chance("by name", 85))
      ? oneName(c, "which", callable)
      : undefined;
  const outputs = Math.min(targets.length, 1 + number(c, "more outputs", [4, 1]));
  const [p, τ] = named
    ? [named, typeIn(scope, named)]
    : procedure(c.at("procedure"), scope, outputs, size + 1);
  if (τ.tag !== "dependent proc") throw new GaveUp("nothing can be called");
  const [{ args: is }, { args: σs }, results] = τ.args;
  const [ns, es] = valuesAt(c, scope, is, σs, size);
  const [{ args: js }, { args: τs }] = F.withIndices(results, is, ns).args;
  const rs = someNames(c, "target", τs.length, targets);
  const plain = L.call(p, L.argumentList(...es), L.names(...rs));
  return leaving(F.hinted(F.witnessing(F.indices(...ns)), plain), scope, rs, js, τs);
}

/** Each exit leaves a variable with one numeral, with any number, or with a procedure, which may jump back in. */
function label(c: Choices, scope: Scope, size: number): Made {
  const A = someNames(c, "target", number(c, "targets", [1, 8, 4]), targetsIn(scope));
  const k = oneName(
    c,
    "name",
    NAMES.filter((y) => !A.includes(y)),
  );
  const [[j], opened] = opening(scope, [indexNamed("j")]);
  const τs = A.map((y, n) => {
    const exit = c.at(`exit of ${y.text}`);
    const form = exit.weighted("form", [
      ["numeral", 5],
      ["any", n === 0 ? 3 : 0],
      ["procedure", 2],
    ]);
    return form === "procedure"
      ? adderType(exit)
      : F.nat(form === "any" && n === 0 ? j : numeral(exit));
  });
  const js = τs.some((τ) => equal(τ, F.nat(j))) ? [j] : [];
  const inner = declaring(
    restrictedTo(opened, A),
    [k],
    [I.not(F.asType(τs, F.variables(...js)))],
    false,
  );

  const body = followedBy(c, inner, bodyOf(c, inner, size + 1), (end) =>
    A.flatMap((y, n) => {
      const isAny = equal(τs[n], F.nat(j));
      if (isAny ? isNumber(typeIn(end, y)) : converts(typeIn(end, y), τs[n])) return [];
      const last = c.at(`last ${y.text}`, "value");
      // The assignments before this one have changed what the mutable variables hold.
      const known = restrictedTo(end, []);
      return [L.assign(L.names(y), isAny ? numeral(last) : valueAt(last, known, τs[n], size + 1))];
    }),
  );
  const Θ = I.post(F.variables(...js), I.contexts.of(A.map((y, n) => [y, τs[n]])));
  return leaving(
    F.hinted(F.outcome(Θ), L.label(k, L.block(body, L.annotation(...A)))),
    scope,
    A,
    js,
    τs,
  );
}

/** What follows a jump is never run, so its variables may be said to hold anything. */
function jump(c: Choices, scope: Scope, k: Name, size: number): Made {
  const τ = typeIn(scope, k);
  const φ = τ.tag === "dependent proc" ? τ.args[1].args[0] : τ;
  const [js, τs] =
    φ.tag === "exists" ? [φ.args[0].args, φ.args[1].args] : [[], equal(φ, F.top) ? [] : [φ]];
  const [, es] = valuesAt(c, scope, js, τs, size);
  const A = someNames(c, "target", number(c, "targets", [2, 3, 1]), targetsIn(scope));
  const claimed = A.map((y) =>
    c.chance(`changes ${y.text}`, 40) ? F.nat(numeral(c.at(y.text))) : typeIn(scope, y),
  );
  const after = declaring(scope, A, claimed, true);
  const plain = L.jump(k, L.argumentList(...es), L.annotation(...A));
  return [F.hinted(F.outcome(I.exactly(contextOf(after, A))), plain), after];
}
