/** Documents as LaTeX: ebproof for derivations, mathpartir for rules. */
import { type Lines, Printer, latex, mathFor } from "../notation/index.js";
import { type Block, type Reached, prose, spaced } from "./document.js";
import { type Figure, type Page, cutToFit, ruleFigure } from "./figure.js";
import { grammarRows } from "./grammar.js";

const PAGE: Page = { width: 90, height: 16 };
const PACKAGES = "amsmath,amssymb,ebproof,mathpartir,longtable";
const HEADINGS = ["\\section*", "\\subsection*", "\\subsubsection*", "\\paragraph*"];

/** A fragment to `\input`, or a `standalone` document. */
export function* latexLines(blocks: readonly Block[], standalone: boolean): Lines {
  if (standalone) {
    yield "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}";
    yield `\\usepackage{${PACKAGES}}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}`;
    yield "\\begin{document}\n\\raggedright";
  } else {
    yield `% Needs \\usepackage{${PACKAGES}}`;
  }
  yield* spaced(blocks, render);
  if (standalone) yield "\\end{document}";
}

function* render(block: Block): Lines {
  switch (block.kind) {
    case "heading":
      return yield `${HEADINGS[block.level - 1]}{${inline(block.text)}}`;
    case "paragraph":
      return yield inline(block.text);
    case "list":
      return yield* environment(
        "itemize",
        block.items.map((item) => `\\item{} ${inline(item)}`),
      );
    case "table": {
      const row = (cells: readonly string[]): string => `{}${cells.map(inline).join(" & ")} \\\\`;
      const lines = [`${row(block.head)} \\hline`, ...block.rows.map(row)];
      return yield* environment("longtable", lines, `{${"l".repeat(block.head.length)}}`);
    }
    case "code":
      return yield* environment(
        "quote",
        block.lines.map((it) => `\\texttt{${escape(it)}}\\par`),
        "\\raggedright",
      );
    case "runs": {
      const printers = block.runs.map(({ notation }) => new Printer(notation, latex));
      const cell = ([rules, term]: Reached, i: number): string =>
        `${rules && `${escape(rules)}:\\newline `}$${printers[i].print(term).replace(/\\;|[;,] /g, "$&\\allowbreak ")}$`;
      const column = `p{${(0.94 / block.runs.length).toFixed(2)}\\linewidth}`;
      const rows = [
        block.runs.map(({ title }) => escape(title)),
        ...block.rows.map((row) => row.map(cell)),
      ];
      const lines = rows.map(
        (row) =>
          `${row.map((text) => `\\raggedright ${text}`).join(" & ")} \\tabularnewline \\hline`,
      );
      return yield* environment("longtable", lines, `{${column.repeat(block.runs.length)}}`);
    }
    case "grammar": {
      const rows = grammarRows(new Printer(block.notation, latex)).map((it) => {
        const definition =
          it.alternatives.length > 0 ? ` ::= ${it.alternatives.join(" \\mid ")}` : "";
        return `${escape(it.noun)} & $${it.symbol}${definition}$ \\\\`;
      });
      return yield* environment("tabular", rows, "{ll}");
    }
    case "rules": {
      const printer = new Printer(block.notation, latex);
      const rules = block.clauses.map(({ rule, clause }) =>
        inferrule(ruleFigure(printer, rule, clause)),
      );
      return yield* environment("mathpar", [rules.join("\n\\and\n")]);
    }
    case "derivation":
      for (const { name, figure } of cutToFit(
        new Printer(block.notation, latex),
        block.root,
        PAGE,
      )) {
        yield name === undefined ? "\\[" : `\\[ ${name} = \\quad`;
        yield* environment("prooftree", prooftree(figure));
        yield "\\]";
      }
  }
}

function inferrule({ conclusion, rule = "", conditions = [], premises }: Figure): string {
  const above = premises.map((premise) => `{${premise.conclusion}}`).join(" \\\\ ") || " ";
  const side =
    conditions.length > 0 ? `\\quad\\textnormal{if $${conditions.join("$ and $")}$}` : "";
  return `\\inferrule*[right={\\textnormal{${escape(rule)}}${side}}]{${above}}{{${conclusion}}}`;
}

function prooftree({ conclusion, rule, premises }: Figure): string[] {
  if (rule === undefined) return [`\\hypo{${conclusion}}`];
  return [
    ...premises.flatMap(prooftree),
    `\\infer${premises.length}[${escape(rule)}]{${conclusion}}`,
  ];
}

function environment(name: string, lines: readonly string[], argument = ""): string[] {
  return [`\\begin{${name}}${argument}`, ...lines, `\\end{${name}}`];
}

function inline(text: string): string {
  return prose(text, escape, (code) => `\\texttt{${escape(code)}}`);
}

/** Text mode. pdflatex knows accented letters, but mathematical signs must go through math mode. */
function escape(text: string): string {
  return text.replace(/[^A-Za-z0-9 ]/gu, (character) => {
    const math = mathFor(character);
    if (math !== undefined) return `\\ensuremath{${math}}`;
    return "#$%&_".includes(character) ? `\\${character}` : character;
  });
}
