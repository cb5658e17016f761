/**
 * Random well-formed states of LOOPω. It keeps track of types, so most are well typed; now and then
 * it is careless on purpose, and the rules decide. All binders share a few names, so they clash.
 */
import { type Name, equal, freeNames, integer, name } from "../../src/kernel/index.js";
import * as L from "../../src/languages/loop/index.js";
import type { Choices } from "../../src/testing/index.js";

export const NAMES = L.sorts.x.samples.map((text) => name(L.sorts.x, text));

/** The chance of a step that our rules would refuse. */
const CARELESS = 6;
const LARGEST_NUMERAL = 3;

interface Variable {
  readonly τ: L.Type;
  readonly isMutable: boolean;
}

type Scope = ReadonlyMap<Name, Variable>;
type Typed = readonly [L.Expr, L.Type];

const mutablesIn = (scope: Scope): Name[] =>
  [...scope].flatMap(([y, { isMutable }]) => (isMutable ? [y] : []));
const typeIn = (scope: Scope, y: Name): L.Type => scope.get(y)?.τ ?? L.unit;

function declaring(
  scope: Scope,
  ys: readonly Name[],
  τs: readonly L.Type[],
  isMutable: boolean,
): Scope {
  return new Map([...scope, ...ys.map((y, i) => [y, { τ: τs[i], isMutable }] as const)]);
}

export function oneName(c: Choices, what: string, names: readonly Name[] = NAMES): Name {
  return c.among(what, names, ({ text }) => text);
}

/** `count` different ones, or all if there are fewer. */
export function someNames(
  c: Choices,
  what: string,
  count: number,
  names: readonly Name[] = NAMES,
): Name[] {
  const chosen: Name[] = [];
  while (chosen.length < Math.min(count, names.length)) {
    chosen.push(
      oneName(
        c,
        `${what} ${chosen.length}`,
        names.filter((y) => !chosen.includes(y)),
      ),
    );
  }
  return chosen;
}

/** An index of `weights`. */
export function number(c: Choices, what: string, weights: readonly number[]): number {
  return c.among(what, [...weights.keys()], String, (n) => weights[n]);
}

export function numeral(c: Choices): L.Expr & { kind: "int" } {
  return integer(
    BigInt(
      number(
        c,
        "numeral",
        Array.from({ length: LARGEST_NUMERAL + 1 }, () => 1),
      ),
    ),
  );
}

export function randomState(c: Choices, size: number): L.State {
  const ys = NAMES.slice(0, 3).filter((y) => c.chance(y.text, 75));
  const values = ys.map((y) =>
    expression(c.at(`value of ${y.text}`, "expression"), new Map(), undefined, 3),
  );
  const scope = declaring(
    new Map(),
    ys,
    values.map(([, τ]) => τ),
    true,
  );
  const [s] = sequence(c.at("program", "sequence"), scope, size);
  return L.state(s, L.stores.of(ys.map((y, i) => [y, values[i][0]])));
}

function randomType(c: Choices, depth: number): L.Type {
  const some = (what: string, weights: number[]): L.Type[] =>
    Array.from({ length: number(c, what, weights) }, (_, i) =>
      randomType(c.at(`${what} ${i}`), depth - 1),
    );
  switch (
    c.weighted("type", [
      ["nat", 8],
      ["unit", 1],
      ["tuple", depth > 0 ? 1 : 0],
      ["proc", depth > 0 ? 4 : 0],
    ])
  ) {
    case "nat":
      return L.nat;
    case "unit":
      return L.unit;
    case "tuple":
      return L.tupleType(L.nat, randomType(c.at("second"), depth - 1));
    case "proc":
      return L.procedureType(some("in", [2, 5, 2]), some("out", [1, 6, 2]));
  }
}

