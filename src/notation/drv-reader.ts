/**
 * Reads `.drv` files. A judgment is all the text up to the next `by`, so the shape of the tree
 * does not depend on the language, and a syntax error costs only the node that holds it.
 */
import * as E from "fp-ts/lib/Either.js";
import { type Judgment, type Sort, type Term, metasIn } from "../kernel/index.js";
import { DEFINED_NAME } from "./lexer.js";
import type { Notation } from "./notation.js";
import { parseDefinition, parseJudgment } from "./parse.js";
import { readPreamble } from "./preamble.js";
import type { ReadError } from "./source.js";
import { quote } from "./wording.js";
import { type Header, OPEN, UNFILLED, type WrittenFile, type WrittenNode } from "./written.js";

const BY = /(?<![\p{L}\p{N}_'$])by(?![\p{L}\p{N}_'])/gu;
const RULE_NAME = /\?|[\p{L}\p{N}_][\p{L}\p{N}_'-]*/uy;
const DEFINITION = new RegExp(
  `def[^\\S\\n]+\\$?(${DEFINED_NAME.source})[^\\S\\n]*=([^\\n]*)`,
  "uy",
);
const SPACE = /\s*/y;

/** How many places are tried for the start of the next node, after a node that lacks its `by`. */
const RECOVERY_ATTEMPTS = 16;

/** The line `language NAME`, if `code` starts with one, and the offset of the next line. */
export function readHeader(code: string): (Header & { next: number }) | undefined {
  const found = /^(\s*language[^\S\n]+)([^\n;]*\.rules|[^\s;]+);?[^\S\n]*(?:\n|$)/.exec(code);
  if (found === null) return undefined;
  const [line, before, language] = found;
  return {
    language,
    start: before.length,
    end: before.length + language.length,
    next: line.length,
  };
}

/** The derivations in `code`, from offset `from` on. Comments have been blanked out. */
export function readDrv(notation: Notation, code: string, from: number): WrittenFile {
  return new Reader(notation, code, from).read();
}

interface Growing extends WrittenNode {
  readonly premises: WrittenNode[];
}

class Reader {
  private readonly roots: WrittenNode[] = [];
  private readonly errors: ReadError[] = [];
  /** The nodes whose `}` has not come yet, each with the offset of its `{`. */
  private readonly unclosed: { node: Growing; brace: number }[] = [];
  private readonly definitions = new Map<string, Map<Sort, Term>>();
  private declared: readonly Term[] = [];
  /** Long derivations repeat their judgments. */
  private readonly parsed = new Map<string, E.Either<ReadError, Judgment>>();

  constructor(
    private readonly notation: Notation,
    private readonly code: string,
    private at: number,
  ) {}

  read(): WrittenFile {
    while (this.peek() !== "") {
      if (this.peek() === "}") this.close();
      else if (this.peek() === ";") this.fail("expected a judgment, found `;`", this.at++);
      else if (!this.definition() && !this.preamble()) this.node();
    }
    const innermost = this.unclosed.at(-1);
    if (innermost !== undefined) {
      this.fail("this `{` is never closed: expected `}`", innermost.brace);
      // Some `}` above is missing, so these nodes may hold premises that are not theirs.
      for (const { node } of this.unclosed) node.premises.push(unreadableNode(this.at, this.at));
    }
    return { roots: this.roots, errors: this.errors };
  }

  private definition(): boolean {
    const found = this.take(DEFINITION);
    if (found === undefined) return false;
    const [, name, text] = found;
    const meanings = parseDefinition(this.notation, text.replace(/;\s*$/, ""), this.definitions);
    if (E.isLeft(meanings)) this.report(meanings.left, this.at - text.length);
    this.definitions.set(name, E.isLeft(meanings) ? new Map<Sort, Term>() : meanings.right);
    this.parsed.clear();
    return true;
  }

  private preamble(): boolean {
    const { notation, code, at, definitions } = this;
    if (this.unclosed.length > 0) return false;
    const { items, next, errors } = readPreamble(notation, code, at, this.declared, {
      definitions,
    });
    this.errors.push(...errors);
    [this.declared, this.at] = [items, next];
    return next > at;
  }

  private node(): void {
    const start = this.at;
    BY.lastIndex = start;
    const by = BY.exec(this.code)?.index;
    const text = this.code.slice(start, by).trimEnd();
    const judgment = this.parse(text);
    if (E.isLeft(judgment)) {
      if (this.bareGoal(text, judgment.left)) return;
      if (this.recover(text, judgment.left, by === undefined)) return;
      this.report(judgment.left, start);
    } else if (by === undefined) {
      this.fail("expected `by` and the name of a rule after this judgment", start + text.length);
    }
    if (by === undefined) {
      this.skipUnreadable(this.code.length);
      return;
    }

    this.at = by + "by".length;
    this.peek();
    const rule = this.take(RULE_NAME)?.[0];
    if (rule === undefined) this.expected("the name of a rule, or `?`, after `by`");
    const end = rule === undefined ? by + "by".length : this.at;
    const stated = E.isRight(judgment) ? this.filled(judgment.right, rule, start) : undefined;
    const node: Growing = { start, end, judgment: stated, rule, premises: [] };
    this.add(node);
    if (this.peek() === "{") this.unclosed.push({ node, brace: this.at++ });
    else this.separator();
  }

  /** `JUDGMENT ?`, with no `by`, is an open goal too. */
  private bareGoal(text: string, error: ReadError): boolean {
    const judgment =
      text[error.start] === OPEN ? this.parse(text.slice(0, error.start)) : undefined;
    if (judgment === undefined || E.isLeft(judgment)) return false;
    const start = this.at;
    this.at += error.end;
    this.add({ start, end: this.at, judgment: judgment.right, rule: OPEN, premises: [] });
    this.separator();
    return true;
  }

  private filled(
    judgment: Judgment,
    rule: string | undefined,
    start: number,
  ): Judgment | undefined {
    if (judgment.ground || rule === OPEN) return judgment;
    this.fail(UNFILLED, start + metasIn(judgment)[0].index);
    return undefined;
  }

  private close(): void {
    if (this.unclosed.pop() === undefined) this.fail("this `}` closes nothing", this.at);
    this.at++;
    this.separator();
  }

  private separator(): void {
    const next = this.peek();
    if (next === ";") this.at++;
    else if (next !== "}" && next !== "" && this.unclosed.length > 0) {
      this.expected("`;` between two premises, or `}`");
    }
  }

  /**
   * Text that is no judgment may be a node without its `by`, followed by the next node. If so,
   * reports the first and goes on at the second.
   */
  private recover(text: string, error: ReadError, atEnd: boolean): boolean {
    const start = this.at;
    const breaks = [...text.matchAll(/[{};\n]/g)].map((found) => found.index);
    const first = breaks
      .slice(0, RECOVERY_ATTEMPTS)
      .find((i) => E.isRight(this.parse(text.slice(0, i))));
    const resume = breaks.slice(-RECOVERY_ATTEMPTS).find((i) => {
      const parts = text[i] !== "\n" || first !== undefined;
      return parts && i >= (first ?? error.start) && E.isRight(this.parse(text.slice(i + 1)));
    });
    if (resume === undefined && !atEnd) return false;
    if (first === undefined) this.report(error, start);
    else {
      const end = start + text.slice(0, first).trimEnd().length;
      this.fail("expected `by` and the name of a rule after this judgment", end);
    }
    this.skipUnreadable(resume === undefined ? this.code.length : start + resume + 1);
    return true;
  }

  /** Passes over a node that cannot be read, keeping count of the braces in its text. */
  private skipUnreadable(end: number): void {
    const node = unreadableNode(this.at, end);
    this.add(node);
    for (; this.at < end; this.at++) {
      if (this.code[this.at] === "{") this.unclosed.push({ node, brace: this.at });
      if (this.code[this.at] === "}") this.unclosed.pop();
    }
  }

  private parse(text: string): E.Either<ReadError, Judgment> {
    let judgment = this.parsed.get(text);
    if (judgment === undefined) {
      const options = { definitions: this.definitions, ending: "`by`" };
      this.parsed.set(text, (judgment = parseJudgment(this.notation, text, options)));
    }
    return judgment;
  }

  private add(node: WrittenNode): void {
    const parent = this.unclosed.at(-1)?.node;
    if (parent === undefined) this.roots.push({ ...node, declared: this.declared });
    else parent.premises.push(node);
  }

  /** Moves past white space, and gives the next character, or "" at the end. */
  private peek(): string {
    this.take(SPACE);
    return this.code.charAt(this.at);
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.code) ?? undefined;
    if (found !== undefined) this.at = pattern.lastIndex;
    return found;
  }

  private expected(what: string): void {
    const next = /^\S{1,20}/u.exec(this.code.slice(this.at, this.at + 40))?.[0];
    this.fail(`expected ${what}, found ${next ? quote(next) : "the end of the file"}`, this.at);
  }

  private fail(message: string, start: number): void {
    this.errors.push({ start, end: start + 1, message });
  }

  private report(error: ReadError, offset: number): void {
    this.errors.push({ ...error, start: error.start + offset, end: error.end + offset });
  }
}

function unreadableNode(start: number, end: number): Growing {
  return { start, end, judgment: undefined, rule: undefined, premises: [] };
}
