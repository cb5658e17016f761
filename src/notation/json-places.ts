/** Where things stand in a JSON text, which `JSON.parse` does not tell. */
import * as E from "fp-ts/lib/Either.js";
import * as jsonc from "jsonc-parser";
import { syntaxFault } from "./json-faults.js";
import { Unreadable, moreThan, readingLimits } from "./limits.js";
import type { ReadError, Span } from "./source.js";
import { quote } from "./wording.js";

export type JsonPath = readonly (string | number)[];

/** A derivation needs four levels, six fields in an object, and five values for each node. */
const [DEEPEST, MOST_FIELDS, MOST_VALUES] = [32, 100, 2 * readingLimits.parts];

export function showPath(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").replace(/^\./, "").slice(0, readingLimits.nameLength) || "the file";
}

/** It keeps the places of the fields and of their items, and looks into an item when asked. */
export class JsonPlaces {
  private readonly fields = new Map<string, Field>();

  private constructor(private readonly text: string) {}

  /** Fails if `text` is not JSON, says something twice, or is too much to parse. */
  static of(text: string): E.Either<ReadError, JsonPlaces> {
    const places = new JsonPlaces(text);
    try {
      refuseLongStrings(text);
      places.survey();
      return E.right(places);
    } catch (error) {
      if (error instanceof Unreadable) return E.left(error.error);
      throw error;
    }
  }

  /** The value at `path`, or if it is missing, the nearest one around it. */
  spanOf([name, index, ...rest]: JsonPath): Span {
    const field = this.fields.get(String(name));
    if (field === undefined) return this.whole;
    if (typeof index !== "number" || index >= field.starts.length) return field.span;
    const [start, end] = [field.starts[index], field.ends[index]];
    const isInside = rest.length > 0 && end - start <= LONGEST_SEARCHED;
    const tree = isInside ? jsonc.parseTree(this.text.slice(start, end)) : undefined;
    for (; tree !== undefined && rest.length > 0; rest.pop()) {
      const found = jsonc.findNodeAtLocation(tree, rest);
      if (found) return { start: start + found.offset, end: start + found.offset + found.length };
    }
    return { start, end };
  }

  private get whole(): Span {
    return { start: this.text.search(/\S/), end: this.text.trimEnd().length };
  }

  private survey(): void {
    const open: { start: number; names: string[] }[] = [];
    let field: Field | undefined;
    let values = 0;
    const fail = (message: string, start: number, length = 1): never => {
      throw new Unreadable(message, { start, end: start + length });
    };
    const note = (start: number, end: number): void => {
      if (++values > MOST_VALUES) fail(`this file has ${moreThan(MOST_VALUES, "values")}`, start);
      if (field && open.length === 1) field.span = { start, end };
      if (field && open.length === 2) {
        field.starts.push(start);
        field.ends.push(end);
      }
    };
    const begin = (start: number): void => {
      if (open.push({ start, names: [] }) <= DEEPEST) return;
      fail(`this is nested too deeply: the nodes of a derivation form a flat table`, start);
    };
    const end = (offset: number): void => note(open.pop()?.start ?? 0, offset + 1);
    const visitor: jsonc.JSONVisitor = {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (_, start, length) => note(start, start + length),
      onObjectProperty: (name, start, length) => {
        const { names } = open[open.length - 1];
        if (names.includes(name)) fail(`the field ${quote(name)} is given twice`, start, length);
        if (names.push(name) > MOST_FIELDS) fail("this object has too many fields", start, length);
        if (open.length > 1) return;
        this.fields.set(name, (field = { span: { start, end: start }, starts: [], ends: [] }));
      },
      onError: (code, start, length) => {
        const fault = syntaxFault(this.text, code, start);
        fail(`this is not valid JSON: ${fault}`, start, length);
      },
    };
    jsonc.visit(this.text, visitor, { disallowComments: true });
  }
}

/** The scanner takes some tens of bytes for each escape in a string. */
function refuseLongStrings(text: string): void {
  const { stringLength } = readingLimits;
  let start = text.length > stringLength ? text.indexOf('"') : -1;
  while (start >= 0) {
    let end = start + 1;
    while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
    if (end - start > stringLength) {
      const excess = moreThan(stringLength, "characters");
      throw new Unreadable(`this string has ${excess}`, { start, end: start + 1 });
    }
    start = text.indexOf('"', end + 1);
  }
}

const LONGEST_SEARCHED = 100_000;

interface Field {
  span: Span;
  /** Of its items, if it is a list. */
  readonly starts: number[];
  readonly ends: number[];
}
