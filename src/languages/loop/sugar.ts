/** The short ways to write LOOPω. Those with a `contract` are how it prints. */
import {
  type Name,
  type Node,
  type Operator,
  type Sort,
  type Term,
  freeNames,
  freshNames,
  node,
} from "../../kernel/index.js";
import { type Sugar, sugar } from "../../notation/index.js";
import { UNWRITTEN } from "./elaboration.js";
import * as L from "./syntax.js";

const { x, A, P, X } = L.sorts;
const { andThen, block, star, ε } = L;

/** The arguments of a node of `operator` without those at `places`, if those are empty. */
export function lacking(operator: Operator, ...places: number[]): NonNullable<Sugar["contract"]> {
  return (term) => {
    if (term.kind !== "node" || term.operator !== operator) return undefined;
    const isEmpty = (arg: Term): boolean => arg.kind === "node" && arg.args.length === 0;
    return places.every((i) => isEmpty(term.args[i]))
      ? term.args.filter((_, i) => !places.includes(i))
      : undefined;
  };
}

/** `in …; out …`, either half of which may be left out. */
export function modes<List extends Node, Both extends Node>(
  sort: Sort<Both>,
  lists: Sort<List>,
  both: Operator & ((ins: List, outs: List) => Both),
  none: List,
): Sugar[] {
  return [
    sugar(sort, "", { sorts: [], expand: () => both(none, none), contract: lacking(both, 0, 1) }),
    sugar(sort, "in #1", {
      sorts: [lists],
      expand: (ins: List) => both(ins, none),
      contract: lacking(both, 1),
    }),
    sugar(sort, "out #1", {
      sorts: [lists],
      expand: (outs: List) => both(none, outs),
      contract: lacking(both, 0),
    }),
  ];
}

/** `proc (in X; out Y)[Z] {s}` takes its globals in as parameters, and gives them back as outputs. */
function withGlobals(
  { args: [ins, outs] }: L.Parameters,
  { args: zs }: L.Annotation,
  body: L.Block,
): L.Proc {
  const taken = [...ins.args, ...outs.args, ...zs, ...freeNames(body)];
  const [copies] = freshNames([zs], taken);
  const [s1, written] = body.args;
  const copying = zs.length > 0 ? andThen(L.assign(L.names(...zs), L.asExpr(copies)), s1) : s1;
  return L.proc(
    L.parameters(L.names(...ins.args, ...copies), L.names(...outs.args, ...zs)),
    block(copying, written),
  );
}

const last = (
  { e, s }: Pick<L.PhraseGrammar, "e" | "s">,
  template: string,
  of: typeof L.cst | typeof L.variable,
): Sugar[] => [
  sugar(s, template, {
    sorts: [x, e],
    expand: (y: Name, value: L.Expr) => of(y, value, ε),
    contract: lacking(of, 2),
  }),
  sugar(s, `${template};`, { sorts: [x, e], expand: (y: Name, value: L.Expr) => of(y, value, ε) }),
];

export const phraseSugars = ({ e, E, b, c, s }: L.PhraseGrammar): Sugar[] => [
  sugar(e, "()", { sorts: [], expand: () => star }),
  sugar(e, "proc (#1)#2 #3", { sorts: [P, A, b], expand: withGlobals }),
  ...modes(P, X, L.parameters, L.names()),

  sugar(A, "#1", {
    sorts: [x],
    expand: (y: Name) => L.annotation(y),
    contract: (term) =>
      term.kind === "node" &&
      term.operator === L.annotation &&
      term.args.length === 1 &&
      term.ground
        ? term.args
        : undefined,
  }),
  sugar(b, "{}#1", {
    sorts: [A],
    expand: (written: L.Annotation) => block(ε, written),
    contract: lacking(block, 0),
  }),
  sugar(b, "{}", { sorts: [], expand: () => block(ε, UNWRITTEN) }),
  sugar(b, "{#1}", { sorts: [s], expand: (body: L.Sequence) => block(body, UNWRITTEN) }),
  sugar(c, "for #1 := 0 until #2 #3", {
    sorts: [x, e, b],
    expand: (y: Name, bound: L.Expr, body: L.Block) => L.forLoop(y, bound, ...body.args),
    contract(term) {
      const parts = lacking(L.forLoop, 2)(term);
      return parts && [parts[0], parts[1], node(block, [ε, parts[2]])];
    },
  }),
  sugar(c, "#1(#2; #3)#4", {
    sorts: [e, E, X, A],
    expand: (p: L.Expr, ins: L.Arguments, outs: L.Names, { args: zs }: L.Annotation) =>
      L.call(p, L.argumentList(...ins.args, ...zs), L.names(...outs.args, ...zs)),
  }),

  sugar(s, "#1", {
    sorts: [c],
    expand: (only: L.Command) => andThen(only, ε),
    contract: lacking(andThen, 1),
  }),
  sugar(s, "#1;", { sorts: [c], expand: (only: L.Command) => andThen(only, ε) }),
  ...last({ e, s }, "cst #1 = #2", L.cst),
  ...last({ e, s }, "var #1 := #2", L.variable),
  ...["var #1", "var #1;"].map((template) =>
    sugar(s, template, { sorts: [x], expand: (y: Name) => L.variable(y, star, ε) }),
  ),
  sugar(s, "var #1; #2", {
    sorts: [x, s],
    expand: (y: Name, rest: L.Sequence) => L.variable(y, star, rest),
  }),
];

/** A context with no `;` is `Ω` alone. */
export function contextSugars<Context extends Node, Both extends Node>(
  Δ: Sort<Both>,
  Γ: Sort<Context>,
  both: Operator & ((Γ: Context, Ω: Context) => Both),
  empty: Context,
): Sugar[] {
  return [
    sugar(Δ, "", { sorts: [], expand: () => both(empty, empty), contract: lacking(both, 0, 1) }),
    sugar(Δ, "#1", {
      sorts: [Γ],
      expand: (Ω: Context) => both(empty, Ω),
      contract: lacking(both, 0),
    }),
  ];
}
