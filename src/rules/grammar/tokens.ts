/** The symbols of a language, and their spellings. */
import { type Notation, type Spelling, commonSymbols, latex } from "../../notation/index.js";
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
  readonly spellings = new Map<string, Spelling>();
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

  /** The symbol that `written` spells. One written in ASCII goes on being printed so. */
  symbolFor(written: Text, text: string): string {
    if (["?", "by"].includes(text) || /[«»$]/.test(text)) {
      written.fail(`\`${text}\` belongs to derivation files, so a language cannot use it`);
    }
    if (/^\d+$/.test(text)) this.unreserved.add(text);
    const declared = [...this.spellings.values()].find((it) =>
      [it.symbol, ...it.ascii].includes(text),
    );
    const known = declared?.symbol ?? this.base?.vocabulary.get(text);
    if (known !== undefined) return known;
    const common = commonSymbols.find((it) => it.ascii[0] === text);
    if (common === undefined || !PLAINLY_COMMON.includes(text)) return text;
    this.spellings.set(common.symbol, { ...common, printed: text });
    return common.symbol;
  }
}
