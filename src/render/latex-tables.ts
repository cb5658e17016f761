/** Tables for LaTeX, whose cells wrap and which may run over several pages. */
import { type ListedLine, type Notation, Printer, latex } from "../notation/index.js";
import { type Runs, type Table, numericColumns, plainProse } from "./document.js";
import { grammarRows } from "./grammar.js";
import { TEXT_WIDTH } from "./latex-figures.js";
import { breakableFormula, formula, widthOfMath, widthOfText } from "./latex-math.js";
import { LONGEST_WORD, codeLine, environment, escape, inline } from "./latex-text.js";

/** In points, between two columns. */
const GUTTER = 12;
/** A row cannot be broken across pages, so a cell has at most this many points of text. */
const MOST_IN_A_CELL = 4000;

interface Column {
  /** In points, if no cell were wrapped. */
  readonly width: number;
  readonly isNumeric?: boolean;
}

/** In points: a column up to this wide keeps its width on a narrower page. */
const WIDEST_FIXED = 120;

/** Narrow columns get the room that they ask for, and the others share what is left. */
function widthsOf(columns: readonly Column[]): string[] {
  let room = TEXT_WIDTH - GUTTER * columns.length;
  const widths = columns.map(() => 0);
  const narrowestFirst = [...columns.entries()].sort(([, a], [, b]) => a.width - b.width);
  for (const [done, [i, { width }]] of narrowestFirst.entries()) {
    widths[i] = Math.floor(Math.min(width + 4, room / (columns.length - done)));
    room -= widths[i];
  }
  const taken = widths.reduce((sum, it) => sum + GUTTER + (it <= WIDEST_FIXED ? it : 0), 0);
  return widths.map((width) =>
    width <= WIDEST_FIXED
      ? `${width}pt`
      : `${(width / (TEXT_WIDTH - taken)).toFixed(3)}\\dimexpr\\linewidth-${taken}pt\\relax`,
  );
}

function longtable(
  columns: readonly Column[],
  head: readonly string[] | undefined,
  rows: readonly (readonly string[])[],
  rowSkip = "0.3ex",
): string[] {
  const specification = widthsOf(columns).map((width) => `p{${width}}`);
  const row = (cells: readonly string[]): string =>
    cells
      .map((cell, i) => `${columns[i].isNumeric ? "\\raggedleft" : "\\raggedright"} ${cell}`)
      .join(" & ");
  const top = head ? [row(head.map((it) => `\\textbf{${it}}`)), "\\tabularnewline\\hline"] : [];
  const lines = [
    ...(head ? [...top, "\\noalign{\\vspace{0.6ex}}\\endhead"] : []),
    ...rows.map((cells) => `${row(cells)} \\tabularnewline[${rowSkip}]`),
  ];
  return environment("longtable", lines, `[l]{@{}${specification.join("")}@{}}`);
}

const widest = (widths: readonly number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);

export function tableAsLatex(table: Table): string[] {
  const widthOf = (text: string): number =>
    text.includes("`") ? Math.max(5.3 * text.length, widthOfText(text)) : widthOfText(text);
  const columns = numericColumns(table).map((isNumeric, i) => {
    const cells = table.rows.map((row) => widthOf(plainProse(row[i])));
    return { isNumeric, width: 0.95 * widest([1.2 * widthOfText(table.head[i]), ...cells]) };
  });
  const rows = table.rows.map((row) => row.map((cell) => inline(cell, LONGEST_WORD.cell)));
  return ["{\\small", ...longtable(columns, table.head.map(escape), rows), "}"];
}

export function listingAsLatex(lines: readonly ListedLine[]): string[] {
  const columns = [0, 1].map((i) => ({ width: 5.3 * widest(lines.map((it) => it[i].length + 4)) }));
  const rows = lines.map((line) => line.map((cell) => codeLine(cell, LONGEST_WORD.cell)));
  return ["{\\small", ...longtable(columns, undefined, rows, "0pt"), "}"];
}

export function grammarAsLatex(notation: Notation): string[] {
  const rows = grammarRows(new Printer(notation, latex));
  const columns = [
    { width: Math.min(150, widest(rows.map(({ noun }) => widthOfText(noun)))) },
    { width: widest(rows.map(({ symbol }) => widthOfMath(symbol))) + 22, isNumeric: true },
    { width: TEXT_WIDTH },
  ];
  // A line ends between two alternatives, unless one is too long for a line.
  const alternative = (math: string): string =>
    widthOfMath(math) < 180 ? `\\mbox{$${formula(math)}$}` : `$${breakableFormula(math)}$`;
  const cells = rows.map(({ noun, symbol, alternatives }) => [
    inline(noun, LONGEST_WORD.cell),
    `$${formula(symbol)} \\mathrel{${alternatives.length > 0 ? "::=" : "\\phantom{::=}"}}$`,
    alternatives.map(alternative).join(" \\ $|$~\\,"),
  ]);
  return longtable(columns, undefined, cells);
}

export function runsAsLatex({ runs, rows }: Runs): string[] {
  const printers = runs.map(({ notation }) => new Printer(notation, latex));
  const printed = rows.map((row) => row.map(([, term], i) => printers[i].print(term)));
  const cells = rows.map((row, n) =>
    row.map(([rules], i) => {
      const by = rules && `{\\small ${inline(rules, LONGEST_WORD.cell)}:}\\newline\n`;
      return `${by}$${breakableFormula(printed[n][i])}$`;
    }),
  );
  const titles = runs.map(({ title }) => escape(title));
  if (runs.length > 1 && printed.flat().every((it) => widthOfMath(it) <= MOST_IN_A_CELL)) {
    const columns = runs.map(() => ({ width: TEXT_WIDTH }));
    const spaced = cells.map((row) => row.map((cell) => `${cell}\\par\\vspace{1ex}`));
    return longtable(columns, titles, spaced, "0pt");
  }
  const paragraphs = cells.flatMap((row) =>
    row.map((cell, i) => `${titles[i] && `\\textbf{${titles[i]}}\\quad `}${cell}\\par\\smallskip`),
  );
  return environment("flushleft", paragraphs);
}
