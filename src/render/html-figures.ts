/** Proof trees and rules as HTML. Trees fold without a script. */
import type { AnyDerivation } from "../kernel/index.js";
import { type Lines, type Notation, Printer } from "../notation/index.js";
import { Abbreviations } from "./abbreviations.js";
import { type Page, cutToFit } from "./cutting.js";
import type { NamedClause, OutlineLine } from "./document.js";
import { type Figure, ruleFigure } from "./figure.js";
import { box, element, escape, html, shownLength } from "./html-text.js";

/** In characters. The stylesheet wraps a judgment that is wider. */
export const WIDEST_JUDGMENT = 90;

const widthOfLabel = (rule: string): number => Math.ceil(0.85 * rule.length) + 3;

/** `id` tells the parts of this derivation from those of others on the page. */
export function* derivationAsHtml(notation: Notation, root: AnyDerivation, id: string): Lines {
  const printer = new Printer(notation, html);
  const abbreviations = Abbreviations.of(notation, root);
  const name = (n: number): string => html.meta(`D_${n}`);
  const link = (n: number): string => element("a", name(n), { href: `#${id}-${n}` });
  const page: Page = {
    width: 112,
    height: 20,
    gap: 3,
    sizeOf: (judgment) => ({ width: Math.min(shownLength(judgment), WIDEST_JUDGMENT), height: 1 }),
    widthOfLabel,
    reference: (first, last) => (first === last ? link(first) : `${link(first)} … ${link(last)}`),
  };
  const parts = cutToFit(root, (it) => printer.print(abbreviations.apply(it)), page);
  for (const [i, figure] of parts.entries()) {
    const named = i === 0 ? "" : box("part", `${name(i)} =`);
    yield element("div", named + tree(figure, true), { class: "proof", id: `${id}-${i}` });
  }
  yield* where(abbreviations);
}

export function outlineAsHtml(lines: readonly OutlineLine[]): string[] {
  const abbreviations = Abbreviations.ofOutline(lines);
  const items = lines.map(({ depth, words, notation, judgment }) => {
    const shown = element("code", new Printer(notation, html).print(abbreviations.apply(judgment)));
    const style = `margin-left:min(${2 * depth + (words.startsWith(" ") ? 2 : 0)}em,40%)`;
    return element("div", `${escape(words.trim())} ${shown}`, { style });
  });
  return [box("outline", items.join("\n")), ...where(abbreviations)];
}

function where(abbreviations: Abbreviations): string[] {
  const items = abbreviations.definitions(html).map((it) => element("li", it));
  return items.length === 0 ? [] : [box("where", `where\n${element("ul", items.join("\n"))}`)];
}

/**
 * A rule's name hangs outside its step, or a tall tree would lean. So the last premise shares
 * the margin of the step below it, and any other step `isApart` and keeps a margin of its own.
 */
function tree(figure: Figure, isApart: boolean): string {
  const { conclusion, rule, premises } = figure;
  if (rule === undefined) return element("div", conclusion);
  const label = element("span", escape(rule), { class: "rule" });
  const above = premises.map((it, i) => tree(it, i + 1 < premises.length)).join("");
  // The premises follow the `details`, since few browsers can put its contents over its summary.
  const step =
    premises.length === 0
      ? box("conclusion", conclusion + label)
      : element("details", element("summary", conclusion + label, { class: "conclusion" }), {
          open: "",
        }) + box("premises", above);
  const margin = isApart ? { style: `margin-right:${overhang(figure)}ch` } : undefined;
  return element("div", step, { class: "step", ...margin });
}

function overhang({ rule = "", premises }: Figure): number {
  const last = premises.at(-1);
  return Math.max(widthOfLabel(rule), last === undefined ? 0 : overhang(last));
}

export function rulesAsHtml(notation: Notation, clauses: readonly NamedClause[]): string {
  const printer = new Printer(notation, html);
  const rules = clauses.map(({ rule, clause }) => {
    const { conclusion, conditions = [], premises } = ruleFigure(printer, rule, clause);
    const above = premises.map((it) => element("div", it.conclusion)).join("");
    const figure =
      box("premises", above) + box("conclusion", conclusion) + box("rule", escape(rule));
    const side = conditions.map((it) => element("code", it)).join(" and ");
    return box("clause", box("tree", figure) + (side && box("conditions", `if ${side}`)));
  });
  return box("figures", rules.join("\n"));
}
