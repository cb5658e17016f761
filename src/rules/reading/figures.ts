/** Rules as they are drawn: premises, a bar with a name, and a conclusion. Several may share a row. */
import type { Text } from "./text.js";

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

/** A rule owns the columns from the start of its bar to the start of the next. */
export function figuresIn(above: readonly Text[], bars: Text, below: Text | undefined): Figure[] {
  const starts = [...bars.value.matchAll(BAR)].map(({ index }) => index);
  return starts.map((start, i) => {
    const column = (line: Text): Text => {
      if (i > 0 && /^\S\S/.test(line.slice(start - 1).value)) {
        line
          .slice(start)
          .fail(
            "this runs from one rule into the next",
            "start each bar at or before its rule's text",
          );
      }
      return line.slice(i === 0 ? 0 : start, starts.at(i + 1)).trim();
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
    const premises = above
      .flatMap((line) => column(line).split(/\s{3,}|\t+/))
      .filter((it) => !it.isBlank);
    return { kind: "rule", name, premises, conclusion, rest };
  });
}
