/** Pieces of a `.rules` file that know where they stand, and the mistakes found in them. */
import type { ReadError, Source } from "../../notation/index.js";

export class Text {
  /** `code` is the text of `source` with its comments blanked out. */
  constructor(
    readonly source: Source,
    private readonly code: string,
    readonly start = 0,
    readonly end = code.length,
  ) {}

  get value(): string {
    return this.code.slice(this.start, this.end);
  }

  /** As it stands in the file, with any comments. */
  get written(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get isBlank(): boolean {
    return this.value.trim() === "";
  }

  get indent(): number {
    return this.value.search(/\S|$/);
  }

  slice(from: number, to = Infinity): Text {
    const within = (offset: number): number => Math.min(this.end, this.start + offset);
    return new Text(this.source, this.code, within(from), within(to));
  }

  trim(): Text {
    return this.slice(this.indent, Math.max(this.indent, this.value.trimEnd().length));
  }

  /** The parts between the matches of `separator` that are not in quotes, trimmed. */
  split(separator: RegExp): Text[] {
    const parts: Text[] = [];
    let from = 0;
    for (const found of this.value.matchAll(compiled(`"[^"\\n]*"|(${separator.source})`, "gu"))) {
      if (!found[1]) continue;
      parts.push(this.slice(from, found.index).trim());
      from = found.index + found[0].length;
    }
    return [...parts, this.slice(from).trim()];
  }

  lines(): Text[] {
    return [...this.value.matchAll(/^.*$/gm)].map(({ index, 0: line }) =>
      this.slice(index, index + line.length),
    );
  }

  /** The groups of `pattern`, if it matches. A group that took no part is empty. */
  groups(pattern: RegExp): Text[] | undefined {
    const indices = compiled(pattern.source, "dus").exec(this.value)?.indices;
    return indices?.slice(1).map((span?: [number, number]) => this.slice(...(span ?? [0, 0])));
  }

  /** `groups`, for a text that must have the form `expected`. */
  parts(pattern: RegExp, expected: string): Text[] {
    return this.groups(pattern) ?? this.fail(`expected ${expected}`);
  }

  fail(message: string, hint?: string): never {
    throw new Mistake(this, message, hint);
  }

  /** For an error that a parser found in this text. */
  failWith({ start, end, message, hint }: ReadError): never {
    return this.slice(start, Math.max(end, start + 1)).fail(message, hint);
  }
}

const patterns = new Map<string, RegExp>();

function compiled(source: string, flags: string): RegExp {
  const key = `${flags}/${source}`;
  let pattern = patterns.get(key);
  if (pattern === undefined) patterns.set(key, (pattern = new RegExp(source, flags)));
  return pattern;
}

export class Mistake extends Error {
  constructor(
    readonly at: Text,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

export class Mistakes extends Error {
  constructor(readonly all: readonly Mistake[]) {
    super(all[0].message);
  }
}

export function mistakesIn(error: unknown): readonly Mistake[] {
  if (error instanceof Mistake) return [error];
  if (error instanceof Mistakes) return error.all;
  throw error;
}

/** Does `work` on every item, and only then throws what went wrong, so that one pass shows it all. */
export function forAll<T, R>(items: Iterable<T>, work: (item: T) => R): R[] {
  const [results, mistakes]: [R[], Mistake[]] = [[], []];
  for (const item of items) {
    try {
      results.push(work(item));
    } catch (error) {
      mistakes.push(...mistakesIn(error));
    }
  }
  if (mistakes.length > 0) throw new Mistakes(mistakes);
  return results;
}
