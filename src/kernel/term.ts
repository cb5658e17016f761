/** Terms: the one tree type for programs, types, contexts, judgments and the patterns in rules. */
import type { Metafunction } from "./metafunction.js";
import type { NameSort, Sort } from "./sort.js";

export type Term = Node | Name | Int | Meta | Call;

interface Measures {
  /** Holds no metavariable and no call. */
  readonly ground: boolean;
  /** Number of nodes, binding occurrences left out. */
  readonly size: number;
  readonly depth: number;
  /** Equal terms have equal hashes. Names do not count, so that renaming keeps it. */
  readonly hash: number;
}

/** Names are interned, so `===` compares them. */
export interface Name extends Measures {
  readonly kind: "name";
  readonly tag: "name";
  readonly space: NameSort;
  readonly text: string;
}

export interface Int extends Measures {
  readonly kind: "int";
  readonly tag: "int";
  readonly value: bigint;
}

export interface Node<
  Tag extends string = string,
  Args extends readonly Term[] = readonly Term[],
> extends Measures {
  readonly kind: "node";
  readonly tag: Tag;
  readonly operator: Operator;
  readonly args: Args;
  /** Cache for `freeNames`. */
  free: readonly Name[] | undefined;
  /** Cache for `inhabits`: the last sort that this node was found to be in. */
  knownSort: Sort | undefined;
}

/** A metavariable. `index` is its place in an assignment. */
export interface Meta extends Measures {
  readonly kind: "meta";
  readonly name: string;
  readonly sort: Sort;
  readonly index: number;
}

/** A part of a rule that is computed, as `e[v/x]` is. */
export interface Call extends Measures {
  readonly kind: "call";
  readonly fn: Metafunction;
  readonly args: readonly Term[];
}

/** The names of `space` within argument `at` bind in the arguments of `scope`. */
export interface Binder {
  readonly at: number;
  readonly space: NameSort;
  readonly scope: readonly number[];
}

export interface Operator {
  readonly tag: string;
  /** Where two binders share a scope, the later one shadows the earlier. */
  readonly binders: readonly Binder[];
  /** The order of the arguments does not count, as in a set or a finite map. */
  readonly unordered: boolean;
  /** It adds one: on a numeral it gives the next numeral, which is never unfolded. */
  readonly successor: boolean;
  readonly hash: number;
}

/** An operator, callable to build its nodes. */
export interface Constructor<N extends Node> extends Operator {
  (...args: N["args"]): N;
}

export type OperatorOptions = Partial<Pick<Operator, "binders" | "unordered" | "successor">>;

export function operator<N extends Node>(
  tag: N["tag"],
  { binders = [], unordered = false, successor = false }: OperatorOptions = {},
): Constructor<N> {
  const hash = Array.from(tag).reduce((sum, letter) => mix(sum, letter.charCodeAt(0)), 0);
  const build = (...args: N["args"]): N => node(self, args) as N;
  const self: Constructor<N> = Object.assign(build, { tag, binders, unordered, successor, hash });
  return self;
}

/** With a `successor` operator the result may be a numeral, so use it only as a `Term`. */
export function node(operator: Operator, args: readonly Term[]): Node {
  if (operator.successor && args[0].kind === "int") {
    return integer(args[0].value + 1n) as Term as Node;
  }
  let ground = true;
  let size = 1;
  let depth = 0;
  let hash = operator.hash;
  for (const arg of args) {
    ground &&= arg.ground;
    size += arg.size;
    depth = Math.max(depth, arg.depth);
    hash = operator.unordered ? (hash + mix(0, arg.hash)) >> 0 : mix(hash, arg.hash);
  }
  for (const binder of operator.binders) size -= args[binder.at].size;
  return {
    kind: "node",
    ground,
    size,
    depth: depth + 1,
    hash,
    tag: operator.tag,
    operator,
    args,
    free: undefined,
    knownSort: undefined,
  };
}

/** The arguments of `term`, if `operator` builds it. */
export function argsUnder(operator: Operator, term: Term): readonly Term[] | undefined {
  if (term.kind === "node") return term.operator === operator ? term.args : undefined;
  const isSuccessor = operator.successor && term.kind === "int" && term.value > 0n;
  return isSuccessor ? [integer(term.value - 1n)] : undefined;
}

/** `term` with `f` applied to each argument; the same object if that changes nothing. */
export function mapArgs(term: Node, f: (arg: Term, index: number) => Term): Node {
  const old = term.args;
  let args: Term[] | undefined;
  for (let i = 0; i < old.length; i++) {
    const arg = f(old[i], i);
    if (arg !== old[i]) (args ??= old.slice())[i] = arg;
  }
  return args === undefined ? term : node(term.operator, args);
}

export function name(space: NameSort, text: string): Name {
  let known = space.interned.get(text);
  if (known === undefined) {
    known = { kind: "name", ground: true, size: 1, depth: 1, hash: 0, tag: "name", space, text };
    space.interned.set(text, known);
  }
  return known;
}

/** Not a power of two, of which all the values that a loop doubles would be multiples. */
const PRIME = 2_147_483_647n;

export function integer(value: bigint): Int {
  const hash = mix(1, Number(value % PRIME));
  return { kind: "int", ground: true, size: 1, depth: 1, hash, tag: "int", value };
}

export function meta(name: string, sort: Sort, index: number): Meta {
  return { kind: "meta", ground: false, size: 1, depth: 1, hash: 0, name, sort, index };
}

export function call(fn: Metafunction, args: readonly Term[]): Call {
  return { kind: "call", ground: false, size: 1, depth: 1, hash: 0, fn, args };
}

/** `term` and all that it contains, outermost first. */
export function subterms(term: Term): Term[] {
  const found = [term];
  for (const next of found) {
    if (next.kind === "node" || next.kind === "call") for (const arg of next.args) found.push(arg);
  }
  return found;
}

/** It does not enter a ground part, which may be far larger as a tree than it is in memory. */
export function metasIn(term: Term): Meta[] {
  if (term.kind === "meta") return [term];
  const open: Term[] = term.ground ? [] : [term];
  for (const next of open) {
    if (next.kind !== "node" && next.kind !== "call") continue;
    for (const arg of next.args) if (!arg.ground) open.push(arg);
  }
  return [...new Set(open.filter((part) => part.kind === "meta"))];
}

export function hasCall(term: Term): boolean {
  return subterms(term).some((it) => it.kind === "call");
}

function mix(hash: number, next: number): number {
  const product = Math.imul(hash ^ next, 0x2c1b3c6d) + 0x297a2d39;
  return (product ^ (product >>> 15)) >> 1;
}