function expression(c: Choices, scope: Scope, wanted: L.Type | undefined, size: number): Typed {
  const fitting = [...scope.keys()].filter(
    (y) => wanted === undefined || equal(typeIn(scope, y), wanted),
  );
  if (fitting.length > 0 && c.chance("variable", 55)) {
    const y = oneName(c, "which", fitting);
    return [y, typeIn(scope, y)];
  }
  const τ = wanted ?? randomType(c.at("type"), 2);
  switch (τ.tag) {
    case "nat":
      return [numeral(c), τ];
    case "unit":
      return [L.star, τ];
    case "tuple type":
      return [
        L.tuple(
          ...τ.args.map(
            (σ, i) => expression(c.at(`item ${i}`, "expression"), scope, σ, size >> 1)[0],
          ),
        ),
        τ,
      ];
    case "proc type": {
      const [ins, outs] = τ.args[0].args;
      return procedure(c, scope, ins.args, outs.args.length, wanted && outs.args, size);
    }
  }
}

/** With no types `wanted` for its outputs, they have whatever its body leaves in them. */
function procedure(
  c: Choices,
  scope: Scope,
  ins: readonly L.Type[],
  outputs: number,
  wanted: readonly L.Type[] | undefined,
  size: number,
): Typed {
  const names = someNames(c, "parameter", ins.length + outputs);
  const [ys, zs] = [names.slice(0, ins.length), names.slice(ins.length)];
  const constants = new Map([...scope].filter(([, { isMutable }]) => !isMutable));
  const inner = declaring(
    declaring(constants, ys, ins, false),
    zs,
    zs.map(() => L.unit),
    true,
  );
  const [body, after] = sequence(c.at("body", "sequence"), inner, c.hint(0, size));
  const outs = wanted ?? zs.map((z) => typeIn(after, z));
  return [
    L.procedure(ys, zs, endingIn(c, body, after, declaring(inner, zs, outs, true))),
    L.procedureType(ins, outs),
  ];
}

/** `s`, which leaves the types of `after`, followed by assignments that make them those of `wanted`. */
function endingIn(c: Choices, s: L.Sequence, after: Scope, wanted: Scope): L.Sequence {
  const wrong = mutablesIn(wanted).filter((y) => !equal(typeIn(after, y), typeIn(wanted, y)));
  if (wrong.length === 0) return s;
  const values = wrong.map(
    (y) => expression(c.at(`last ${y.text}`, "expression"), after, typeIn(wanted, y), 1)[0],
  );
  const append = (first: L.Sequence): L.Sequence => {
    if (first.tag === "then") return L.andThen(first.args[0], append(first.args[1]));
    const last = L.andThen(L.assign(L.names(...wrong), L.asExpr(values)), L.ε);
    return first.tag === "end"
      ? last
      : L.andThen(L.block(first, annotationOf(c.at("last"), first, after)), last);
  };
  return append(s);
}

function annotationOf(c: Choices, body: L.Sequence, scope: Scope): L.Annotation {
  const used = freeNames(body).filter((y) => scope.get(y)?.isMutable);
  const more = mutablesIn(scope).filter((y) => !used.includes(y) && c.chance(`with ${y.text}`, 15));
  return L.annotation(...more, ...used);
}

/** A sequence of about `size` commands, and the types that it leaves. */
function sequence(c: Choices, scope: Scope, size: number): [L.Sequence, Scope] {
  const more = size > 0 ? 1 : 0;
  const form = c.weighted("form", [
    ["end", 1 - more],
    ["command", 7 * more],
    ["var", 2 * more],
    ["cst", more],
  ]);
  if (form === "end") return [L.ε, scope];
  const share = c.hint(0, (size - 1) >> 1);
  const rest = (inner: Scope): [L.Sequence, Scope] =>
    sequence(c.at("rest", "sequence"), inner, size - 1 - (share >> 1));
  if (form === "command") {
    const [first, between] = command(c.at("command", "command"), scope, share + 1);
    const [s, after] = rest(between);
    return [L.andThen(first, s), after];
  }
  const y = oneName(c, "name");
  const [e, τ] = expression(c.at("value", "expression"), scope, undefined, share + 1);
  const [s, inner] = rest(declaring(scope, [y], [τ], form === "var"));
  const after = new Map(
    [...scope].map(([z, known]) => [z, z === y ? known : (inner.get(z) ?? known)]),
  );
  return [(form === "var" ? L.variable : L.cst)(y, e, s), after];
}

