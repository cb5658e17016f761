import { type AnyDerivation, postorder } from "../kernel/index.js";
import { FORMAT, type JsonNode, VERSION } from "./json-codec.js";
import { printedPreamble } from "./preamble.js";
import type { Printer } from "./printer.js";
import type { Lines } from "./source.js";

/** A derivation as a JSON file, with one node to a line and each after its premises. */
export function* jsonLines(printer: Printer, root: AnyDerivation): Lines {
  const nodes = postorder(root);
  yield "{";
  yield `  "format": "${FORMAT}",`;
  yield `  "version": ${VERSION},`;
  yield `  "language": ${JSON.stringify(root.system.address ?? root.system.name)},`;
  const preamble = printedPreamble(printer, root.system);
  if (preamble !== undefined) yield `  "preamble": ${JSON.stringify(preamble)},`;
  yield `  "nodes": [`;
  const unclaimed: number[] = [];
  for (const [index, { conclusion, rule, premises }] of nodes.entries()) {
    const node: JsonNode = {
      judgment: printer.print(conclusion),
      rule,
      premises: unclaimed.splice(unclaimed.length - premises.length),
    };
    unclaimed.push(index);
    yield `    ${JSON.stringify(node)}${index < nodes.length - 1 ? "," : ""}`;
  }
  yield "  ],";
  yield `  "roots": [${nodes.length - 1}]`;
  yield "}";
}
