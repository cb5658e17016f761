/** Rules as they are drawn: premises, a bar with a name, and a conclusion. Several may share a row. */
import { moreThan } from "../../notation/index.js";
import { TAB_SIZES, columnsOf } from "./columns.js";
import { rulesLimits } from "./limits.js";
import { type Text, mistakesIn } from "./text.js";

export interface Figure {
  readonly kind: "rule";
  readonly name: Text;
  readonly premises: readonly Text[];
  readonly conclusion: Text;
  /** What follows the name: side conditions and marks. */
  readonly rest: Text;
}

const BAR = /(?<=^|\s)[-─]{3,}(?=\s|$)/g;

export function isBar(line: Text): boolean {
  return /^\s*[-─]{3,}(\s|$)/.test(line.value);
}

/** Three spaces or a tab. Where the text has shrunk in tidying, that makes no space. */
const GAP = /(?:[^\S\uFEFF]\uFEFF*){3,}|\t+/;

/** A rule owns the columns from the start of its bar to the start of the next. */
export function figuresIn(above: readonly Text[], bars: Text, below: Text | undefined): Figure[] {
  const starts = [...bars.value.matchAll(BAR)].map(({ index }) => index);
  const hasTabs = [...above, bars, below].some((line) => line?.value.includes("\t"));
  const cut = (tabSize: number): Figure[] => cutAt(starts, tabSize, above, bars, below);
  if (starts.length === 1 || !hasTabs) return cut(TAB_SIZES[0]);

  const ways = TAB_SIZES.flatMap((tabSize) => {
    try {
      return [cut(tabSize)];
    } catch (error) {
      mistakesIn(error);
      return [];
    }
  });
  const placesIn = (figures: readonly Figure[]): string =>
    figures.map((it) => [...it.premises, it.conclusion].map(({ start }) => start).join()).join(";");
  if (new Set(ways.map(placesIn)).size === 1) return ways[0];
  return bars
    .trim()
    .fail(
      "these rules stand side by side with tabs, so it is unclear what belongs to which",
      "line them up with spaces, or put one under the other",
    );
}

function cutAt(
  starts: readonly number[],
  tabSize: number,
  above: readonly Text[],
  bars: Text,
  below: Text | undefined,
): Figure[] {
  const edges = starts.length > 1 ? columnsOf(bars, tabSize) : [];
  /** The offset in `line` at which the columns of rule `i` start. */
  const edge = (line: Text, i: number): number => {
    if (i === 0) return 0;
    if (i === starts.length) return Infinity;
    const offset = columnsOf(line, tabSize).findIndex((it) => it >= edges[starts[i]]);
    return offset < 0 ? Infinity : offset;
  };
  return starts.map((_, i) => {
    const column = (line: Text): Text => {
      const start = edge(line, i);
      if (i > 0 && /^\S\S/.test(line.slice(start - 1).value)) {
        line
          .slice(start)
          .fail(
            "this runs from one rule into the next",
            "start each bar at or before its rule's text",
          );
      }
      return line.slice(start, edge(line, i + 1)).trim();
    };
    const bar = column(bars);
    const [name, rest] = bar.parts(
      /^[-─]+\s+([\p{L}\p{N}_][\p{L}\p{N}_'-]*)\s*(.*)$/u,
      "the name of the rule after its bar",
    );
    const conclusion = below && column(below);
    if (conclusion === undefined || conclusion.isBlank) {
      return bar.fail(`expected the conclusion of ${name.value} on the line under its bar`);
    }
    const premises = above.flatMap((line) => column(line).split(GAP)).filter((it) => !it.isBlank);
    premises
      .at(rulesLimits.premises)
      ?.fail(`this rule has ${moreThan(rulesLimits.premises, "premises")}`);
    return { kind: "rule", name, premises, conclusion, rest };
  });
}