function command(c: Choices, scope: Scope, size: number): [L.Command, Scope] {
  const mutable = mutablesIn(scope);
  const counters = c.chance("careless", CARELESS)
    ? mutable
    : mutable.filter((y) => typeIn(scope, y).tag === "nat");
  const forms = [
    ["block", 2],
    ["assign", 6],
    ["assign both", 2],
    ["inc", 3],
    ["dec", 3],
    ["for", 5],
    ["call", 7],
  ] as const;
  const needs = {
    block: [],
    for: [],
    call: [],
    assign: [mutable, 1],
    "assign both": [mutable, 2],
    inc: [counters, 1],
    dec: [counters, 1],
  } as const;
  const form = c.weighted(
    "form",
    forms.filter(([it]) => (needs[it][0]?.length ?? 0) >= (needs[it][1] ?? 0)),
  );

  switch (form) {
    case "block": {
      const [s, after] = sequence(c.at("body", "sequence"), scope, c.hint(0, size));
      return [L.block(s, annotationOf(c, s, scope)), after];
    }
    case "assign":
    case "assign both": {
      const ys = someNames(c, "target", form === "assign" ? 1 : 2, mutable);
      const values = ys.map((y, i) =>
        expression(
          c.at(`value ${i}`, "expression"),
          scope,
          c.chance(`same type ${i}`, 40) ? typeIn(scope, y) : undefined,
          size,
        ),
      );
      return [
        L.assign(L.names(...ys), L.asExpr(values.map(([e]) => e))),
        declaring(
          scope,
          ys,
          values.map(([, τ]) => τ),
          true,
        ),
      ];
    }
    case "inc":
    case "dec":
      return [(form === "inc" ? L.inc : L.dec)(oneName(c, "target 0", counters)), scope];
    case "for": {
      const y = oneName(c, "name");
      const [bound] = expression(c.at("bound", "expression"), scope, L.nat, 1);
      const inner = declaring(scope, [y], [L.nat], false);
      const [s, after] = sequence(c.at("body", "sequence"), inner, c.hint(1, size));
      const body = c.chance("any types", 3 * CARELESS) ? s : endingIn(c, s, after, inner);
      return [L.forLoop(y, bound, body, annotationOf(c, body, inner)), scope];
    }
    case "call":
      return call(c, scope, size);
  }
}

function call(c: Choices, scope: Scope, size: number): [L.Command, Scope] {
  const mutable = mutablesIn(scope);
  const listsOf = (τ: L.Type): readonly (readonly L.Type[])[] =>
    τ.tag === "proc type" ? τ.args[0].args.map(({ args }) => args) : [];
  const callable = [...scope.keys()].filter(
    (y) => (listsOf(typeIn(scope, y)).at(1)?.length ?? Infinity) <= mutable.length,
  );
  const literal = (): Typed => {
    const ins = Array.from({ length: number(c, "inputs", [2, 5, 2]) }, (_, i) =>
      randomType(c.at(`type ${i}`), 1),
    );
    const outputs = Math.min(mutable.length, number(c, "outputs", [1, 6, 2]));
    return procedure(c.at("procedure"), scope, ins, outputs, undefined, size + 1);
  };
  const named =
    callable.length > 0 && c.chance("by name", 75) ? oneName(c, "which", callable) : undefined;
  const [p, τ] = named ? [named, typeIn(scope, named)] : literal();
  const [ins, outs] = listsOf(τ);
  const es = ins.map(
    (σ, i) => expression(c.at(`argument ${i}`, "expression"), scope, σ, size >> 1)[0],
  );
  const rs = someNames(c, "target", outs.length, mutable);
  return [L.call(p, L.argumentList(...es), L.names(...rs)), declaring(scope, rs, outs, true)];
}
