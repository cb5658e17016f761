/** The means to offer built-in functions and conditions to the rules of one file. */
import {
  type Condition,
  type Metafunction,
  type Sort,
  type Term,
  call,
  node,
  operator,
  truth,
} from "../../kernel/index.js";
import { type Form, type Precedence, form } from "../../notation/index.js";
import type { Entry, Grammar } from "../grammar/grammar.js";
import { isSubsort } from "../grammar/subsorts.js";

/** The level of `e[v/x]`, above any that a file can give. */
export const POSTFIX: Precedence = { level: 900, groups: "left" };

function pseudoSort(noun: string): Sort {
  return { kind: "terms", symbol: "", noun, alternatives: [] };
}

/** A condition goes through the parser as a term. */
const equation = operator("condition");

export function asTerm({ call, result, resultFirst }: Condition): Term {
  return node(equation, [call, result, ...(resultFirst ? [truth] : [])]);
}

export function asCondition(term: Term): Condition | undefined {
  if (term.kind !== "node" || term.operator !== equation) return undefined;
  const [call, result] = term.args;
  return call.kind === "call" ? { call, result, resultFirst: term.args.length > 2 } : undefined;
}

export class Kit {
  readonly conditions = pseudoSort("a judgment or a side condition");
  /** Any metavariable is a member. */
  readonly anything = pseudoSort("a metavariable");
  /** How rules write the built-ins. */
  readonly readings: Entry[] = [];
  /** How they are printed. */
  readonly printings: Form[] = [];
  /** Those whose arguments the kernel can read off their result. */
  readonly invertible = new Set<Metafunction>();
  /** Predicates that give their first argument its value. */
  readonly givesFirst = new Set<Metafunction>();
  /** For a predicate that asks for a new name: the same, where the search is to choose one. */
  readonly choosers = new Map<Metafunction, Metafunction>();
  /** For a sort that stands for the metavariables of another, that other. */
  readonly standsFor = new Map<Sort, Sort>();

  constructor(readonly grammar: Grammar) {}

  metavariablesOf(sort: Sort): Sort {
    const stand = pseudoSort(sort.noun);
    this.standsFor.set(stand, sort);
    return stand;
  }

  printed<F extends Metafunction>(
    fn: F,
    template: string,
    options?: Parameters<typeof form>[2],
  ): F {
    this.printings.push(form(fn, template, options));
    return fn;
  }

  read(
    sort: Sort,
    template: string,
    sorts: readonly Sort[],
    expand: (...args: readonly Term[]) => Term,
    precedence?: Precedence,
  ): void {
    this.readings.push({ kind: "sugar", sort, template, sorts, expand, ...precedence });
  }

  /** Lets rules write `fn` wherever a member of `result` may stand. */
  offer(
    fn: Metafunction,
    result: Sort,
    template: string,
    sorts: readonly Sort[],
    precedence?: Precedence,
  ): void {
    for (const sort of this.grammar.sorts.filter((it) => isSubsort(result, it))) {
      this.read(sort, template, sorts, (...args) => call(fn, args), precedence);
    }
  }

  offerCondition(fn: Metafunction, templates: readonly string[], sorts: readonly Sort[]): void {
    for (const template of templates) {
      this.read(this.conditions, template, sorts, (...args) =>
        asTerm({ call: call(fn, args), result: truth, resultFirst: false }),
      );
    }
  }
}
