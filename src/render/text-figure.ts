/** Draws a figure with characters: premises over a bar. */
import { type Figure, GAP } from "./figure.js";

interface Box {
  readonly lines: readonly string[];
  readonly width: number;
  /** The columns of its bottom line, which a bar beneath must span. */
  readonly from: number;
  readonly to: number;
}

/** Judgments hold only characters that are one cell wide, so lengths serve as widths. */
export function drawFigure(figure: Figure, bar = "─"): string[] {
  return box(figure, bar).lines.map((line) => line.trimEnd());
}

/** Figures side by side, in as many rows as `width` makes them need. */
export function drawRows(figures: readonly Figure[], width: number, bar = "─"): string[] {
  const rows: Box[][] = [];
  for (const next of figures.map((figure) => box(figure, bar))) {
    const last = rows.at(-1);
    if (last !== undefined && beside([...last, next], 2 * GAP).width <= width) last.push(next);
    else rows.push([next]);
  }
  const lines = rows.flatMap((row) => ["", ...beside(row, 2 * GAP).lines]);
  return lines.slice(1).map((line) => line.trimEnd());
}

function box({ conclusion, rule, conditions = [], premises }: Figure, bar: string): Box {
  const { length } = conclusion;
  if (rule === undefined) return { lines: [conclusion], width: length, from: 0, to: length };
  const above = beside(
    premises.map((premise) => box(premise, bar)),
    GAP,
  );
  const span = Math.max(length, above.to - above.from);
  const start = above.from - Math.floor((span - (above.to - above.from)) / 2);
  const shift = Math.max(0, -start);
  const from = start + shift + Math.floor((span - length) / 2);
  const label = conditions.length > 0 ? `${rule}  if ${conditions.join(" and ")}` : rule;
  const lines = [
    ...above.lines.map((line) => " ".repeat(shift) + line),
    `${" ".repeat(start + shift)}${bar.repeat(span)} ${label}`,
    " ".repeat(from) + conclusion,
  ];
  return {
    lines,
    width: Math.max(...lines.map((it) => it.trimEnd().length)),
    from,
    to: from + length,
  };
}

/** Boxes in a row, level at the bottom. */
function beside(boxes: readonly Box[], gap: number): Box {
  const [first, last] = [boxes.at(0), boxes.at(-1)];
  if (first === undefined || last === undefined) return { lines: [], width: 0, from: 0, to: 0 };
  const height = Math.max(...boxes.map((it) => it.lines.length));
  const cell = ({ lines, width }: Box, row: number): string =>
    (lines[row - height + lines.length] ?? "").trimEnd().padEnd(width);
  const lines = Array.from({ length: height }, (_, row) =>
    boxes.map((it) => cell(it, row)).join(" ".repeat(gap)),
  );
  const width = lines[0].length;
  return { lines, width, from: first.from, to: width - last.width + last.to };
}
