/** The outermost forms that the members of a sort can have, worked out once. */
import { type Operator, type Sort, type Term, leaves } from "../kernel/index.js";

/** The sort of a call's result, which only the kernel will check. */
export const anything: Sort = { kind: "terms", symbol: "?", noun: "anything", alternatives: [] };

export type Leaf = ReturnType<typeof leaves>[number];

export class Forms {
  readonly all: Leaf[];
  private readonly byOperator = new Map<Operator, Leaf[]>();
  private readonly hasIntegers: boolean;
  private readonly hasNames: boolean;
  private readonly narrower = new Map<Forms, boolean>();

  constructor(sort: Sort) {
    this.all = leaves(sort);
    this.hasIntegers = this.all.some((it) => it.kind === "integers");
    this.hasNames = this.all.some((it) => it.kind === "names");
    for (const it of this.all) {
      if ("operator" in it) this.byOperator.set(it.operator, [...this.builtBy(it.operator), it]);
    }
  }

  builtBy(operator: Operator): readonly Leaf[] {
    return this.byOperator.get(operator) ?? [];
  }

  /** Whether `term`, which is no metavariable, has one of these forms. */
  admit(term: Term): boolean {
    if (term.kind === "node") return this.byOperator.has(term.operator);
    return term.kind === "int" ? this.hasIntegers : this.hasNames;
  }

  overlap(other: Forms): boolean {
    return other.all.some((it) => {
      if ("operator" in it) return this.byOperator.has(it.operator);
      return it.kind === "integers" ? this.hasIntegers : this.all.includes(it);
    });
  }

  include(other: Forms): boolean {
    let known = this.narrower.get(other);
    if (known === undefined) {
      known = other.all.every((it) =>
        "operator" in it ? this.byOperator.has(it.operator) : this.all.includes(it),
      );
      this.narrower.set(other, known);
    }
    return known;
  }
}

const studied = new WeakMap<Sort, Forms>();

export function formsOf(sort: Sort): Forms {
  let known = studied.get(sort);
  if (known === undefined) studied.set(sort, (known = new Forms(sort)));
  return known;
}

/** `leaves`, remembered. */
export function alternativesOf(sort: Sort): Leaf[] {
  return formsOf(sort).all;
}

/** Whether every member of `narrow` is one of `wide`, as far as their outermost forms show. */
export function within(narrow: Sort, wide: Sort): boolean {
  if (narrow === wide || wide === anything) return true;
  return narrow !== anything && formsOf(wide).include(formsOf(narrow));
}
