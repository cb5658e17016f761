/** Reads the judgments of one file, which repeat each other in whole and in part. */
import * as E from "fp-ts/lib/Either.js";
import type { Judgment, Sort, Term } from "../kernel/index.js";
import type { Notation } from "./notation.js";
import { type ParseOptions, parseDefinition, parseJudgment } from "./parse.js";
import { Recent, keyOfText } from "./recent.js";
import { Sharing } from "./sharing.js";
import type { ReadError } from "./source.js";

const MOST_REMEMBERED = 4000;

interface Read {
  readonly text: string;
  /** How many `def`s stood above it. */
  readonly epoch: number;
  readonly result: E.Either<ReadError, Judgment>;
}

export class JudgmentReader {
  readonly definitions = new Map<string, Map<Sort, Term>>();
  private epoch = 0;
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
    const { epoch } = this;
    const key = keyOfText(text, 0);
    const known = this.recent.find(key, text, this.isReadingOf);
    if (known !== undefined) return known.result;
    let result = parseJudgment(this.notation, text, this.options);
    if (E.isRight(result)) result = E.right(this.sharing.share(result.right));
    return this.recent.add(key, { text, epoch, result }).result;
  }

  private readonly isReadingOf = (entry: Read, text: string): boolean =>
    entry.epoch === this.epoch && entry.text === text;

  /** Lets `$name` stand for `text` from here on. If that is unreadable, it stands for nothing. */
  define(name: string, text: string): ReadError | undefined {
    const parsed = parseDefinition(this.notation, text, this.definitions);
    const meanings = new Map<Sort, Term>();
    for (const [sort, term] of E.isRight(parsed) ? parsed.right : []) {
      meanings.set(sort, this.sharing.share(term));
    }
    this.definitions.set(name, meanings);
    this.epoch++;
    return E.isLeft(parsed) ? parsed.left : undefined;
  }
}
