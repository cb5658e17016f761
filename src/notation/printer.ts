/** Prints terms, judgments and the patterns of rules, with no more parentheses than they need. */
import { type Call, type Condition, type Node, type Term, truth } from "../kernel/index.js";
import type { Notation, Piece } from "./notation.js";
import type { Span } from "./source.js";
import { type Style, unicode } from "./styles.js";
import type { ListForm } from "./table.js";

/** The argument indices that lead from a term to one of its parts. */
export type Path = readonly number[];

const [MARK_START, MARK_END] = ["\u0001", "\u0002"];

export class Printer {
  constructor(
    readonly notation: Notation,
    readonly style: Style = unicode,
  ) {}

  print(term: Term): string {
    return this.term(term, 0, undefined);
  }

  /** `term`, and where the part at `path` lies in that text. */
  printMarked(term: Term, path: Path): Span & { text: string } {
    const marked = this.term(term, 0, path);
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

  private term(term: Term, level: number, mark: Path | undefined): string {
    if (mark?.length === 0) return MARK_START + this.term(term, level, undefined) + MARK_END;
    switch (term.kind) {
      case "name":
        return this.style.name(term.text);
      case "int":
        return this.style.integer(term.value);
      case "meta":
        return this.style.meta(term.name);
      case "call":
      case "node": {
        const list = this.listOf(term);
        return list ? this.list(list, term.args, mark) : this.form(term, level, mark);
      }
    }
  }

  private form(term: Node | Call, level: number, mark: Path | undefined): string {
    const form = this.notation.formOf(term.kind === "call" ? term.fn : term.operator);
    const isJudgment = this.notation.relations.some((relation) => relation === form.of);
    let text = "";
    for (let i = 0; i < form.pieces.length; i++) {
      const piece = form.pieces[i];
      if (piece.spaced && text !== "") {
        text += this.style.space(isWordy(form.pieces[i - 1]) && isWordy(piece));
      }
      if (piece.kind === "token") {
        text += this.token(piece.text);
        continue;
      }
      const arg = term.args[piece.index];
      const inner = within(mark, piece.index);
      const list = this.listOf(arg);
      const after = form.pieces.at(i + 1);
      const isBare = after?.kind === "token" && after.text === list?.bareBefore;
      if (arg.kind === "node" && list && (isBare || !list.brackets) && inner?.length !== 0) {
        // A judgment leaves an empty context out.
        if (isJudgment && i === 0 && arg.args.length === 0) continue;
        text += this.list({ ...list, brackets: undefined }, arg.args, inner);
      } else {
        text += this.term(arg, piece.level, inner);
      }
    }
    return form.level < level ? `(${text})` : text;
  }

  private list(list: ListForm, items: readonly Term[], mark: Path | undefined): string {
    const { separator, brackets } = list;
    if (items.length === 0 && (!brackets || list.emptySign === "printed")) return this.token("∅");
    const between = (separator ? this.token(separator) : "") + this.style.space(!separator);
    const text = items.map((item, i) => this.term(item, 0, within(mark, i))).join(between);
    return brackets ? this.token(brackets[0]) + text + this.token(brackets[1]) : text;
  }

  private listOf(term: Term): ListForm | undefined {
    return term.kind === "node" ? this.notation.listOf(term.operator) : undefined;
  }
}

function within(mark: Path | undefined, index: number): Path | undefined {
  return mark?.[0] === index ? mark.slice(1) : undefined;
}

function isWordy(piece: Piece): boolean {
  return piece.kind === "hole" || /^[A-Za-z]/.test(piece.text);
}
