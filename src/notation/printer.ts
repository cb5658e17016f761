/** Prints terms, judgments and the patterns of rules, with no more parentheses than they need. */
import { type Condition, type Term, truth } from "../kernel/index.js";
import type { Layout, Notation, Piece } from "./notation.js";
import type { Span } from "./source.js";
import { type Style, latex, unicode } from "./styles.js";
import { type Form, type ListForm, itemLevel } from "./table.js";

/** The argument indices that lead from a term to one of its parts. */
export type Path = readonly number[];

const [MARK_START, MARK_END] = ["\u0001", "\u0002"];

export class Printer {
  constructor(
    readonly notation: Notation,
    readonly style: Style = unicode,
  ) {}

  print(term: Term): string {
    // Alone, a list that is printed as nothing would not be seen.
    return this.whole(term, undefined) || this.token("∅");
  }

  /** `term`, and where the part at `path` lies in that text. */
  printMarked(term: Term, path: Path): Span & { text: string } {
    const marked = this.whole(term, path);
    const text = marked.replace(MARK_START, "").replace(MARK_END, "");
    const start = marked.indexOf(MARK_START);
    if (start < 0) return { text, start: 0, end: text.length };
    return { text, start, end: marked.indexOf(MARK_END) - 1 };
  }

  condition({ call, result, resultFirst }: Condition): string {
    if (result === truth) return this.print(call);
    const sides = resultFirst ? [result, call] : [call, result];
    return sides.map((side) => this.print(side)).join(" = ");
  }

  token(text: string): string {
    return this.style.token(text, this.notation.spellingOf(text));
  }

  /** A `;` parts premises, so an empty context is not left out before one. */
  private whole(term: Term, mark: Path | undefined): string {
    const text = apart(this.term(term, 0, mark));
    return text.startsWith(";") ? this.token("∅") + text : text;
  }

  private term(term: Term, level: number, mark: Path | undefined, inFull = false): string {
    if (mark?.length === 0) {
      return MARK_START + this.term(term, level, undefined, inFull) + MARK_END;
    }
    switch (term.kind) {
      case "name":
        return this.style.name(term.text);
      case "int": {
        const isTooLoose = term.value < 0n && (this.notation.table.signLevel ?? level) < level;
        return isTooLoose ? `(${this.style.integer(term.value)})` : this.style.integer(term.value);
      }
      case "meta":
        return this.style.meta(term.name);
      case "call":
      case "node": {
        // A path leads through the term itself, so a marked term is not printed as sugar.
        const short = inFull || mark ? undefined : this.notation.contracted(term);
        if (short !== undefined) return this.form(short.layout, short.args, level, undefined);
        const list = this.listOf(term);
        if (list === undefined) {
          return this.form(
            this.notation.formOf(term.kind === "call" ? term.fn : term.operator, term.args),
            term.args,
            level,
            mark,
          );
        }
        const text = this.list(list, term.args, mark);
        return (list.level ?? level) < level ? `(${text})` : text;
      }
    }
  }

  private form(
    form: Layout & Partial<Pick<Form, "of" | "inFull" | "latex" | "bracketed">>,
    args: readonly Term[],
    level: number,
    mark: Path | undefined,
  ): string {
    const isJudgment = this.notation.relations.some((relation) => relation === form.of);
    const printed = form.pieces.map((piece, i) =>
      piece.kind === "token"
        ? this.token(piece.text)
        : this.argument(form, i, args[piece.index], within(mark, piece.index), isJudgment),
    );
    const argumentAt = (_: string, digit: string): string =>
      printed[form.pieces.findIndex((it) => it.kind === "hole" && it.index === Number(digit) - 1)];
    const text =
      this.style === latex && form.latex !== undefined
        ? form.latex.replace(/#(\d)/g, argumentAt)
        : this.joined(form.pieces, printed);
    return form.level < level ? `(${text})` : text;
  }

  private joined(pieces: readonly Piece[], printed: readonly string[]): string {
    let text = "";
    for (const [i, piece] of pieces.entries()) {
      if (text !== "" && printed[i] !== "") {
        const before = pieces[i - 1];
        // In ASCII a sign may be spelt as a word, as `¬` is.
        const wouldFuse =
          before.kind === "token" && /[a-z]$/.test(printed[i - 1]) && /^[\w']/.test(printed[i]);
        // An empty list takes the space after it along.
        const isSpaced = piece.spaced && (printed[i - 1] !== "" || before.spaced);
        if (isSpaced || wouldFuse) text += this.style.space(isWordy(before) && isWordy(piece));
      }
      text += printed[i];
    }
    return text;
  }

  private argument(
    form: Layout & Pick<Form, "inFull" | "bracketed">,
    i: number,
    arg: Term,
    mark: Path | undefined,
    isJudgment: boolean,
  ): string {
    const [piece, list] = [form.pieces[i], this.listOf(arg)];
    const after = form.pieces.at(i + 1);
    const isBare = after?.kind === "token" && after.text === list?.bareBefore;
    if (arg.kind === "node" && list && mark?.length !== 0) {
      // A judgment leaves an empty context out.
      if (isJudgment && i === 0 && arg.args.length === 0 && (isBare || !list.brackets)) return "";
      if (isBare) return this.list({ ...list, brackets: undefined }, arg.args, mark);
    }
    if (piece.kind !== "hole") return "";
    const text = this.term(arg, piece.level, mark, form.inFull?.includes(piece.index));
    const hasParts = "args" in arg && arg.args.length > 0;
    return hasParts && form.bracketed?.includes(piece.index) ? `(${text})` : text;
  }

  private list(list: ListForm, items: readonly Term[], mark: Path | undefined): string {
    const { separator, brackets } = list;
    if (items.length === 0 && (!brackets || list.emptySign === "printed")) {
      return list.blank ? "" : this.token("∅");
    }
    const space = this.style.space(!separator);
    const between =
      (list.level === undefined ? "" : space) + (separator ? this.token(separator) : "") + space;
    const text = items
      .map((item, i) => this.term(item, itemLevel(list), within(mark, i)))
      .join(between);
    return brackets ? this.token(brackets[0]) + text + this.token(brackets[1]) : text;
  }

  private listOf(term: Term): ListForm | undefined {
    return term.kind === "node" ? this.notation.listOf(term.operator) : undefined;
  }
}

/** `(*` would open a comment. */
function apart(text: string): string {
  return text.replaceAll("(*", "( *").replaceAll(`(${MARK_START}*`, `( ${MARK_START}*`);
}

function within(mark: Path | undefined, index: number): Path | undefined {
  return mark?.[0] === index ? mark.slice(1) : undefined;
}

function isWordy(piece: Piece): boolean {
  return piece.kind === "hole" || /^[A-Za-z0-9]/.test(piece.text);
}
