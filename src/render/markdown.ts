import { type Lines, unicode } from "../notation/index.js";
import { type Block, prose, spaced } from "./document.js";
import { blockAsText } from "./text.js";

export function markdownLines(blocks: readonly Block[]): Lines {
  return spaced(blocks, render);
}

function render(block: Block): string[] {
  switch (block.kind) {
    case "heading":
      return [`${"#".repeat(block.level)} ${inline(block.text)}`];
    case "paragraph":
      return [inline(block.text)];
    case "list":
      return block.items.map((item) => `- ${inline(item)}`);
    case "table":
      return [block.head, block.head.map(() => "---"), ...block.rows].map(
        (row) => `| ${row.map((cell) => inline(cell).replaceAll("|", "\\|")).join(" | ")} |`,
      );
    case "code":
    case "runs":
    case "grammar":
    case "rules":
    case "derivation":
      return ["```text", ...blockAsText(block, unicode), "```"];
  }
}

function inline(text: string): string {
  return prose(
    text,
    (plain) => plain.replace(/[\\*_<[\]&]/g, "\\$&"),
    (code) => `\`${code}\``,
  );
}
