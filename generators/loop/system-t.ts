/** Inputs for the theorems of System T. Terms are made for a type, and the rules then decide. */
import { type Name, equal, hole, inhabits } from "../../src/kernel/index.js";
import * as T from "../../src/languages/system-t/index.js";
import { type AnyInput, BuiltInputs, type Choices, type Reader } from "../../src/testing/index.js";
import { found } from "../searching.js";
import { NAMES, number, numeral, oneName, someNames } from "./programs.js";

/** The chance that a part is made for some other type than our rules would ask. */
const CARELESS = 2;
const FUEL = 3000;

type Scope = ReadonlyMap<Name, T.Type>;

function randomType(c: Choices, depth: number): T.Type {
  const part = (what: string): T.Type => randomType(c.at(what, "type"), depth - 1);
  const deep = depth > 0 ? 1 : 0;
  switch (
    c.weighted("type", [
      ["nat", 6],
      ["unit", 1],
      ["product", 2 * deep],
      ["arrow", 2 * deep],
    ])
  ) {
    case "nat":
      return T.nat;
    case "unit":
      return T.unit;
    case "product":
      return T.product(
        ...Array.from({ length: 2 + number(c, "more", [4, 1]) }, (_, i) => part(`factor ${i}`)),
      );
    case "arrow":
      return T.arrow(part("from"), part("to"));
  }
}

/** A pattern for `σ`, and `scope` with its names. */
function pattern(c: Choices, scope: Scope, σ: T.Type): [T.Pattern, Scope] {
  const factors = σ.tag === "product" || σ.tag === "unit" ? σ.args : undefined;
  const σs = factors && c.chance("tuple pattern", 70) ? factors : [σ];
  const xs = someNames(c, "name", σs.length);
  return [T.asPattern(xs), new Map([...scope, ...xs.map((x, i) => [x, σs[i]] as const)])];
}

function term(c: Choices, scope: Scope, wanted: T.Type, size: number): T.Expr {
  const τ = c.chance("careless", CARELESS) ? randomType(c.at("other type", "type"), 1) : wanted;
  const part = (what: string, σ: T.Type, share: number, inner = scope): T.Expr =>
    term(c.at(what, "term"), inner, σ, share);
  const variables = [...scope].flatMap(([x, σ]) => (equal(σ, τ) ? [x] : []));
  const big = size > 2 ? 1 : 0;
  const forms = [
    ["value", size > 6 && τ.tag === "nat" ? 0 : 2],
    ["variable", 6 * (1 - big)],
    ["app", 3 * big],
    ["let", 3 * big],
    ["rec", 2 * big],
    ["S", 1],
    ["pred", 2],
  ] as const;
  const isPossible = (form: string): boolean =>
    form === "variable"
      ? variables.length > 0
      : !["S", "pred"].includes(form) || (τ.tag === "nat" && size > 0);
  const half = c.hint(1, Math.max(1, size - 1));

  switch (
    c.weighted(
      "form",
      forms.filter(([form]) => isPossible(form)),
    )
  ) {
    case "variable":
      return oneName(c, "which", variables);
    case "S":
      return T.S(part("operand", T.nat, size - 1));
    case "pred":
      return T.pred(part("operand", T.nat, size - 1));
    case "app": {
      const σ = randomType(c.at("type", "type"), 1);
      return T.app(part("function", T.arrow(σ, τ), half), part("operand", σ, size - half - 1));
    }
    case "let": {
      const σ = randomType(c.at("type", "type"), 2);
      const [p, inner] = pattern(c, scope, σ);
      return T.letIn(
        p,
        part("operand", σ, half >> 1),
        part("body", τ, size - (half >> 1) - 1, inner),
      );
    }
    case "rec": {
      const x = oneName(c, "index");
      const [p, inner] = pattern(c, new Map(scope).set(x, T.nat), τ);
      const σ = c.chance("any step", 5 * CARELESS) ? randomType(c.at("type", "type"), 1) : τ;
      const step = T.abs(x, T.abs(p, part("body", σ, size >> 1, inner)));
      return T.rec(part("bound", T.nat, size >> 3), part("operand", τ, size >> 2), step);
    }
    case "value": {
      if (τ.tag === "nat") return numeral(c);
      if (τ.tag !== "arrow") {
        return T.tuple(
          ...τ.args.map((σ, i) => part(`item ${i}`, σ, Math.floor(size / τ.args.length))),
        );
      }
      const [p, inner] = pattern(c, scope, τ.args[0]);
      return T.abs(p, part("body", τ.args[1], size - 1, inner));
    }
  }
}

function randomTerm(c: Choices, scope: Scope): T.Expr {
  return term(c.at("term", "term"), scope, randomType(c.at("type", "type"), 1), c.hint(6, 24));
}

export interface TypedTerm extends AnyInput {
  readonly given: readonly [T.Typing];
}

const typingOf = (t: T.Expr): T.Types => T.types(T.contexts.empty, t, hole(T.sorts.τ));

export function typedTerms(language: T.SystemT): BuiltInputs<TypedTerm> {
  return new BuiltInputs((c) => {
    const t = randomTerm(c, new Map());
    const typing = found(language, typingOf(t), FUEL);
    return typing && { chosen: {}, programs: [t], given: [typing] };
  });
}

/** A term, which may be open or ill typed, and a step of it. */
export function stepping(
  language: T.SystemT,
): BuiltInputs<AnyInput & { given: readonly [T.Step] }> {
  return new BuiltInputs((c) => {
    const t = randomTerm(c, new Map(c.chance("open", 40) ? [[NAMES[0], T.nat]] : []));
    const step = found(language, T.steps(t, hole(T.sorts.t)), FUEL);
    return step && { chosen: {}, programs: [t], given: [step] };
  });
}

export const typedTermOf: Reader<TypedTerm> = {
  takes: "a closed term or `⊢ t : τ`",
  read(subject, { find }) {
    const [Γ, t, τ] =
      subject.kind === "node" && subject.operator === T.types
        ? subject.args
        : [T.contexts.empty, subject, subject];
    if (!equal(Γ, T.contexts.empty) || !inhabits(t, T.sorts.t)) return undefined;
    const goal = inhabits(τ, T.sorts.τ) ? T.types(T.contexts.empty, t, τ) : typingOf(t);
    return { chosen: {}, programs: [t], given: [find(T.systemT, goal)] };
  },
};
