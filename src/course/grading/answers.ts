/** Cuts a student's file into answers, so that a syntax error costs only the one that holds it. */
import * as E from "fp-ts/lib/Either.js";
import { openFile } from "../../checking/open-file.js";
import type { Judgment } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import {
  type Notation,
  type ReadError,
  Source,
  type Span,
  type WrittenFile,
  type WrittenNode,
  blankComments,
  looksLikeJson,
  readDrv,
  textAboveHeader,
} from "../../notation/index.js";
import { blankOut, labelsIn } from "./labels.js";

export interface Answer {
  readonly root: WrittenNode;
  readonly errors: readonly ReadError[];
}

export interface Answers {
  readonly answers: readonly Answer[];
  /** Those that lie in no answer. */
  readonly errors: readonly ReadError[];
}

const HEADER =
  /^[^\S\n]*language(?:[^\S\n]*:|[^\S\n])[^\S\n]*(?:\S+|.*\.rules"?)[^\S\n]*(?:;[^\S\n]*)?$/gim;
const DEFINITION = /^[^\S\n]*def[^\S\n]+[^\s=]+[^\S\n]*=.*$/gm;
const BY_RULE = /(?<![\p{L}\p{N}_'$])by(?![\p{L}\p{N}_'])\s*[^\s{};]*/gu;

/**
 * Reads `source` in `language`: its own header is never looked up. After a syntax error, reading
 * goes on at the next judgment that `isAsked`. It fails only for a file that is not text to cut.
 */
export function readAnswers(
  language: Language,
  source: Source,
  isAsked: (judgment: Judgment) => boolean,
): E.Either<ReadError[], Answers> {
  const isJson = looksLikeJson(source.text);
  const { code: labelled, unclosed } = withoutComments(source.text);
  const headers = spansOf(HEADER, labelled);
  const title = titleIn(labelled, headers.at(0));
  const spans = [...labelsIn(labelled), ...headers]
    .filter(({ start }) => start >= title.end)
    .concat(spansOf(/.+/g, labelled.slice(0, title.end)))
    .sort((a, b) => a.start - b.start);
  const code = blankOut(labelled, spans);
  const choice = { language: language.name, find: () => E.right(language) };
  const text = isJson ? source.text : blankOut(source.text, spans);
  return E.map(({ roots, errors }: WrittenFile): Answers => {
    if (isJson || errors.length === 0) {
      return {
        answers: roots.map((root) => ({ root, errors: [] })),
        errors: [...title.errors, ...errors],
      };
    }
    const cut = new Cutter(language.notation, code, isAsked).cut();
    return { ...cut, errors: [...title.errors, ...cut.errors, ...unclosed] };
  })(openFile(new Source(source.name, text), choice));
}

/** A name or the like above the header. It gets a remark, and costs nothing. */
function titleIn(code: string, header: Span | undefined): { end: number; errors: ReadError[] } {
  const error = textAboveHeader(code);
  const end = header?.start ?? 0;
  const holdsWork = /[{}]|\sby\s+\S+\s*$|^\s*def\s/m.test(code.slice(0, end));
  return error === undefined || holdsWork ? { end: 0, errors: [] } : { end, errors: [error] };
}

/** A comment that is never closed ends with its line. */
function withoutComments(text: string): { code: string; unclosed: ReadError[] } {
  const errors: ReadError[] = [];
  let done = "";
  for (;;) {
    const { code, unclosed } = blankComments(text.slice(done.length));
    if (unclosed === undefined) return { code: done + code, unclosed: errors };
    const [start, end] = [done.length + unclosed.start, done.length + unclosed.end];
    errors.push({ ...unclosed, start, end });
    const lineEnd = code.indexOf("\n", unclosed.start);
    done += lineEnd < 0 ? code : code.slice(0, lineEnd);
  }
}

function spansOf(pattern: RegExp, code: string): Span[] {
  return [...code.matchAll(pattern)].map((it) => ({
    start: it.index,
    end: it.index + it[0].length,
  }));
}

class Cutter {
  private readonly definitions: readonly Span[];
  /** The code without its definitions, whose braces and words belong to no tree. */
  private readonly trees: string;

  constructor(
    private readonly notation: Notation,
    private readonly code: string,
    private readonly isAsked: (judgment: Judgment) => boolean,
  ) {
    this.definitions = spansOf(DEFINITION, code);
    this.trees = blankOut(code, this.definitions);
  }

  cut(): Answers {
    const answers: Answer[] = [];
    const { length } = this.code;
    const strays = [...readDrv(this.notation, this.definitionsBefore(length), 0).errors];
    for (let start = this.skipSpace(0); start < length;) {
      let end = this.endOfTree(start);
      let piece = this.read(start, end);
      if (piece.errors.length > 0) {
        end = this.nextAnswer(start);
        piece = this.read(start, end);
      }
      const { roots, errors } = piece;
      const ownerOf = (error: ReadError): WrittenNode | undefined =>
        roots.findLast((root) => root.start <= error.start);
      for (const root of roots) {
        answers.push({ root, errors: errors.filter((it) => ownerOf(it) === root) });
      }
      strays.push(...errors.filter((it) => ownerOf(it) === undefined));
      start = this.skipSpace(end);
    }
    return { answers, errors: strays };
  }

  private read(start: number, end: number): WrittenFile {
    const text = this.definitionsBefore(start).padEnd(start) + this.code.slice(start, end);
    const { roots, errors } = readDrv(this.notation, text.trimEnd(), 0);
    return { roots, errors: errors.filter((it) => it.start >= start) };
  }

  /** Each in its own place, with only space between them. */
  private definitionsBefore(offset: number): string {
    return this.definitions
      .filter(({ end }) => end <= offset)
      .reduce(
        (text, { start, end }) => `${text.padEnd(start)}${this.code.slice(start, end)}\n`,
        "",
      );
  }

  /** Where the tree that starts here ends, if its braces pair up. */
  private endOfTree(start: number): number {
    const head = this.endOfHead(start);
    const braces = /[{}]/g;
    braces.lastIndex = this.skipSpace(head);
    let end = head;
    if (this.trees[braces.lastIndex] === "{") {
      let depth = 0;
      do {
        const brace = braces.exec(this.trees);
        if (brace === null) return this.trees.length;
        depth += brace[0] === "{" ? 1 : -1;
      } while (depth > 0);
      end = braces.lastIndex;
    }
    return this.trees[this.skipSpace(end)] === ";" ? this.skipSpace(end) + 1 : end;
  }

  /** The end of `JUDGMENT by RULE`. */
  private endOfHead(start: number): number {
    BY_RULE.lastIndex = start;
    return BY_RULE.test(this.trees) ? BY_RULE.lastIndex : this.trees.length;
  }

  /** Where the next answer starts, after a tree at `broken` whose own end cannot be trusted. */
  private nextAnswer(broken: number): number {
    const margin = broken - this.trees.lastIndexOf("\n", broken) - 1;
    const gaps = /(\S)(\s*\n([^\S\n]*)|(?<=\})[^\S\n]*)(?=[^\s;}])/g;
    gaps.lastIndex = broken;
    for (let gap = gaps.exec(this.trees); gap !== null; gap = gaps.exec(this.trees)) {
      const [, before, space, indent = ""] = gap;
      const isPremise = "{;".includes(before) && indent.length > margin && !/\n\s*\n/.test(space);
      if (!isPremise && this.startsAnswer(gaps.lastIndex)) return gaps.lastIndex;
    }
    return this.trees.length;
  }

  private startsAnswer(start: number): boolean {
    const head = this.trees.slice(start, this.endOfHead(start));
    const definitions = head.includes("$") ? this.definitionsBefore(start) : "";
    const judgment = readDrv(this.notation, definitions + head, 0).roots.at(0)?.judgment;
    return judgment !== undefined && this.isAsked(judgment);
  }

  private skipSpace(offset: number): number {
    const space = /\s*/y;
    space.lastIndex = offset;
    space.test(this.trees);
    return Math.max(offset, space.lastIndex);
  }
}
