/**
 * Reads `.drv` files. A judgment is all the text up to the next `by`, so the shape of the tree
 * does not depend on the language, and a syntax error costs only the node that holds it.
 */
import * as E from "fp-ts/lib/Either.js";
import { type Judgment, type Term, metasIn } from "../kernel/index.js";
import { isWordPart, skipSpace } from "./characters.js";
import { readHeader } from "./heading.js";
import { JudgmentReader } from "./judgment-reader.js";
import { DEFINED_NAME } from "./lexer.js";
import { PastLimit, moreThan, readingLimits } from "./limits.js";
import type { Notation } from "./notation.js";
import { readPreamble } from "./preamble.js";
import type { ReadError } from "./source.js";
import { quote } from "./wording.js";
import { OPEN, UNFILLED, type WrittenFile, type WrittenNode } from "./written.js";

const DEFINITION = new RegExp(`^def[^\\S\\n]+\\$?(${DEFINED_NAME.source})[^\\S\\n]*=`, "u");

/** `exercise NAME POINTS`. A line with a `by` or a `?` is about a variable that is called so. */
export const LABEL = /exercise(?!\S)(?!.*(?:\sby(?!\S)|\?)).*/iy;

/** How many places are tried for the start of the next node, after a node that lacks its `by`. */
const RECOVERY_ATTEMPTS = 16;

/** The derivations in `code`, from offset `from` on. Comments have been blanked out. */
export function readDrv(notation: Notation, code: string, from: number): WrittenFile {
  return new Reader(notation, code, from).read();
}

interface Growing extends WrittenNode {
  premises: readonly WrittenNode[];
  declared?: readonly Term[];
}

/** A node whose `}` has not come yet. */
interface Unclosed {
  readonly node: Growing;
  /** The offset of its `{`. */
  readonly brace: number;
  /** Where its premises start among the nodes that wait. */
  readonly from: number;
}

const MOST_RULE_NAMES = 1000;
const NO_PREMISES: readonly WrittenNode[] = [];

class Reader {
  private readonly errors: ReadError[] = [];
  private readonly unclosed: Unclosed[] = [];
  /** The roots so far, then the premises so far of each unclosed node. */
  private readonly waiting: WrittenNode[] = [];
  private readonly judgments: JudgmentReader;
  private readonly ruleNames = new Map<string, string>();
  private declared: readonly Term[] = [];

  constructor(
    private readonly notation: Notation,
    private readonly code: string,
    private at: number,
  ) {
    this.judgments = new JudgmentReader(notation, code.length, "`by`");
  }

  read(): WrittenFile {
    try {
      this.readAll();
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      const message = `${error.message}: reading stops here`;
      return { roots: [], errors: [...this.errors, { start: this.at, end: this.at + 1, message }] };
    }
    return { roots: this.waiting, errors: this.errors };
  }

  private readAll(): void {
    for (let next = this.peek(); next !== ""; next = this.peek()) {
      if (next === "}") this.close();
      else if (next === ";") this.fail("expected a judgment, found `;`", this.at++);
      else if (!this.definition() && !this.label() && !this.preamble()) this.node();
    }
    const innermost = this.unclosed.at(-1);
    if (innermost !== undefined) {
      this.fail("this `{` is never closed: expected `}`", innermost.brace);
    }
    while (this.unclosed.length > 0) {
      // Some `}` above is missing, so this node may hold premises that are not its own.
      this.waiting.push(unreadableNode(this.at, this.at));
      this.finishInnermost();
    }
  }

  private definition(): boolean {
    if (!this.code.startsWith("def", this.at)) return false;
    const found = DEFINITION.exec(this.code.slice(this.at, this.at + readingLimits.nameLength));
    if (found === null) return false;
    const [head, name] = found;
    const lineEnd = this.code.indexOf("\n", this.at);
    const start = this.at + head.length;
    const text = this.code.slice(start, lineEnd < 0 ? undefined : lineEnd);
    const error = this.judgments.define(name, text.trimEnd().replace(/;$/, ""));
    if (error !== undefined) this.report(error, start);
    this.at = start + text.length;
    return true;
  }

  /** Labels are for the grader. */
  private label(): boolean {
    LABEL.lastIndex = this.at;
    if (this.unclosed.length > 0 || !LABEL.test(this.code)) return false;
    this.at = LABEL.lastIndex;
    return true;
  }

  private preamble(): boolean {
    const { notation, code, at } = this;
    if (this.unclosed.length > 0 || notation.table.preamble === undefined) return false;
    const { definitions } = this.judgments;
    const { items, next, errors } = readPreamble(notation, code, at, this.declared, {
      definitions,
    });
    for (const error of errors) this.report(error, 0);
    [this.declared, this.at] = [items, next];
    return next > at;
  }

