/** Documents as Markdown, in the dialect of GitHub. */
import { type Lines, unicode } from "../notation/index.js";
import {
  type Block,
  type Markup,
  type Prose,
  chartAsProse,
  contentsOf,
  numericColumns,
  prose,
  spaced,
} from "./document.js";
import { blockAsText, headingAsProse } from "./text.js";

export function markdownLines(blocks: readonly Block[]): Lines {
  return spaced(blocks, (block) => render(block, blocks));
}

function render(block: Block, document: readonly Block[]): string[] {
  switch (block.kind) {
    case "heading":
      return [`${"#".repeat(block.level)} ${inline(headingAsProse(block, unicode))}`];
    case "paragraph":
      return [line(block.text)];
    case "list":
      return block.items.map((item) => `- ${line(item)}`);
    case "contents":
      return ["## Contents", "", ...contentsOf(document).map((it) => `- ${inline(it)}`)];
    case "charts":
      return block.charts.flatMap((it) => ["", line(chartAsProse(it))]).slice(1);
    case "table": {
      const rule = numericColumns(block).map((isNumeric) => (isNumeric ? "--:" : "---"));
      return [block.head, rule, ...block.rows].map(
        (row) => `| ${row.map((cell) => inline(cell).replaceAll("|", "\\|")).join(" | ")} |`,
      );
    }
    case "code":
    case "listing":
    case "outline":
    case "runs":
    case "grammar":
    case "rules":
    case "derivation":
      return fenced([...blockAsText(block, unicode)]);
  }
}

/** The fence is longer than any run of backticks within it. */
function fenced(lines: readonly string[]): string[] {
  const runs = lines.join("\n").match(/`+/g) ?? [];
  const fence = "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3));
  return [`${fence}text`, ...lines, fence];
}

const MARKUP: Markup = {
  // A colon or a dot is escaped where it would make an address into a link.
  plain: (text) => text.replace(/[\\*_<[\]&`~$#]|:(?=\/\/)|(?<=www)\./g, "\\$&"),
  code: (text) => `\`${text}\``,
  link: (shown, anchor) => `[${shown}](#${anchor})`,
};

function inline(text: Prose): string {
  return prose(text, MARKUP);
}

/** Prose that starts a line, where more characters have a meaning. */
function line(text: Prose): string {
  return inline(text)
    .trim()
    .replace(/^[-+>=]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}
