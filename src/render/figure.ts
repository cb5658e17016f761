/** Proof trees and rules, ready to be drawn in any format. */
import { type AnyDerivation, type Clause, postorder } from "../kernel/index.js";
import { Printer } from "../notation/index.js";

export interface Figure {
  readonly conclusion: string;
  /** A figure without a rule has no bar: it is a premise, or the name of another part. */
  readonly rule?: string;
  readonly conditions?: readonly string[];
  readonly premises: readonly Figure[];
}

export function ruleFigure(printer: Printer, rule: string, clause: Clause): Figure {
  return {
    conclusion: printer.print(clause.conclusion),
    rule,
    conditions: clause.where.map((condition) => printer.condition(condition)),
    premises: clause.premises.map((it) => ({ conclusion: printer.print(it), premises: [] })),
  };
}

/** The room for one part, in characters and in levels. */
export interface Page {
  readonly width: number;
  readonly height: number;
}

export interface Part {
  /** Missing for the main part, which comes first. */
  readonly name?: string;
  readonly figure: Figure;
}

/** The space between two premises, in characters. */
export const GAP = 4;

/** What stands in the place of a part. It is named once all the cuts are known. */
interface Stub extends Figure {
  conclusion: string;
}

interface Measured extends Page {
  readonly figure: Figure;
}

/** `root`, cut into named parts that fit `page`. No part is deep, so drawing one may recurse. */
export function cutToFit(printer: Printer, root: AnyDerivation, page: Page): Part[] {
  const plain = new Printer(printer.notation);
  const cut: { figure: Figure; stub: Stub }[] = [];
  const detach = ({ figure }: Measured): Measured => {
    const stub: Stub = { conclusion: "", premises: [] };
    cut.push({ figure, stub });
    return { figure: stub, width: GAP, height: 0 };
  };

  const done: Measured[] = [];
  for (const { conclusion, rule, premises } of postorder(root)) {
    const above = done
      .splice(done.length - premises.length)
      .map((it) => (it.height >= page.height ? detach(it) : it));
    const ownWidth = plain.print(conclusion).length + rule.length + 1;
    while (widthOfRow(above) > Math.max(page.width, ownWidth)) {
      const widest = above.reduce((a, b) => (b.width > a.width ? b : a));
      if (widest.height === 0) break;
      above[above.indexOf(widest)] = detach(widest);
    }
    done.push({
      figure: {
        conclusion: printer.print(conclusion),
        rule,
        premises: above.map((it) => it.figure),
      },
      width: Math.max(ownWidth, widthOfRow(above)),
      height: 1 + Math.max(0, ...above.map((it) => it.height)),
    });
  }

  const byStub = new Map<Figure, (typeof cut)[number]>(cut.map((it) => [it.stub, it]));
  const parts: Part[] = [{ figure: done[0].figure }];
  for (const { figure } of parts) {
    for (const { stub, figure: inner } of postorder(figure).flatMap((it) => byStub.get(it) ?? [])) {
      stub.conclusion = printer.style.meta(`D_${parts.length}`);
      parts.push({ name: stub.conclusion, figure: inner });
    }
  }
  return parts;
}

/** It allows for a rule's name to the right of the bar under the row. */
function widthOfRow(row: readonly Measured[]): number {
  return row.reduce((sum, { width }) => sum + width + GAP, 0);
}
