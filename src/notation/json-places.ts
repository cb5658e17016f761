/** Where things stand in a JSON text, which `JSON.parse` does not tell. */
import * as jsonc from "jsonc-parser";
import type { ReadError, Span } from "./source.js";

export type JsonPath = readonly (string | number)[];

const STRICT: jsonc.ParseOptions = { disallowComments: true };

export function showPath(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").replace(/^\./, "") || "the file";
}

/** The tree of `text`, or nothing if it is nested too deeply for a recursive parser. */
function treeOf(text: string, errors: jsonc.ParseError[]): jsonc.Node | undefined {
  try {
    return jsonc.parseTree(text, errors, STRICT);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The first fault in a text that is not JSON. */
export function jsonSyntaxError(text: string): ReadError {
  const errors: jsonc.ParseError[] = [];
  treeOf(text, errors);
  const first = errors.at(0);
  if (first === undefined) return { start: 0, end: 1, message: "this is not valid JSON" };
  const fault = jsonc.printParseErrorCode(first.error).replace(/\B[A-Z]/g, " $&");
  const message = `this is not valid JSON: ${fault.toLowerCase()}`;
  return { start: first.offset, end: first.offset + first.length, message };
}

export class JsonPlaces {
  private readonly root: jsonc.Node | undefined;
  private readonly nodes: readonly jsonc.Node[];

  constructor(text: string) {
    this.root = treeOf(text, []);
    this.nodes = this.find(["nodes"])?.children ?? [];
  }

  /** The value at `path`, or if it is missing, the nearest one around it. */
  spanOf(path: JsonPath): Span {
    const found = this.find(path);
    return found !== undefined || path.length === 0 ? span(found) : this.spanOf(path.slice(0, -1));
  }

  spanOfNode(index: number): Span {
    return span(this.nodes.at(index));
  }

  private find(path: JsonPath): jsonc.Node | undefined {
    return this.root && jsonc.findNodeAtLocation(this.root, [...path]);
  }
}

function span(node: jsonc.Node | undefined): Span {
  return node ? { start: node.offset, end: node.offset + node.length } : { start: 0, end: 1 };
}
