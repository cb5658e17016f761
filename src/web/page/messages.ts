/** Diagnostics, as the page shows them. */
import type { Diagnostic, Marked } from "../../checking/diagnostic.js";
import { count } from "../../notation/wording.js";
import type { Analysis } from "../protocol.js";
import { h, prose } from "./dom.js";

export function isFault({ kind }: Diagnostic): boolean {
  return kind !== "open" && kind !== "empty";
}

export function explained(diagnostic: Diagnostic): HTMLElement {
  const { message, figure, comparison, notes = [], hints = [] } = diagnostic;
  const remark = (label: string, text: string): HTMLElement =>
    h("p", { class: label }, h("i", {}, label), ...prose(text));
  return h(
    "div",
    { class: "explanation" },
    h("p", {}, ...prose(message)),
    figure && h("pre", {}, figure.join("\n")),
    comparison && compared("expected", comparison.expected),
    comparison && compared("found", comparison.found),
    ...notes.map((it) => remark("note", it)),
    ...hints.map((it) => remark("hint", it)),
  );
}

function compared(label: string, { text, start, end }: Marked): HTMLElement {
  const marked = h("mark", {}, text.slice(start, end));
  return h(
    "p",
    {},
    h("i", {}, label),
    h("code", {}, text.slice(0, start), marked, text.slice(end)),
  );
}

/** The verdict in one line. */
export function summary({ verdict, trees, diagnostics }: Analysis): string {
  const nodes = trees.flatMap((tree) => tree.nodes);
  if (verdict === "valid") {
    return `Valid: ${count(trees.length, "derivation")}, ${count(nodes.length, "step")}`;
  }
  const tallies = [
    [diagnostics.filter(({ kind }) => kind === "unreadable").length, "syntax error"],
    [diagnostics.filter(({ kind }) => kind === "wrong").length, "wrong step"],
    [nodes.filter(({ state }) => state === "open").length, "open goal"],
    [nodes.filter(({ state }) => state === "unfilled").length, "unfilled step"],
  ] as const;
  const parts = tallies.flatMap(([n, noun]) => (n > 0 ? [count(n, noun)] : []));
  return parts.join(", ") || (trees.length > 0 ? "No open goals" : "Nothing to check yet");
}
