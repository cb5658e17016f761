/** The short ways to write the types and commands of ID, and its hints. */
import {
  type Name,
  type Node,
  type Sort,
  type Term,
  collection,
  equal,
  operator,
  terms,
} from "../../kernel/index.js";
import { type Sugar, sugar } from "../../notation/index.js";
import { hinted, invariant, naming, outcome, witnessing } from "../fd/hints.js";
import { type Indices, type Variables, noVariables, times } from "../fd/indices.js";
import { PRODUCT, valueHints } from "../fd/shared-notation.js";
import {
  type Components,
  type Outputs,
  type Type,
  components,
  exists,
  product,
} from "../fd/types.js";
import { lacking } from "../loop/sugar.js";
import * as L from "../loop/syntax.js";
import { type Entry, keysOf, valuesOf } from "../shared/maps.js";
import * as I from "./syntax.js";

const { e, E, b, c, x, X, A, i, n, N, I: Is, τ, T, O, Γ, Θ, Ψ } = I.sorts;
const NO_TYPES = components();

function negated(term: Term): readonly Term[] | undefined {
  const parts = lacking(I.procType, 0)(term);
  if (parts === undefined) return undefined;
  const [ins, outs] = parts;
  const isUnary = ins.kind === "node" && ins.args.length === 1;
  return isUnary && equal(outs, I.not(product()).args[2]) ? ins.args : undefined;
}

export const typeSugars: readonly Sugar[] = [
  sugar(n, "#1 * #2", { level: PRODUCT, groups: "left", sorts: [n, n], expand: times }),
  sugar(τ, "¬#1", { sorts: [τ], expand: I.not, contract: negated }),
  sugar(τ, "proc (#1)", {
    sorts: [O],
    expand: (outs: Outputs) => I.procType(noVariables, NO_TYPES, outs),
    contract: lacking(I.procType, 0, 1),
  }),
  sugar(τ, "proc (in #1; #2)", {
    sorts: [T, O],
    expand: (ins: Components, outs: Outputs) => I.procType(noVariables, ins, outs),
    contract: lacking(I.procType, 0),
  }),
  sugar(τ, "proc ∀#1 (#2)", {
    sorts: [Is, O],
    expand: (is: Variables, outs: Outputs) => I.procType(is, NO_TYPES, outs),
    contract: lacking(I.procType, 1),
  }),
  sugar(O, "out #1", {
    sorts: [I.someTypes],
    expand: (outs: Components) => I.outputs(noVariables, outs),
    contract: lacking(I.outputs, 0),
  }),
  sugar(τ, "(#1)", {
    sorts: [{ ...T, hasLength: (length) => length > 1 }],
    expand: (items: Components) => product(...items.args),
    contract: lacking(exists, 0),
  }),
  sugar(Θ, "#1", { sorts: [Γ], expand: I.exactly, contract: lacking(I.post, 0) }),
];

/** What the parser puts where a triple does not say how its variables end. It is told by identity. */
export const UNCHANGED = I.contexts.of([]);

export const tripleSugars: readonly Sugar[] = [
  sugar(Ψ, "{#1} ▷ #2", {
    sorts: [τ, Γ],
    expand: (ψ: Type, Ω: I.Context) => I.ensures(noVariables, ψ, Ω),
    contract: lacking(I.ensures, 0),
  }),
  sugar(Ψ, "{#1}", { sorts: [τ], expand: (ψ: Type) => I.ensures(noVariables, ψ, UNCHANGED) }),
];

export const jumpSugars: readonly Sugar[] = [
  sugar(c, "jump(#1)#2", {
    sorts: [e, A],
    expand: (k: L.Expr, written: L.Annotation) => L.jump(k, L.argumentList(), written),
    contract: lacking(L.jump, 1),
  }),
  sugar(c, "jump(#1)", {
    sorts: [e],
    expand: (k: L.Expr) => L.jump(k, L.argumentList(), L.annotation()),
  }),
  sugar(c, "jump(#1, #2)", {
    sorts: [e, E],
    expand: (k: L.Expr, es: L.Arguments) => L.jump(k, es, L.annotation()),
  }),
];

// The header of a procedure that is given its whole type.

type Typed = Node<"typed names", readonly Entry<Name, Type>[]>;
const typed = operator<Typed>("typed names");
export const typedNames = collection("y : τ, …", "a name and its type", typed, I.contexts.entries);
const someTypedNames = { ...typedNames, hasLength: (length: number) => length > 0 };

/** `prefix #1`, or nothing at all. */
function optional<T extends Term>(
  noun: string,
  template: string,
  of: Sort<T>,
  none: T,
): [Sort<T>, Sugar[]] {
  const sort = terms<T>(noun, noun, () => []);
  const given = sugar(sort, template, { sorts: [of], expand: (it: T) => it });
  return [sort, [given, sugar(sort, "", { sorts: [], expand: () => none })]];
}

const [universals, universalSugars] = optional("`∀`", "∀#1", Is, noVariables);
const [existentials, existentialSugars] = optional("`∃`", "∃#1", Is, noVariables);
const [inputs, inputSugars] = optional("`in`", "in #1;", typedNames, typed());

function typedProcedure(
  is: Variables,
  ins: Typed,
  js: Variables,
  outs: Typed,
  body: L.Block,
): L.Expr {
  const parameters = L.parameters(L.names(...keysOf(ins)), L.names(...keysOf(outs)));
  return hinted(
    outcome(I.procedureType(is, valuesOf(ins), js, valuesOf(outs))),
    L.proc(parameters, body),
  );
}

function witnessedCall(
  p: L.Expr,
  ns: Indices,
  ins: L.Arguments,
  outs: L.Names,
  globals?: L.Annotation,
): L.Command {
  const zs = globals?.args ?? [];
  return hinted(
    witnessing(ns),
    L.call(p, L.argumentList(...ins.args, ...zs), L.names(...outs.args, ...zs)),
  );
}

export const hintSugars = [
  ...valueHints(e, I.grammar.tuples, τ),
  ...[universalSugars, existentialSugars, inputSugars].flat(),
  sugar(e, "proc #1 (#2 #3 out #4) #5", {
    sorts: [universals, inputs, existentials, someTypedNames, b],
    expand: typedProcedure,
  }),
  sugar(c, "for #1 := 0 until #2 @[#3. #4] #5", {
    sorts: [x, e, i, Γ, b],
    expand: (y: Name, bound: L.Expr, turn: Name, Σ: I.Context, body: L.Block) =>
      hinted(invariant(turn, Σ), L.forLoop(y, bound, ...body.args)),
  }),
  sugar<L.Command, [L.Expr, Indices, L.Arguments, L.Names]>(c, "#1@[#2](#3; #4)", {
    sorts: [e, N, E, X],
    expand: witnessedCall,
  }),
  sugar<L.Command, [L.Expr, Indices, L.Arguments, L.Names, L.Annotation]>(c, "#1@[#2](#3; #4)#5", {
    sorts: [e, N, E, X, A],
    expand: witnessedCall,
  }),
  sugar(c, "#1 @[#2]", {
    sorts: [c, Θ],
    expand: (command: L.Command, result: I.Post) => hinted(outcome(result), command),
  }),
  sugar(c, "#1 as #2", {
    sorts: [c, Is],
    expand: (command: L.Command, js: Variables) => hinted(naming(js), command),
  }),
];
