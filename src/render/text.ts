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
    case "runs": {
      const printers = block.runs.map(({ notation }) => new Printer(notation, style));
      const width = Math.floor(PAGE.width / block.runs.length) - 2;
      const cells = block.rows.map((row) =>
        row.map(([rules, term], i) => [
          ...(rules ? [`${rules}:`] : []),
          ...wrapped(printers[i].print(term), width).map((line) => `  ${line}`),
        ]),
      );
      const lines = cells.flatMap((row) =>
        Array.from({ length: 1 + Math.max(...row.map((cell) => cell.length)) }, (_, n) =>
          row.map((cell) => (n === 0 ? "" : (cell.at(n - 1) ?? ""))),
        ),
      );
      const titles = block.runs.map(({ title }) => title);
      return yield* columns(titles.some(Boolean) ? [titles, ...lines] : lines.slice(1));
    }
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
  const widths = rows[0].map((_, i) =>
    rows.reduce((widest, row) => Math.max(widest, row[i].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padEnd(widths[i]))
      .join("  ")
      .trimEnd(),
  );
}

/** `text` in lines of about `width`, broken at spaces. */
function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 3}}(?= |$)|\\S+`, "gu")) ?? [];
}
