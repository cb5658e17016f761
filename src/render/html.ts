/** Documents as one HTML file that needs nothing else. */
import { type Lines, type Notation, Printer } from "../notation/index.js";
import {
  type Block,
  type Heading,
  type Runs,
  type Table,
  anchorOf,
  contentsOf,
  numericColumns,
} from "./document.js";
import { grammarRows } from "./grammar.js";
import { chartAsHtml } from "./html-charts.js";
import { derivationAsHtml, outlineAsHtml, rulesAsHtml } from "./html-figures.js";
import { STYLESHEET } from "./html-style.js";
import { box, element, escape, html, inline } from "./html-text.js";

export function* htmlLines(title: string, blocks: readonly Block[]): Lines {
  yield `<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">`;
  yield `<meta name="viewport" content="width=device-width, initial-scale=1">`;
  yield `${element("title", escape(title))}\n<style>${STYLESHEET}\n</style>\n</head>\n<body>`;
  yield* body(blocks);
  yield "</body>\n</html>";
}

function* body(blocks: readonly Block[]): Lines {
  const uses = new Map<string, number>();
  const unique = (id: string): string => {
    const earlier = uses.get(id) ?? 0;
    uses.set(id, earlier + 1);
    return earlier === 0 ? id : `${id}-${earlier}`;
  };
  for (const block of blocks) yield* render(block, blocks, unique);
}

function render(block: Block, document: readonly Block[], unique: (id: string) => string): Lines {
  switch (block.kind) {
    case "heading":
      return [heading(block, unique(anchorOf(block.text)))];
    case "paragraph":
      return [element("p", inline(block.text))];
    case "list":
      return [list(block.items.map(inline))];
    case "contents":
      return [element("nav", element("h2", "Contents") + list(contentsOf(document).map(inline)))];
    case "table":
      return [proseTable(block)];
    case "code":
      return [element("pre", escape(block.lines.join("\n")))];
    case "listing": {
      const rows = block.lines.map((line) => line.map((it) => code(escape(it))));
      return [table("listing", rows)];
    }
    case "outline":
      return outlineAsHtml(block.lines);
    case "charts":
      return [box("charts", block.charts.map(chartAsHtml).join("\n"))];
    case "runs":
      return [runsTable(block)];
    case "grammar":
      return [grammarTable(block.notation)];
    case "rules":
      return [rulesAsHtml(block.notation, block.clauses)];
    case "derivation":
      return derivationAsHtml(block.notation, block.root, `${unique("tree.")}.part`);
  }
}

const code = (markup: string): string => element("code", markup);

function heading({ level, text, form }: Heading, id: string): string {
  const after = form ? `: ${code(new Printer(form.notation, html).print(form.term))}` : "";
  return element(`h${level}`, inline(text) + after, { id });
}

function list(items: readonly string[]): string {
  return element("ul", items.map((item) => element("li", item)).join("\n"));
}

function proseTable(block: Table): string {
  const rows = block.rows.map((row) => row.map(inline));
  return table("prose", rows, block.head, numericColumns(block));
}

function runsTable({ runs, rows }: Runs): string {
  const printers = runs.map(({ notation }) => new Printer(notation, html));
  const cells = rows.map((row) =>
    row.map(
      ([rules, term], i) =>
        (rules && element("small", `${escape(rules)}:`)) + code(printers[i].print(term)),
    ),
  );
  const titles = runs.map(({ title }) => title);
  return table("runs", cells, titles.some(Boolean) ? titles : []);
}

function grammarTable(notation: Notation): string {
  const rows = grammarRows(new Printer(notation, html)).map(({ symbol, alternatives, noun }) => [
    inline(noun),
    code(symbol + (alternatives.length > 0 ? " ::=" : "&nbsp;".repeat(4))),
    code(alternatives.map((it, i) => element("span", i === 0 ? it : `| ${it}`)).join(" ")),
  ]);
  return table("grammar", rows);
}

/** The cells of `rows` are HTML already. */
function table(
  className: string,
  rows: readonly (readonly string[])[],
  head: readonly string[] = [],
  isNumeric: readonly boolean[] = [],
): string {
  const row = (tag: "th" | "td", cells: readonly string[]): string =>
    element(
      "tr",
      cells.map((it, i) => element(tag, it, isNumeric[i] ? { class: "number" } : {})).join(""),
    );
  const top = head.length > 0 ? [row("th", head.map(inline))] : [];
  const lines = [...top, ...rows.map((cells) => row("td", cells))];
  return box("table", element("table", lines.join("\n"), { class: className }));
}
