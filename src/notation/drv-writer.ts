import type { AnyDerivation } from "../kernel/index.js";
import type { Printer } from "./printer.js";
import type { Lines } from "./source.js";

/** Indentation stops growing here, or the text would grow with the square of the depth. */
const DEEPEST_INDENT = 24;

/** A derivation in the `.drv` notation, line by line, without the header of a file. */
export function* drvLines(printer: Printer, root: AnyDerivation): Lines {
  const stack = [{ node: root, depth: 0, after: "", closing: false }];
  for (let task = stack.pop(); task !== undefined; task = stack.pop()) {
    const { node, depth, after, closing } = task;
    const indent = "  ".repeat(Math.min(depth, DEEPEST_INDENT));
    if (closing) {
      yield `${indent}}${after}`;
      continue;
    }
    const head = `${indent}${printer.print(node.conclusion)} by ${node.rule}`;
    if (node.premises.length === 0) {
      yield `${head} {}${after}`;
      continue;
    }
    yield `${head} {`;
    stack.push({ ...task, closing: true });
    node.premises.toReversed().forEach((premise, i) => {
      stack.push({ node: premise, depth: depth + 1, after: i === 0 ? "" : ";", closing: false });
    });
  }
}
