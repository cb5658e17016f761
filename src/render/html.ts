/** Documents as one HTML file that needs nothing else. */
import { type Lines, Printer } from "../notation/index.js";
import { type Block, prose } from "./document.js";
import { type Figure, type Page, cutToFit, ruleFigure } from "./figure.js";
import { grammarRows } from "./grammar.js";

const PAGE: Page = { width: 110, height: 20 };

const STYLESHEET = `
:root { color-scheme: light dark; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
code, pre { font-family: "DejaVu Sans Mono", ui-monospace, monospace; font-size: 0.9em; }
pre { padding: 0.75rem; background: #8881; white-space: pre-wrap; }
table { border-collapse: collapse; }
th, td { padding: 0.2rem 1.2rem 0.2rem 0; text-align: left; border-bottom: 1px solid #8884; }
.figures { display: flex; flex-wrap: wrap; align-items: end; gap: 1.5rem 3rem; margin: 1.5rem 0; overflow-x: auto; }
.tree { display: grid; grid-template-columns: auto auto; white-space: nowrap; }
.premises { display: flex; justify-content: center; align-items: end; gap: 1.5rem; min-height: 0.7em; }
.conclusion { grid-area: 2 / 1; border-top: 1px solid; text-align: center; padding: 0 0.2rem; }
.rule { grid-area: 2 / 2; margin: -0.8em 0 0 0.3rem; font-size: 0.85em; }`;

export function* htmlLines(title: string, blocks: readonly Block[]): Lines {
  yield `<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">`;
  yield `<meta name="viewport" content="width=device-width, initial-scale=1">`;
  yield `${element("title", escape(title))}\n<style>${STYLESHEET}\n</style>\n</head>\n<body>`;
  for (const block of blocks) yield* render(block);
  yield "</body>\n</html>";
}

function* render(block: Block): Lines {
  switch (block.kind) {
    case "heading":
      return yield element(`h${block.level}`, inline(block.text));
    case "paragraph":
      return yield element("p", inline(block.text));
    case "list":
      return yield element("ul", block.items.map((item) => element("li", inline(item))).join("\n"));
    case "table":
      return yield element(
        "table",
        row("th", block.head) + block.rows.map((it) => row("td", it)).join(""),
      );
    case "code":
      return yield element("pre", escape(block.lines.join("\n")));
    case "runs": {
      const printers = block.runs.map(({ notation }) => new Printer(notation));
      const rows = block.rows.map((cells) =>
        row(
          "td",
          cells.map(([rules, term], i) => `${rules && `${rules}: `}\`${printers[i].print(term)}\``),
        ),
      );
      return yield element(
        "table",
        row(
          "th",
          block.runs.map(({ title }) => title),
        ) + rows.join(""),
      );
    }
    case "grammar": {
      const rows = grammarRows(new Printer(block.notation)).map(
        ({ symbol, alternatives, noun }) => {
          const definition = alternatives.length > 0 ? ` ::= ${alternatives.join(" | ")}` : "";
          return row("td", [noun, `\`${symbol}${definition}\``]);
        },
      );
      return yield element("table", rows.join(""));
    }
    case "rules": {
      const printer = new Printer(block.notation);
      const trees = block.clauses.map(({ rule, clause }) =>
        tree(ruleFigure(printer, rule, clause)),
      );
      return yield box("figures", trees.join("\n"));
    }
    case "derivation":
      for (const { name, figure } of cutToFit(new Printer(block.notation), block.root, PAGE)) {
        if (name !== undefined) yield element("p", `where ${name} is`);
        yield box("figures", tree(figure));
      }
  }
}

function tree({ conclusion, rule, conditions = [], premises }: Figure): string {
  if (rule === undefined) return element("div", escape(conclusion));
  const label = conditions.length > 0 ? `${rule}, if ${conditions.join(" and ")}` : rule;
  const above = box("premises", premises.map(tree).join(""));
  return box("tree", above + box("conclusion", escape(conclusion)) + box("rule", escape(label)));
}

function row(cell: "th" | "td", cells: readonly string[]): string {
  return `${element("tr", cells.map((text) => element(cell, inline(text))).join(""))}\n`;
}

function box(className: string, content: string): string {
  return `<div class="${className}">${content}</div>`;
}

function element(tag: string, content: string): string {
  return `<${tag}>${content}</${tag}>`;
}

function inline(text: string): string {
  return prose(text, escape, (code) => element("code", escape(code)));
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
