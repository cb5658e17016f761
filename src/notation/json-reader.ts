/** Reads JSON derivations. Every error has a path, such as `nodes[3].rule`, and a place. */
import * as E from "fp-ts/lib/Either.js";
import { pipe } from "fp-ts/lib/function.js";
import type * as t from "io-ts";
import { Envelope, JsonDerivation, VERSION } from "./json-codec.js";
import { type JsonPath, JsonPlaces, jsonSyntaxError, showPath } from "./json-places.js";
import { JudgmentReader } from "./judgment-reader.js";
import type { Notation } from "./notation.js";
import { readPreamble } from "./preamble.js";
import type { ReadError } from "./source.js";
import { quote } from "./wording.js";
import { type Header, OPEN, UNFILLED, type WrittenFile, type WrittenNode } from "./written.js";

export interface JsonFile {
  readonly header: Header;
  readonly read: (notation: Notation) => WrittenFile;
}

/** No judgment starts as these do. */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{\s*"|\[\s*[{"]|(?:\{\s*\}|\[\s*\])\s*$)/.test(text);
}

export function openJson(text: string): E.Either<ReadError[], JsonFile> {
  return pipe(
    E.tryCatch(
      (): unknown => JSON.parse(text),
      () => [jsonSyntaxError(text)],
    ),
    E.flatMap((value) => {
      const places = new JsonPlaces(text);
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
          header: { language: file.language, ...places.spanOf(["language"]) },
          read: (notation: Notation) => link(notation, file, places),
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
  if (Array.isArray(value)) return "a list";
  return typeof value === "object" && value !== null ? "an object" : quote(JSON.stringify(value));
}

function errorAt(places: JsonPlaces, path: JsonPath, message: string): ReadError {
  return { ...places.spanOf(path), message: `${showPath(path)}: ${message}` };
}

/** Turns the table into trees. Each node must be used exactly once, by a later node or as a root. */
function link(notation: Notation, file: JsonDerivation, places: JsonPlaces): WrittenFile {
  const errors: ReadError[] = [];
  const nodes: WrittenNode[] = [];
  const used = new Set<number>();
  const fail = (path: JsonPath, message: string): void => {
    errors.push(errorAt(places, path, message));
  };

  const claim = (index: number, path: JsonPath): WrittenNode => {
    if (index < nodes.length && !used.has(index)) {
      used.add(index);
      return nodes[index];
    }
    if (index >= file.nodes.length) fail(path, `there is no node ${index}`);
    else if (used.has(index)) fail(path, `node ${index} is used twice`);
    else fail(path, `node ${index} must stand before the node that uses it`);
    return { ...places.spanOf(path), judgment: undefined, rule: undefined, premises: [] };
  };

  const { preamble = "" } = file;
  const { items: declared, next, errors: faults } = readPreamble(notation, preamble);
  for (const { message, start } of faults) {
    fail(["preamble"], `at character ${start + 1}, ${message}`);
  }
  if (preamble.slice(next).trim() !== "") {
    fail(["preamble"], `at character ${next + 1}, this is no preamble of ${file.language}`);
  }

  const judgments = new JudgmentReader(notation, 16 * file.nodes.length);
  file.nodes.forEach(({ judgment: text, rule, premises }, i) => {
    const judgment = pipe(
      judgments.read(text),
      E.mapLeft(({ message, start }) => `at character ${start + 1}, ${message}`),
      E.filterOrElse(
        (read) => read.ground || rule === OPEN,
        () => UNFILLED,
      ),
    );
    if (E.isLeft(judgment)) fail(["nodes", i, "judgment"], judgment.left);
    nodes.push({
      ...places.spanOfNode(i),
      judgment: E.isRight(judgment) ? judgment.right : undefined,
      rule,
      premises: premises.map((index, k) => claim(index, ["nodes", i, "premises", k])),
    });
  });

  const roots = file.roots.map((index, k) => claim(index, ["roots", k]));
  const orphans = [...nodes.keys()].filter((index) => !used.has(index));
  if (errors.length === 0) {
    for (const index of orphans) {
      fail(["nodes", index], "this node is neither a premise nor a root");
    }
  }
  const trees = [...roots, ...orphans.map((index) => nodes[index])];
  return { roots: trees.map((root) => ({ ...root, declared })), errors };
}
