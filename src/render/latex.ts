/** Documents as LaTeX, for pdflatex with the packages of Debian's `texlive-science`. */
import { type Lines, Printer, latex } from "../notation/index.js";
import { type Block, type Heading, chartAsProse, spaced } from "./document.js";
import { FIT_MACRO, derivationAsLatex, outlineAsLatex, rulesAsLatex } from "./latex-figures.js";
import { breakableFormula } from "./latex-math.js";
import { grammarAsLatex, listingAsLatex, runsAsLatex, tableAsLatex } from "./latex-tables.js";
import { LONGEST_WORD, codeLine, environment, inline } from "./latex-text.js";

const PACKAGES: Partial<Record<Block["kind"], readonly string[]>> = {
  derivation: ["graphicx", "ebproof"],
  rules: ["graphicx", "mathpartir"],
  table: ["longtable"],
  grammar: ["longtable"],
  listing: ["longtable"],
  runs: ["longtable"],
};

const SECTIONS = ["section", "subsection", "subsubsection", "subsubsection"];

/** As after a heading: a plain `\nopagebreak` does not hold before an environment. */
const KEEP_WITH_NEXT = String.raw`\nobreak\medskip\nobreak\csname @afterheading\endcsname`;

/** A fragment to `\input`, or a `standalone` document. */
export function* latexLines(blocks: readonly Block[], standalone: boolean): Lines {
  const needed = new Set(blocks.flatMap(({ kind }) => PACKAGES[kind] ?? []));
  const packages = `\\usepackage{${["amsmath", "amssymb", ...needed].join()}}`;
  if (standalone) {
    yield* ["\\documentclass[a4paper]{article}", "\\usepackage[margin=2cm]{geometry}", packages];
    yield "\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex plus 0.5ex}";
    yield "\\begin{document}\n\\raggedright";
  } else {
    yield `% Needs ${packages}`;
  }
  if (needed.has("graphicx")) yield FIT_MACRO;
  const hasContents = blocks.some(({ kind }) => kind === "contents");
  const captions = new Set(
    blocks.filter(({ kind }, i) => kind === "paragraph" && blocks[i + 1]?.kind === "derivation"),
  );
  yield* spaced(blocks, function* (block) {
    yield* render(block, hasContents);
    if (captions.has(block)) yield KEEP_WITH_NEXT;
  });
  if (standalone) yield "\\end{document}";
}

function render(block: Block, hasContents: boolean): Lines {
  switch (block.kind) {
    case "heading":
      return headingLines(block, hasContents);
    case "paragraph":
      return [`{\\raggedright ${inline(block.text)}\\par}`];
    case "list":
      return list(block.items.map((item) => inline(item)));
    case "charts":
      return block.charts.map((it) => `{\\raggedright\\small ${inline(chartAsProse(it))}\\par}`);
    case "contents":
      // Long entries are set ragged, like all else.
      return [String.raw`{\parskip=0pt\makeatletter\def\@tocrmarg{3em plus 1fil}\tableofcontents}`];
    case "code":
      return environment(
        "flushleft",
        block.lines.map((line) => `${codeLine(line)}\\par`),
        "\\small\\parskip=0pt",
      );
    case "table":
      return tableAsLatex(block);
    case "listing":
      return listingAsLatex(block.lines);
    case "outline":
      return outlineAsLatex(block.lines);
    case "runs":
      return runsAsLatex(block);
    case "grammar":
      return grammarAsLatex(block.notation);
    case "rules":
      return rulesAsLatex(block.notation, block.clauses);
    case "derivation":
      return derivationAsLatex(block.notation, block.root);
  }
}

/** A document with contents has a title, and its sections are the headings of level 2. */
function headingLines({ level, text, form }: Heading, hasContents: boolean): string[] {
  const math = form && breakableFormula(new Printer(form.notation, latex).print(form.term));
  const shown = inline(text, level === 4 ? LONGEST_WORD.paragraph : LONGEST_WORD.heading);
  const line = `{\\raggedright ${shown}${math ? `: \\normalfont$${math}$` : ""}}`;
  if (!hasContents) return [`\\${SECTIONS[level - 1]}*${line}`];
  if (level === 1) return [`{\\huge\\bfseries ${shown}\\par}\\bigskip`];
  const entry = level === 2 ? [`\\addcontentsline{toc}{subsection}{${shown}}`] : [];
  return [`\\${SECTIONS[level - 2]}*${line}`, ...entry];
}

function list(items: readonly string[]): string[] {
  // The bullet of text mode would need a font that is not always there as outlines.
  const lines = items.map((item) => `\\item[$\\bullet$] ${item}`);
  return environment("itemize", lines, "\\raggedright\\itemsep=0pt\\parskip=0.3ex");
}