  private node(): void {
    const start = this.at;
    const by = nextBy(this.code, start);
    const text = this.code.slice(start, by).trimEnd();
    const judgment = this.judgments.read(text);
    if (E.isLeft(judgment)) {
      if (text.length > readingLimits.retried) return this.abandon(judgment.left);
      if (this.secondHeader(text)) return;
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
    const rule = this.ruleName();
    if (rule === undefined) this.expected("the name of a rule, or `?`, after `by`");
    const end = rule === undefined ? by + "by".length : this.at;
    const stated = E.isRight(judgment) ? this.filled(judgment.right, rule, start) : undefined;
    const node: Growing = { start, end, judgment: stated, rule, premises: NO_PREMISES };
    this.add(node);
    if (this.peek() === "{") this.open(node, this.at++);
    else this.separator();
  }

  /** Leaves the rest of the file, after a node that is too long to look for others in. */
  private abandon(error: ReadError): void {
    this.report(error, this.at);
    this.add(unreadableNode(this.at, this.code.length));
    this.at = this.code.length;
  }

  /** Each name is kept once, however many nodes have it. */
  private ruleName(): string | undefined {
    const { code } = this;
    if (this.peek() === OPEN) return code[this.at++];
    const start = this.at;
    if (code[start] === "'") return undefined;
    while (isNamePart(code, this.at, start)) this.at++;
    if (this.at === start) return undefined;
    if (this.at - start > readingLimits.nameLength) {
      this.at = start;
      throw new PastLimit(`this name has ${moreThan(readingLimits.nameLength, "characters")}`);
    }
    const name = code.slice(start, this.at);
    const known = this.ruleNames.get(name);
    if (known === undefined && this.ruleNames.size < MOST_RULE_NAMES) {
      this.ruleNames.set(name, name);
    }
    return known ?? name;
  }

  /** As where two files have been joined. */
  private secondHeader(text: string): boolean {
    const header = readHeader(text);
    if (header === undefined) return false;
    this.fail("a file has one line `language NAME`, at its top", this.at);
    this.at += header.next;
    return true;
  }

  /** `JUDGMENT ?`, with no `by`, is an open goal too. */
  private bareGoal(text: string, error: ReadError): boolean {
    const judgment =
      text[error.start] === OPEN ? this.judgments.read(text.slice(0, error.start)) : undefined;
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

  private open(node: Growing, brace: number): void {
    if (node.rule === undefined) this.judgments.countStep(undefined);
    this.unclosed.push({ node, brace, from: this.waiting.length });
  }

  private finishInnermost(): void {
    const innermost = this.unclosed.pop();
    if (innermost === undefined || innermost.from === this.waiting.length) return;
    innermost.node.premises = innermost.node.premises.concat(this.waiting.splice(innermost.from));
  }

  private close(): void {
    if (this.unclosed.length === 0) this.fail("this `}` closes nothing", this.at);
    this.finishInnermost();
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
    const first = breaksIn(text, 0, 1).find((i) =>
      E.isRight(this.judgments.read(text.slice(0, i))),
    );
    const resume = breaksIn(text, text.length - 1, -1).find((i) => {
      const parts = text[i] !== "\n" || first !== undefined;
      return (
        parts && i >= (first ?? error.start) && E.isRight(this.judgments.read(text.slice(i + 1)))
      );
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
      if (this.code[this.at] === "{") this.open(node, this.at);
      if (this.code[this.at] === "}") this.finishInnermost();
    }
  }

  private add(node: Growing): void {
    this.judgments.countStep(node.rule);
    if (this.unclosed.length === 0) node.declared = this.declared;
    this.waiting.push(node);
  }

  /** Moves past white space, and gives the next character, or "" at the end. */
  private peek(): string {
    this.at = skipSpace(this.code, this.at);
    return this.code.charAt(this.at);
  }

  private expected(what: string): void {
    const next = /^\S{1,20}/u.exec(this.code.slice(this.at, this.at + 40))?.[0];
    this.fail(`expected ${what}, found ${next ? quote(next) : "the end of the file"}`, this.at);
  }

  private fail(message: string, start: number): void {
    this.report({ start, end: start + 1, message }, 0);
  }

  private report(error: ReadError, offset: number): void {
    if (this.errors.length >= readingLimits.errors) {
      throw new PastLimit(`this file has ${moreThan(readingLimits.errors, "errors")}`);
    }
    this.errors.push({ ...error, start: error.start + offset, end: error.end + offset });
  }
}

/** The first few places from `from`, forwards or backwards, at which a node could end. In order. */
function breaksIn(text: string, from: number, step: 1 | -1): number[] {
  const breaks: number[] = [];
  for (let i = from; i >= 0 && i < text.length && breaks.length < RECOVERY_ATTEMPTS; i += step) {
    if ("{};\n".includes(text[i])) breaks.push(i);
  }
  return breaks.sort((a, b) => a - b);
}

/** The name of a rule may hold hyphens, and a Greek letter as LaTeX has it: `R\beta`. */
function isNamePart(code: string, at: number, start: number): boolean {
  if (isWordPart(code.charCodeAt(at))) return true;
  return code[at] === "-" ? at > start : code[at] === "\\" && isWordPart(code.charCodeAt(at + 1));
}

/** The offset of the next word `by`. */
function nextBy(code: string, from: number): number | undefined {
  for (let at = code.indexOf("by", from); at >= 0; at = code.indexOf("by", at + 1)) {
    const isJoined = isWordPart(code.charCodeAt(at - 1)) || isWordPart(code.charCodeAt(at + 2));
    if (!isJoined && code[at - 1] !== "$") return at;
  }
  return undefined;
}

function unreadableNode(start: number, end: number): Growing {
  return { start, end, judgment: undefined, rule: undefined, premises: [] };
}
