/** A notation table, indexed for the lexer, the parser and the printer. */
import {
  type NameSort,
  type Relation,
  type Sort,
  type Term,
  equal,
  subterms,
} from "../kernel/index.js";
import { type Spelling, commonSymbols } from "./symbols.js";
import type { Form, ListForm, NotationTable, Precedence, Sugar } from "./table.js";

/** The level of names, numbers and bracketed forms. */
export const CLOSED = 1000;

const PIECE = /( ?)(?:#(\d+)|«([^»]+)»|([A-Za-z][A-Za-z_]*|<:|:=|[→↦⇝]\*|↦ₐ|\S))/gu;

export type Piece =
  | { readonly kind: "token"; readonly text: string; readonly spaced: boolean }
  | {
      readonly kind: "hole";
      readonly index: number;
      /** The loosest level that may stand here without parentheses. */
      readonly level: number;
      readonly spaced: boolean;
    };

export interface Layout {
  readonly pieces: readonly Piece[];
  readonly level: number;
  /** The tightest place in which it can be read without parentheses. */
  readonly readableAt: number;
}

export class Notation {
  readonly sugars: readonly (Sugar & Layout)[];
  /** Each spelling that may occur in a judgment, with the symbol or keyword that it stands for. */
  readonly vocabulary = new Map<string, string>();
  private readonly printedSugars: readonly (Sugar & Layout)[];
  private readonly forms = new Map<Form["of"], Form & Layout>();
  private readonly specialForms = new Map<object, (Form & Layout)[]>();
  private readonly lists = new Map<object, ListForm>();
  private readonly spellings: Map<string, Spelling>;

  constructor(
    readonly table: NotationTable,
    readonly relations: readonly Relation[],
  ) {
    const symbols = [...commonSymbols, ...(table.symbols ?? [])];
    this.spellings = new Map(symbols.map((spelling) => [spelling.symbol, spelling]));
    this.sugars = table.forms
      .filter((form) => form.kind === "sugar")
      .map((sugar) => ({ ...sugar, ...this.layOut(sugar) }));
    this.printedSugars = this.sugars.filter((sugar) => "contract" in sugar);
    for (const form of table.forms) {
      if (form.kind === "form") this.add({ ...form, ...this.layOut(form) });
      if (form.kind === "list") this.lists.set(form.of.operator, form);
    }
    const tokens = this.tokensInUse().filter((it) => !table.unreserved?.includes(it));
    for (const token of tokens) this.vocabulary.set(token, token);
    for (const token of new Set(tokens)) this.learnSpellings(token);
    for (const word of table.reserved ?? []) {
      if (!this.vocabulary.has(word)) this.vocabulary.set(word, word);
    }
  }

  formOf(head: Form["of"], args: readonly Term[] = []): Form & Layout {
    const fits = ({ given }: Form): boolean =>
      given !== undefined && given[0] < args.length && equal(args[given[0]], given[1]);
    const form = this.specialForms.get(head)?.find(fits) ?? this.forms.get(head);
    if (form === undefined) throw new Error(`The notation table has no form for ${head.tag}`);
    return form;
  }

  /** The forms in which `head` is read. */
  formsOf(head: Form["of"]): readonly (Form & Layout)[] {
    return this.specialForms.get(head) ?? [this.formOf(head)];
  }

  /** The sugar that `term` is printed as, if any. */
  contracted(term: Term): { layout: Layout; args: readonly Term[] } | undefined {
    for (const layout of this.printedSugars) {
      const args = layout.contract?.(term);
      if (args !== undefined) return { layout, args };
    }
    return undefined;
  }

  canPrint(term: Term): boolean {
    return subterms(term).every(
      (it) => it.kind !== "node" || this.forms.has(it.operator) || this.lists.has(it.operator),
    );
  }

  listOf(head: Form["of"]): ListForm | undefined {
    return this.lists.get(head);
  }

  spellingOf(token: string): Spelling | undefined {
    return this.spellings.get(token);
  }

  admits(space: NameSort, word: string): boolean {
    return this.table.namesLike?.find(([sort]) => sort === space)?.[1].test(word) ?? true;
  }

  sugarsFor(sort: Sort): (Sugar & Layout)[] {
    return this.sugars.filter((sugar) => sugar.sort === sort);
  }

  private add(form: Form & Layout): void {
    if (form.given === undefined) this.forms.set(form.of, form);
    else this.specialForms.set(form.of, [...(this.specialForms.get(form.of) ?? []), form]);
  }

  private layOut({ template, ...precedence }: Precedence & { template: string }): Layout {
    const { groups, lastOperandUpTo } = precedence;
    const level = precedence.level ?? (lastOperandUpTo === undefined ? CLOSED : 0);
    const parts = [...template.matchAll(PIECE)];
    const levelAt = (i: number): number => {
      if (precedence.level === undefined) return 0;
      if (i === 0) return groups === "left" ? level : level + 1;
      if (i === parts.length - 1) return groups === "right" ? level : level + 1;
      return 0;
    };
    const pieces = parts.map(([, space, hole, quoted, plain], i): Piece => {
      const spaced = space !== "";
      if (!hole) return { kind: "token", text: quoted || plain, spaced };
      const index = Number(hole) - 1;
      return { kind: "hole", index, level: precedence.levels?.[index] ?? levelAt(i), spaced };
    });
    return {
      pieces,
      level,
      readableAt: lastOperandUpTo === undefined ? level : lastOperandUpTo + 1,
    };
  }

  /** The tokens of terms and judgments. Those of metafunctions are printed but never read. */
  private tokensInUse(): string[] {
    const readable = [...this.forms.keys()]
      .flatMap((head) => this.formsOf(head))
      .filter((form) => !isComputed(form));
    const pieces = [...readable, ...this.sugars].flatMap((layout) => layout.pieces);
    const punctuation = [...this.lists.values()].flatMap((list) =>
      [list.separator ?? [], list.brackets ?? [], ...(list.optionalBrackets ?? [])].flat(),
    );
    return [
      ...["(", ")", "?", "−", "∅", "by"],
      ...pieces.flatMap((piece) => (piece.kind === "token" ? [piece.text] : [])),
      ...punctuation,
    ];
  }

  /** A spelling that the language has for something else is not one of `token`. */
  private learnSpellings(token: string): void {
    const spelling = this.spellings.get(token);
    if (spelling === undefined) return;
    const isFree = (text: string): boolean => (this.vocabulary.get(text) ?? token) === token;
    const ascii = spelling.ascii.filter(isFree);
    if (!spelling.isShared) this.spellings.set(token, { ...spelling, ascii });
    for (const text of [...ascii, ...(spelling.aliases ?? []).filter(isFree)]) {
      // `{}` stays two tokens: it is read as brackets around nothing.
      if (text !== "{}") this.vocabulary.set(text, token);
    }
  }
}

/** Every function has an inherited `apply`; a metafunction has its own. */
function isComputed(form: Form): boolean {
  return Object.hasOwn(form.of, "apply");
}
