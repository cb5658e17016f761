/** The columns of a line as an editor shows them. */
import { widthOf } from "../../notation/index.js";
import type { Text } from "./text.js";

/** The usual distances between tab stops. */
export const TAB_SIZES = [8, 4, 2];

/** The column, from 0, of each offset in `line` and of its end. */
export function columnsOf(line: Text, tabSize: number): number[] {
  const columns: number[] = [];
  let column = 0;
  for (const character of line.written) {
    columns.push(...new Array<number>(character.length).fill(column));
    column += character === "\t" ? tabSize - (column % tabSize) : widthOf(character);
  }
  return [...columns, column];
}

export function marginOf(line: Text): number {
  const margin = line.slice(0, line.indent);
  return /^ *$/.test(margin.written) ? line.indent : columnsOf(margin, TAB_SIZES[0])[line.indent];
}
