/** Cuts a derivation into numbered parts, each of which fits a page. */
import { type AnyDerivation, type Term, postorder } from "../kernel/index.js";
import type { Figure } from "./figure.js";

/** A width is in any unit, and a height is in lines. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The room for one part, and how much of it a format takes for each thing. */
export interface Page extends Size {
  /** Between two premises. */
  readonly gap: number;
  readonly sizeOf: (judgment: string) => Size;
  readonly widthOfLabel: (rule: string) => number;
  /** What stands for the parts with the numbers `first` to `last`. */
  readonly reference: (first: number, last: number) => string;
}

/** What stands in the place of some parts. It gets its text once all the cuts are known. */
class Stub implements Figure {
  conclusion = "";
  readonly premises = [];
  constructor(readonly parts: readonly Figure[]) {}
}

interface Extent extends Size {
  /** Where its bottom line starts and ends, which a bar beneath must span. */
  readonly from: number;
  readonly to: number;
}

interface Measured extends Extent {
  readonly figure: Figure;
}

/** A stub is about as wide as this many gaps. */
const STUB = 1.5;

/** The main part, then the parts from number 1 on. None is deep, so drawing one may recurse. */
export function cutToFit(root: AnyDerivation, print: (it: Term) => string, page: Page): Figure[] {
  const done: Measured[] = [];
  for (const { conclusion, rule, premises } of postorder(root)) {
    done.push(fitted(done.splice(done.length - premises.length), print(conclusion), rule, page));
  }
  const parts = [done[0].figure];
  for (const part of parts) {
    for (const stub of postorder(part).filter((it) => it instanceof Stub)) {
      stub.conclusion = page.reference(parts.length, parts.length + stub.parts.length - 1);
      for (const inner of stub.parts) parts.push(inner);
    }
  }
  return parts;
}

/** One step, with its widest premises cut off until the rest fit. */
function fitted(premises: Measured[], conclusion: string, rule: string, page: Page): Measured {
  const [size, label] = [page.sizeOf(conclusion), page.widthOfLabel(rule)];
  const room = Math.max(page.width, size.width + label);
  const stubFor = (cut: readonly Measured[]): Measured => {
    const parts = cut.flatMap(({ figure }) => (figure instanceof Stub ? figure.parts : [figure]));
    const width = STUB * page.gap * Math.min(parts.length, 3);
    return { figure: new Stub(parts), width, height: 1, from: 0, to: width };
  };
  const extentOver = (row: readonly Measured[]): Extent =>
    under(beside(row, page.gap), size, label);

  let above = premises.map((it) => (it.height + size.height > page.height ? stubFor([it]) : it));
  if (above.length * (STUB + 1) * page.gap + label > room) above = [stubFor(above)];
  for (const widest of above.toSorted((a, b) => b.width - a.width)) {
    if (extentOver(above).width <= room) break;
    above = above.map((it) => (it === widest ? stubFor([it]) : it));
  }
  const figure = { conclusion, rule, premises: above.map((it) => it.figure) };
  return { ...extentOver(above), figure };
}

function beside(row: readonly Extent[], gap: number): Extent {
  const [first, last] = [row.at(0), row.at(-1)];
  if (first === undefined || last === undefined) return { width: 0, height: 0, from: 0, to: 0 };
  const width = row.reduce((sum, it) => sum + it.width + gap, -gap);
  const height = row.reduce((most, it) => Math.max(most, it.height), 0);
  return { width, height, from: first.from, to: width - last.width + last.to };
}

/** A conclusion is centred under its premises, and the rule's name is to the right of the bar. */
function under(above: Extent, conclusion: Size, label: number): Extent {
  const middle = (above.from + above.to) / 2;
  const halfBar = Math.max(conclusion.width, above.to - above.from) / 2;
  const left = Math.min(0, middle - halfBar);
  const from = middle - conclusion.width / 2 - left;
  return {
    width: Math.max(above.width, middle + halfBar + label) - left,
    height: above.height + conclusion.height,
    from,
    to: from + conclusion.width,
  };
}
