/** Documents as plain text, for a terminal. */
import { type Lines, Printer, type Style, ascii, unicode } from "../notation/index.js";
import { type Block, spaced } from "./document.js";
import { type Page, cutToFit, ruleFigure } from "./figure.js";
import { grammarRows } from "./grammar.js";
import { drawFigure, drawRows } from "./text-figure.js";

const PAGE: Page = { width: 100, height: 20 };

export function textLines(blocks: readonly Block[], style: Style = unicode): Lines {
  return spaced(blocks, (block) => blockAsText(block, style));
}

export function* blockAsText(block: Block, style: Style): Lines {
  const bar = style === ascii ? "-" : "─";
  switch (block.kind) {
    case "heading":
      return yield* [block.text, (block.level === 1 ? "=" : "-").repeat(block.text.length)];
    case "paragraph":
      return yield block.text;
    case "list":
      return yield* block.items.map((item) => `- ${item}`);
    case "table":
      return yield* columns([block.head, ...block.rows]);
    case "code":
      return yield* block.lines;
    case "grammar":
      return yield* columns(
        grammarRows(new Printer(block.notation, style)).map(({ symbol, alternatives, noun }) => [
          noun,
          alternatives.length > 0 ? `${symbol} ::= ${alternatives.join(" | ")}` : symbol,
        ]),
      );
    case "rules": {
      const printer = new Printer(block.notation, style);
      const figures = block.clauses.map(({ rule, clause }) => ruleFigure(printer, rule, clause));
      return yield* drawRows(figures, PAGE.width, bar);
    }
    case "derivation":
      for (const { name, figure } of cutToFit(
        new Printer(block.notation, style),
        block.root,
        PAGE,
      )) {
        if (name !== undefined) yield* ["", `where ${name} is`, ""];
        yield* drawFigure(figure, bar);
      }
  }
}

/** Rows of cells, lined up. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join("  ")
      .trimEnd(),
  );
}
