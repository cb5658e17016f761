/** The syntax of a language as it is put together from a file. */
import type { Alternative, Operator, Relation, Sort, Term } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { type NotationTable, WORD } from "../../notation/index.js";
import type { Text } from "../reading/text.js";
import { withRoomBetweenLevels } from "./inheritance.js";
import { Letters } from "./letters.js";
import { type Shape, shapeOf } from "./shapes.js";
import { Tokens } from "./tokens.js";

export type Entry = NotationTable["forms"][number];

/** A form that stands for a pattern. The pattern can be read only once all other forms are known. */
export interface Abbreviation {
  readonly sort: Sort;
  readonly shape: Shape;
  readonly meaning: Text;
  readonly define: (pattern: Term) => Entry;
}

export class Grammar {
  readonly letters: Letters;
  readonly tokens: Tokens;
  /** Those that have letters, in the order in which they are shown. */
  readonly sorts: Sort[];
  readonly relations: Relation[];
  readonly forms: Entry[];
  readonly abbreviations: Abbreviation[] = [];
  /** Forms that only rules may use. */
  readonly formsForRules: Entry[] = [];
  readonly namesLike: NonNullable<NotationTable["namesLike"]>[number][];
  readonly prefixes = new Set<string>();
  /** For a sort declared `of` another, that other. */
  readonly parents = new Map<Sort, Sort>();
  /** For a form marked `%distinct`, the arguments among which no name may occur twice. */
  readonly distinct = new Map<Operator, readonly number[]>();
  /** Where the file declares each. */
  readonly origins = new Map<Sort | Operator, Text>();
  /** What `%means` after a judgment is sugar for. */
  readonly judgments: Sort = { kind: "terms", symbol: "", noun: "a judgment", alternatives: [] };
  signLevel: number | undefined;
  private readonly inherited: NotationTable | undefined;

  /** `alternatives` are those of the sorts that may be changed. */
  constructor(
    base: Language | undefined,
    readonly alternatives = new Map<Sort, Alternative[]>(),
  ) {
    this.inherited = base && withRoomBetweenLevels(base.notation.table);
    this.sorts = [...(this.inherited?.sorts ?? [])];
    this.forms = [...(this.inherited?.forms ?? [])];
    this.namesLike = [...(this.inherited?.namesLike ?? [])];
    this.relations = [...(base?.relations ?? [])];
    this.letters = new Letters(this.sorts);
    this.tokens = new Tokens(base?.notation);
  }

  shapeOf(text: Text): Shape {
    return shapeOf(text, this.letters, this.tokens);
  }

  /** The table so far, with `more` forms. */
  table(more: readonly Entry[] = []): NotationTable {
    const { inherited, sorts, signLevel, judgments, tokens } = this;
    const word = inherited ? (inherited.word ?? WORD).source : "[A-Za-z_][A-Za-z0-9_']*";
    const prefix = this.prefixes.size > 0 ? `[${[...this.prefixes].join("")}]?` : "";
    const unprefixed = sorts.flatMap((it) =>
      it.kind === "names" ? [[it, /^[\p{L}_]/u] as const] : [],
    );
    return {
      ...inherited,
      sorts,
      forms: [...this.forms, ...more],
      word: new RegExp(`${prefix}(?:${word})`, "u"),
      namesLike: [...this.namesLike, ...unprefixed],
      symbols: [...(inherited?.symbols ?? []), ...tokens.allSpellings],
      unreserved: [...(inherited?.unreserved ?? []), ...tokens.unreserved],
      signLevel,
      judgments,
    };
  }
}
