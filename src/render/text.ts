/** Documents as plain text, for a terminal. */
import { type Lines, Printer, type Style, ascii, drvLines, unicode } from "../notation/index.js";
import { type Page, cutToFit } from "./cutting.js";
import { type Block, type Heading, chartAsProse, plainProse, spaced } from "./document.js";
import { GAP, ruleFigure } from "./figure.js";
import { grammarRows } from "./grammar.js";
import { remarkedLines } from "./listing.js";
import { drawFigure, drawRows } from "./text-figure.js";

const PAGE: Page = {
  width: 100,
  height: 20,
  gap: GAP,
  sizeOf: (judgment) => ({ width: judgment.length, height: 1 }),
  widthOfLabel: (rule) => rule.length + 1,
  reference: (first, last) => (first === last ? `D${first}` : `D${first} ... D${last}`),
};

export function textLines(blocks: readonly Block[], style: Style = unicode): Lines {
  return spaced(blocks, (block) => blockAsText(block, style));
}

export function* blockAsText(block: Block, style: Style): Lines {
  const bar = style === ascii ? "-" : "─";
  switch (block.kind) {
    case "heading": {
      const text = headingAsProse(block, style);
      return yield* [text, (block.level === 1 ? "=" : "-").repeat(text.length)];
    }
    case "paragraph":
      return yield plainProse(block.text);
    case "list":
      return yield* block.items.map((item) => `- ${plainProse(item)}`);
    case "table":
      return yield* columns([block.head, ...block.rows.map((row) => row.map(plainProse))]);
    case "code":
      return yield* block.lines;
    case "listing":
      return yield* remarkedLines(block.lines);
    case "outline":
      for (const { depth, words, notation, judgment } of block.lines) {
        yield `${"  ".repeat(depth)}${words} ${new Printer(notation, style).print(judgment)}`;
      }
      return;
    case "contents":
      return;
    case "charts":
      return yield* block.charts.map(chartAsProse);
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
    case "derivation": {
      const printer = new Printer(block.notation, style);
      if (block.isTooWideForText) return yield* drvLines(printer, block.root);
      for (const [i, part] of cutToFit(block.root, (it) => printer.print(it), PAGE).entries()) {
        if (i > 0) yield* ["", `where ${PAGE.reference(i, i)} is`, ""];
        yield* drawFigure(part, bar);
      }
    }
  }
}

export function headingAsProse({ text, form }: Heading, style: Style): string {
  return form ? `${text}: \`${new Printer(form.notation, style).print(form.term)}\`` : text;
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
