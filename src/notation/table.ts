/** What a language writes to get its parser, its printers and its LaTeX. */
import type {
  CollectionSort,
  Metafunction,
  NameSort,
  Operator,
  Sort,
  SortsOf,
  Term,
} from "../kernel/index.js";
import type { Spelling } from "./symbols.js";

export interface Precedence {
  /** A higher level binds tighter. A form without one is closed on both sides, like a name. */
  readonly level?: number;
  readonly groups?: "left" | "right";
  /** A form that runs as far right as it can may be the bare last operand up to this level. */
  readonly lastOperandUpTo?: number;
}

export interface Form extends Precedence {
  readonly kind: "form";
  readonly of: Operator | Metafunction;
  /** Symbols, keywords and `#1`, `#2` … for the arguments, spaced as they are to be printed. */
  readonly template: string;
  /** For a metafunction: what to tell a student when it has no result, with `#1` … as above. */
  readonly otherwise?: string;
}

export function form(
  of: Form["of"],
  template: string,
  options: Precedence & Pick<Form, "otherwise"> = {},
): Form {
  return { kind: "form", of, template, ...options };
}

/** A way to write a member of `sort` that is expanded as it is read, and never printed. */
export interface Sugar extends Precedence {
  readonly kind: "sugar";
  readonly sort: Sort;
  readonly template: string;
  readonly sorts: readonly Sort[];
  expand(...args: readonly Term[]): Term;
}

export function sugar<T extends Term, Args extends readonly Term[]>(
  sort: Sort<T>,
  template: string,
  definition: Precedence & { sorts: SortsOf<Args>; expand: (...args: Args) => T },
): Sugar {
  return { kind: "sugar", sort, template, ...definition };
}

type Brackets = readonly [open: string, close: string];

export interface ListForm {
  readonly kind: "list";
  readonly of: CollectionSort;
  /** Left out, the items stand side by side. */
  readonly separator?: string;
  /** Brackets that are always written. A list without them is left out, or `∅`, when empty. */
  readonly brackets?: Brackets;
  readonly optionalBrackets?: readonly Brackets[];
  readonly nonEmpty?: boolean;
  /** Advice for one who repeats a key. */
  readonly onRepeat?: string;
}

export function list(of: CollectionSort, options: Omit<ListForm, "kind" | "of">): ListForm {
  return { kind: "list", of, ...options };
}

export interface NotationTable {
  /** The sorts that the grammar shows and that a `def` may name, in that order. */
  readonly sorts: readonly Sort[];
  readonly forms: readonly (Form | ListForm | Sugar)[];
  /** What a name or keyword looks like. */
  readonly word: RegExp;
  /** Name spaces that take only some words. */
  readonly namesLike?: readonly (readonly [NameSort, RegExp])[];
  /** Words that are no names, besides the keywords of the forms. */
  readonly reserved?: readonly string[];
  /** Symbols to add to the common ones, or to spell differently. */
  readonly symbols?: readonly Spelling[];
  /** Remarks to print under the grammar. */
  readonly notes?: readonly string[];
}
