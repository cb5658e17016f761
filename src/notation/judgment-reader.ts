/** Reads the judgments of one file, which repeat each other in whole and in part. */
import * as E from "fp-ts/lib/Either.js";
import type { Judgment, Sort, Term } from "../kernel/index.js";
import { DEFINED_NAME } from "./lexer.js";
import { PastLimit, moreThan, readingLimits } from "./limits.js";
import type { Notation } from "./notation.js";
import { type ParseOptions, parseDefinition, parseJudgment } from "./parse.js";
import { Recent, keyOfText } from "./recent.js";
import { Sharing } from "./sharing.js";
import type { ReadError } from "./source.js";
import { OPEN } from "./written.js";

const MOST_REMEMBERED = 4000;
const REFERENCE = new RegExp(`\\$(${DEFINED_NAME.source})`, "gu");

interface Read {
  readonly text: string;
  /** How many `def`s stood above it. */
  readonly epoch: number;
  readonly result: E.Either<ReadError, Judgment>;
}

/** Its methods throw `PastLimit` when the file as a whole is too large. */
export class JudgmentReader {
  readonly definitions = new Map<string, Map<Sort, Term>>();
  /** The length of each `$NAME` when it is written out. */
  private readonly lengths = new Map<string, number>();
  private readonly used = { definitions: 0, steps: 0, openGoals: 0, expansion: 0, retried: 0 };
  private readonly recent: Recent<Read>;
  private readonly sharing: Sharing;
  private readonly options: ParseOptions;

  /** `length` is that of the file's text. */
  constructor(
    private readonly notation: Notation,
    length: number,
    ending?: string,
  ) {
    this.recent = new Recent(Math.min(length, MOST_REMEMBERED));
    this.sharing = new Sharing(length);
    this.options = { definitions: this.definitions, ending };
  }

  read(text: string): E.Either<ReadError, Judgment> {
    const epoch = this.used.definitions;
    if (epoch > 0) this.expand(text);
    const key = keyOfText(text, 0);
    const known = this.recent.find(key, text, this.isReadingOf);
    if (known !== undefined) return known.result;
    if (this.used.retried > readingLimits.retried) {
      throw new PastLimit("too much of the text above is unreadable, or lacks its `by`");
    }
    let result = parseJudgment(this.notation, text, this.options);
    if (E.isRight(result)) result = E.right(this.sharing.share(result.right));
    else this.used.retried += text.length;
    return this.recent.add(key, { text, epoch, result }).result;
  }

  /** Lets `$name` stand for `text` from here on. If that is unreadable, it stands for nothing. */
  define(name: string, text: string): ReadError | undefined {
    if (++this.used.definitions > readingLimits.definitions) {
      throw new PastLimit(`this file has ${moreThan(readingLimits.definitions, "`def`s")}`);
    }
    const parsed = parseDefinition(this.notation, text, this.definitions);
    const meanings = new Map<Sort, Term>();
    for (const [sort, term] of E.isRight(parsed) ? parsed.right : []) {
      meanings.set(sort, this.sharing.share(term));
    }
    this.definitions.set(name, meanings);
    this.lengths.set(name, E.isRight(parsed) ? text.length + this.expand(text) : 0);
    this.requireRoom();
    return E.isLeft(parsed) ? parsed.left : undefined;
  }

  /** Counts a step of a derivation. */
  countStep(rule: string | undefined): void {
    this.used.steps++;
    this.requireRoom();
    if (rule === OPEN && ++this.used.openGoals > readingLimits.openGoals) {
      throw new PastLimit(`this file has ${moreThan(readingLimits.openGoals, "open goals")}`);
    }
  }

  private requireRoom(): void {
    if (this.used.steps + this.sharing.distinct <= readingLimits.parts) return;
    const excess = moreThan(readingLimits.parts, "steps and distinct subterms");
    throw new PastLimit(`this file has ${excess}`);
  }

  /** Counts what the `$NAME`s of `text` stand for, so that they buy no more work than text does. */
  private expand(text: string): number {
    let length = 0;
    for (const [, name] of text.matchAll(REFERENCE)) length += this.lengths.get(name) ?? 0;
    this.used.expansion += length;
    if (this.used.expansion <= readingLimits.megabytes * 2 ** 20) return length;
    const excess = moreThan(readingLimits.megabytes, "MB");
    throw new PastLimit(`with its \`def\`s written out, this file would have ${excess}`);
  }

  private readonly isReadingOf = (entry: Read, text: string): boolean =>
    entry.epoch === this.used.definitions && entry.text === text;
}
