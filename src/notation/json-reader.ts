/** Reads JSON derivations. Every error has a path, such as `nodes[3].rule`, and a place. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type * as t from "io-ts";
import { Envelope, JsonDerivation, VERSION } from "./json-codec.js";
import { hintForEscape } from "./json-faults.js";
import { type JsonPath, JsonPlaces, showPath } from "./json-places.js";
import { JudgmentReader } from "./judgment-reader.js";
import { PastLimit, moreThan, readingLimits } from "./limits.js";
import type { Notation } from "./notation.js";
import { readPreamble } from "./preamble.js";
import type { ReadError } from "./source.js";
import { inStretches } from "./stretches.js";
import { FILLER, tidied, withStraightQuotes, withoutFence } from "./tidy.js";
import { quote } from "./wording.js";
import { type Header, OPEN, UNFILLED, type WrittenFile, type WrittenNode } from "./written.js";

type Fault = Pick<ReadError, "message" | "hint">;

export interface JsonFile {
  readonly header: Header;
  readonly read: (notation: Notation) => WrittenFile;
}

/** No judgment starts as these do. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:(?:\[\s*)?\{\s*"|\[\s*"|(?:\{\s*\}|\[\s*\])\s*$)/.test(plain(text.slice(0, 4096)));
}

function plain(text: string): string {
  return inStretches(withStraightQuotes(withoutFence(tidied(text))), (it) =>
    it.split(FILLER).join(" "),
  );
}

function parse(text: string): E.Either<ReadError[], { value: unknown; places: JsonPlaces }> {
  return pipe(
    JsonPlaces.of(text),
    E.flatMap((places) =>
      E.tryCatch(
        (): { value: unknown; places: JsonPlaces } => ({ value: JSON.parse(text), places }),
        () => ({ start: 0, end: 1, message: "this is not valid JSON" }),
      ),
    ),
    E.mapLeft((error) => [textAboveJson(text) ?? error]),
  );
}

/** The error for a name, a title or the like before the `{` of a JSON derivation. */
export function textAboveJson(text: string): ReadError | undefined {
  const head = text.slice(0, 4096);
  if (looksLikeJson(head) || !/^[^{]*\{\s*"(?:format|version|language|nodes|roots)"/.test(head)) {
    return undefined;
  }
  const start = head.search(/\S/);
  const message = "this text stands above the JSON, which must start with its `{`";
  return { start, end: start + 1, message, hint: "JSON has no comments: remove any name or title" };
}

/** The file as it stands if it can be read so, and otherwise tidied. */
export function openJson(written: string): E.Either<ReadError[], JsonFile> {
  return E.orElse((errors: ReadError[]) => {
    const text = plain(written);
    return text === written ? E.left(errors) : openAsItIs(text);
  })(openAsItIs(written));
}

function openAsItIs(text: string): E.Either<ReadError[], JsonFile> {
  return pipe(
    parse(text),
    E.flatMap(({ value, places }) => {
      return pipe(
        decode(Envelope, value, places),
        E.filterOrElse(
          ({ version }) => version <= VERSION,
          ({ version }) => [
            errorAt(
              places,
              ["version"],
              `${version} is newer than this vdash, which reads ${VERSION}`,
            ),
          ],
        ),
        E.flatMap(() => decode(JsonDerivation, value, places)),
        E.map((file) => ({
          header: { language: tidiedName(file.language), ...places.spanOf(["language"]) },
          read: (notation: Notation) => linkWithinLimits(notation, file, places),
        })),
      );
    }),
  );
}

function decode<A>(
  codec: t.Decoder<unknown, A>,
  value: unknown,
  places: JsonPlaces,
): E.Either<ReadError[], A> {
  const word = ({ context, value, message }: t.ValidationError): ReadError => {
    const path = context.slice(1).map(({ key }) => (/^\d+$/.test(key) ? Number(key) : key));
    const wanted = context[context.length - 1].type.name;
    return errorAt(places, path, message ?? `expected ${wanted}, found ${describe(value)}`);
  };
  return pipe(
    codec.decode(value),
    E.mapLeft((errors) => errors.map(word)),
  );
}

function describe(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string" && value.length > readingLimits.nameLength) {
    return `one of ${moreThan(readingLimits.nameLength, "characters")}`;
  }
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : quote(JSON.stringify(value));
}

function errorAt(places: JsonPlaces, path: JsonPath, message: string): ReadError {
  return { ...places.spanOf(path), message: `${showPath(path)}: ${message}` };
}

function tidiedName(name: string): string {
  return tidied(name).trim();
}

function linkWithinLimits(
  notation: Notation,
  file: JsonDerivation,
  places: JsonPlaces,
): WrittenFile {
  const errors: ReadError[] = [];
  try {
    return { roots: link(notation, file, places, errors), errors };
  } catch (error) {
    if (!(error instanceof PastLimit)) throw error;
    return { roots: [], errors: [...errors, errorAt(places, ["nodes"], error.message)] };
  }
}

/** Turns the table into trees. Each node must be used exactly once, by a later node or as a root. */
function link(
  notation: Notation,
  file: JsonDerivation,
  places: JsonPlaces,
  errors: ReadError[],
): WrittenNode[] {
  const nodes: WrittenNode[] = [];
  const isUsed = new Uint8Array(file.nodes.length);
  const fail = (path: JsonPath, message: string, hint?: string): void => {
    if (errors.length >= readingLimits.errors) {
      throw new PastLimit(`this file has ${moreThan(readingLimits.errors, "errors")}`);
    }
    errors.push({ ...errorAt(places, path, message), hint });
  };

  const claim = (index: number, path: JsonPath): WrittenNode => {
    if (index < nodes.length && !isUsed[index]) {
      isUsed[index] = 1;
      return nodes[index];
    }
    if (index >= file.nodes.length) fail(path, `there is no node ${index}`);
    else if (isUsed[index]) fail(path, `node ${index} is used twice`);
    else fail(path, `node ${index} must stand before the node that uses it`);
    return { ...places.spanOf(path), judgment: undefined, rule: undefined, premises: [] };
  };

  const preamble = tidied(file.preamble ?? "");
  const { items: declared, next, errors: faults } = readPreamble(notation, preamble);
  for (const { message, start } of faults) {
    fail(["preamble"], `at character ${start + 1}, ${message}`);
  }
  if (preamble.slice(next).trim() !== "") {
    fail(["preamble"], `at character ${next + 1}, this is no preamble of ${file.language}`);
  }

  const judgments = new JudgmentReader(notation, 16 * file.nodes.length);
  file.nodes.forEach(({ judgment: text, rule: name, premises }, i) => {
    const rule = tidiedName(name);
    judgments.countStep(rule);
    const judgment = pipe(
      judgments.read(tidied(text)),
      E.mapLeft(({ message, start, hint }): Fault => ({
        message: `at character ${start + 1}, ${message}`,
        hint: hintForEscape(text) ?? hint,
      })),
      E.filterOrElse(
        (read) => read.ground || rule === OPEN,
        (): Fault => ({ message: UNFILLED }),
      ),
    );
    if (E.isLeft(judgment)) {
      fail(["nodes", i, "judgment"], judgment.left.message, judgment.left.hint);
    }
    const { start, end } = places.spanOf(["nodes", i]);
    nodes.push({
      start,
      end,
      judgment: E.isRight(judgment) ? judgment.right : undefined,
      rule,
      premises: premises.map((index, k) => claim(index, ["nodes", i, "premises", k])),
    });
  });

  const roots = file.roots.map((index, k) => claim(index, ["roots", k]));
  const orphans = [...nodes.keys()].filter((index) => !isUsed[index]);
  if (errors.length === 0) {
    for (const index of orphans) {
      fail(["nodes", index], "this node is neither a premise nor a root");
    }
  }
  const trees = [...roots, ...orphans.map((index) => nodes[index])];
  return declared.length > 0 ? trees.map((root) => ({ ...root, declared })) : trees;
}
