/** The symbols of a language, and their spellings. */
import {
  type Notation,
  type Spelling,
  commonSymbols,
  latex,
  lookAlikes,
} from "../../notation/index.js";
import { Marks } from "../reading/marks.js";
import type { Text } from "../reading/text.js";

/** ASCII that can hardly mean anything but the common symbol with that spelling. */
const PLAINLY_COMMON = [
  "|-",
  "->",
  "->*",
  "|->",
  "|->*",
  "=>",
  "<-",
  "<=",
  ">=",
  "!=",
  "-",
  "\\",
  "|=",
];

export class Tokens {
  private readonly spellings = new Map<string, Spelling>();
  private readonly used = new Set<string>();
  /** Numerals in forms. They are read as numbers, so that `10` is not cut in two. */
  readonly unreserved = new Set<string>();

  constructor(private readonly base: Notation | undefined) {}

  /** `symbol "⊗" %ascii "**" %latex "\otimes"` */
  declare(head: Text): void {
    const marks = new Marks(head, ["ascii", "latex"]);
    const [{ value: symbol }] = marks.body.parts(/^"([^"\s]+)"$/, "a symbol in double quotes");
    const common = commonSymbols.find((it) => it.symbol === symbol);
    const ascii = marks.quoted("ascii");
    this.spellings.set(symbol, {
      symbol,
      ascii: ascii === undefined ? (common?.ascii ?? [symbol]) : [ascii],
      latex: marks.quoted("latex") ?? latex.token(symbol, common),
    });
  }

  /** A look-alike, such as `⟶`, is typed as the common symbol is, unless that is in use too. */
  get allSpellings(): Spelling[] {
    const borrowed = [...this.used].flatMap((symbol): Spelling[] => {
      const common = this.spellings.has(symbol) ? undefined : commonTwinOf(symbol);
      if (common === undefined || this.used.has(common.symbol)) return [];
      return [{ symbol, ascii: common.ascii, latex: latex.token(symbol, undefined) }];
    });
    return [...borrowed, ...this.spellings.values()];
  }

  /** The symbol that `written` spells. One written in ASCII goes on being printed so. */
  symbolFor(written: Text, text: string): string {
    const symbol = this.spelt(written, text);
    this.used.add(symbol);
    return symbol;
  }

  private spelt(written: Text, text: string): string {
    if (["?", "by"].includes(text) || /[«»$]/.test(text)) {
      written.fail(`\`${text}\` belongs to derivation files, so a language cannot use it`);
    }
    if (/^\d+$/.test(text)) this.unreserved.add(text);
    const declared = [...this.spellings.values()].find((it) =>
      [it.symbol, ...it.ascii].includes(text),
    );
    const inherited = (it = ""): string | undefined => this.base?.vocabulary.get(it);
    const known = declared?.symbol ?? inherited(text) ?? inherited(commonTwinOf(text)?.symbol);
    if (known !== undefined) return known;
    const common = commonSymbols.find((it) => it.ascii[0] === text);
    if (common === undefined || !PLAINLY_COMMON.includes(text)) return text;
    this.spellings.set(common.symbol, { ...common, printed: text });
    return common.symbol;
  }
}

/** The common symbol that `text` only looks like. */
function commonTwinOf(text: string): Spelling | undefined {
  if (/^[ -~]/.test(text) || commonSymbols.some((it) => it.symbol === text)) return undefined;
  const family = lookAlikes(text);
  return commonSymbols.find((it) => family.includes(it.symbol));
}
