/** One document, in each format that the commands offer. */
import { type Lines, ascii, unicode } from "../notation/index.js";
import type { RenderOptions } from "./derivation.js";
import type { Block } from "./document.js";
import { htmlLines } from "./html.js";
import { latexLines } from "./latex.js";
import { textLines } from "./text.js";

export const documentFormats = ["text", "latex", "html"] as const;

export interface DocumentOptions extends RenderOptions {
  readonly format: (typeof documentFormats)[number];
}

export function documentLines(
  title: string,
  blocks: readonly Block[],
  options: DocumentOptions,
): Lines {
  switch (options.format) {
    case "text":
      return textLines(blocks, options.ascii ? ascii : unicode);
    case "latex":
      return latexLines(blocks, options.standalone ?? false);
    case "html":
      return htmlLines(title, blocks);
  }
}
