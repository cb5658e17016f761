/** A derivation in two columns: along its program where the language can, or else node by node. */
import { widthOf } from "../notation/width.js";
import { type AnyDerivation, postorder } from "../kernel/index.js";
import type { ListedLine, Printer } from "../notation/index.js";

/** The first column is padded up to this width. A longer line pushes its remark along. */
const WIDEST_PADDED = 48;

export function remarkedLines(lines: readonly ListedLine[]): string[] {
  const widths = lines.map(([code]) => widthOf(code));
  const width = widths.reduce((a, b) => (b > WIDEST_PADDED ? a : Math.max(a, b)), 0);
  return lines.map(([code, remark], i) =>
    `${code}${" ".repeat(Math.max(0, width - widths[i]))}   ${remark}`.trimEnd(),
  );
}

export function listingLines(printer: Printer, root: AnyDerivation): string[] | undefined {
  const lines = printer.notation.table.listing?.(root, (term) => printer.print(term));
  return lines && remarkedLines(lines);
}

/** Each node after its premises, which it cites by number. */
export function numberedLines(printer: Printer, root: AnyDerivation): string[] {
  const uncited: number[] = [];
  return remarkedLines(
    postorder(root).map(({ conclusion, rule, premises }, index) => {
      const cited = uncited.splice(uncited.length - premises.length);
      uncited.push(index + 1);
      return [`${index + 1}. ${printer.print(conclusion)}`, `${rule} ${cited.join(", ")}`];
    }),
  );
}
