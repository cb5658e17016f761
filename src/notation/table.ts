/** What a language writes to get its parser, its printers and its LaTeX. */
import type {
  AnyDerivation,
  CollectionSort,
  Metafunction,
  NameSort,
  Node,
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
  /** By argument, the loosest level that may stand there, where the above do not give it. */
  readonly levels?: Readonly<Record<number, number>>;
}

export interface Form extends Precedence {
  readonly kind: "form";
  readonly of: Operator | Metafunction;
  /**
   * Symbols, keywords and `#1`, `#2` … for the arguments, spaced as they are to be printed.
   * Any text between `«` and `»` is one symbol.
   */
  readonly template: string;
  /** The template for LaTeX, as it is to be written, where setting each token in turn will not do. */
  readonly latex?: string;
  /**
   * It is the form only where this argument is this term, as `+` is for `e op e`. Then only such
   * forms are read, and the general one serves to print rules.
   */
  readonly given?: readonly [index: number, term: Term];
  /** The arguments that are printed in parentheses, unless they are a letter or an empty list. */
  readonly bracketed?: readonly number[];
  /** The arguments that are not printed as sugar, where that would read as something else. */
  readonly inFull?: readonly number[];
  /** For a metafunction: what to tell a student when it has no result, with `#1` … as above. */
  readonly otherwise?: string;
  /** The same, where the words depend on which part of an argument is at fault. */
  complaint?(args: readonly Term[], show: Show): string | undefined;
}

/** Quotes a term. */
export type Show = (term: Term) => string;

/** `form`, for a metafunction that can say what keeps it from having a result. */
export function explained<Args extends readonly Term[]>(
  of: Metafunction<Args> & ((...args: Args) => unknown),
  template: string,
  complaint: (args: Args, show: Show) => string | undefined,
): Form {
  return { kind: "form", of, template, complaint };
}

export function form(
  of: Form["of"],
  template: string,
  options: Precedence & Pick<Form, "otherwise" | "inFull" | "latex" | "given" | "bracketed"> = {},
): Form {
  return { kind: "form", of, template, ...options };
}

/** A way to write a member of `sort` that is expanded as it is read. */
export interface Sugar extends Precedence {
  readonly kind: "sugar";
  readonly sort: Sort;
  readonly template: string;
  readonly sorts: readonly Sort[];
  expand(...args: readonly Term[]): Term;
  /** For sugar that is printed too: the arguments from which it gives `term`, if it does. */
  contract?(term: Term): readonly Term[] | undefined;
}

export function sugar<T extends Term, Args extends readonly Term[]>(
  sort: Sort<T>,
  template: string,
  definition: Precedence & { sorts: SortsOf<Args>; expand: (...args: Args) => T } & Pick<
      Sugar,
      "contract"
    >,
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
  /** A symbol before which the brackets are left out, as they are around a context before `⊢`. */
  readonly bareBefore?: string;
  /** Whether `∅` is read, or also printed, in place of brackets around nothing. */
  readonly emptySign?: "read" | "printed";
  /** With no items it prints as nothing, not as `∅`. */
  readonly blank?: boolean;
  /** For a list that is an infix operator, as a product is: its precedence. */
  readonly level?: number;
  readonly nonEmpty?: boolean;
  /** Items that may be written twice, and count once. */
  readonly mayRepeat?: (item: Term) => boolean;
  /** Advice for one who repeats a key. */
  readonly onRepeat?: string;
}

export function list(of: CollectionSort, options: Omit<ListForm, "kind" | "of">): ListForm {
  return { kind: "list", of, ...options };
}

export function itemLevel({ level }: ListForm): number {
  return level === undefined ? 0 : level + 1;
}

/** Declarations that stand before a judgment, as `KEYWORD { item; … }`. */
export interface Preamble {
  readonly keyword: string;
  readonly list: CollectionSort;
  /** It takes no argument, and gives the rules the list that is in force. */
  readonly declared: Metafunction;
  /** Why `item` cannot be added to `earlier`. */
  readonly objection: (item: Term, earlier: readonly Term[], show: Show) => string | undefined;
}

/** A line of a program, and what a derivation says there. */
export type ListedLine = readonly [code: string, remark: string];

export interface NotationTable {
  /** The sorts that the grammar shows and that a `def` may name, in that order. */
  readonly sorts: readonly Sort[];
  readonly forms: readonly (Form | ListForm | Sugar)[];
  /** What a name or keyword looks like, if not a letter and then letters, digits, `_` and `'`. */
  readonly word?: RegExp;
  /** Name spaces that take only some words. */
  readonly namesLike?: readonly (readonly [NameSort, RegExp])[];
  /** The level of a negative number, where `-` also subtracts. Then a space may follow the sign. */
  readonly signLevel?: number;
  /** Other ways to write a judgment are sugar for this sort. */
  readonly judgments?: Sort;
  /** Other names of rules, each with the name that it stands for. */
  readonly aliases?: ReadonlyMap<string, string>;
  /** Words that are no names, besides the keywords of the forms. */
  readonly reserved?: readonly string[];
  /** Keywords of the forms that may be names all the same. */
  readonly unreserved?: readonly string[];
  /** Symbols to add to the common ones, or to spell differently. */
  readonly symbols?: readonly Spelling[];
  /** Fills in what was left out of a judgment or a program, once all of it is read. */
  readonly elaborate?: (term: Node) => Node;
  readonly preamble?: Preamble;
  /** The sorts of the phrases that a failure of `derive` may point at. */
  readonly located?: readonly Sort[];
  /** Sets a derivation out along its program, for those that can be. */
  readonly listing?: (
    root: AnyDerivation,
    print: (term: Term) => string,
  ) => readonly ListedLine[] | undefined;
  /** Remarks to print under the grammar. */
  readonly notes?: readonly string[];
}
