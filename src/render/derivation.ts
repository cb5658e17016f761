/** One derivation, in each format of `vdash derive`. */
import type { AnyDerivation } from "../kernel/index.js";
import {
  type Lines,
  type Notation,
  Printer,
  ascii,
  drvLines,
  jsonLines,
  printedPreamble,
  unicode,
} from "../notation/index.js";
import type { Block } from "./document.js";
import { htmlLines } from "./html.js";
import { latexLines } from "./latex.js";
import { listingLines, numberedLines } from "./listing.js";
import { textLines } from "./text.js";

export const derivationFormats = ["drv", "json", "tree", "table", "latex", "html"] as const;
export type DerivationFormat = (typeof derivationFormats)[number];

export interface RenderOptions {
  /** Spell symbols in ASCII, in the formats that are plain text. */
  readonly ascii?: boolean;
  /** Give a whole LaTeX document, not a fragment. */
  readonly standalone?: boolean;
}

export function* derivationLines(
  notation: Notation,
  root: AnyDerivation,
  format: DerivationFormat,
  options: RenderOptions = {},
): Lines {
  const printer = new Printer(notation, options.ascii ? ascii : unicode);
  const preamble = printedPreamble(printer, root.system);
  const above: Block[] = preamble === undefined ? [] : [{ kind: "code", lines: [preamble] }];
  const blocks: Block[] = [...above, { kind: "derivation", notation, root }];
  switch (format) {
    case "drv":
      yield* [`language ${root.system.address ?? root.system.name}`, ""];
      if (preamble !== undefined) yield* [preamble, ""];
      return yield* drvLines(printer, root);
    case "json":
      return yield* jsonLines(printer, root);
    case "tree":
      return yield* textLines(blocks, printer.style);
    case "table":
      if (preamble !== undefined) yield* [preamble, ""];
      return yield* listingLines(printer, root) ?? numberedLines(printer, root);
    case "latex":
      return yield* latexLines(blocks, options.standalone ?? false);
    case "html":
      return yield* htmlLines(printer.print(root.conclusion), blocks);
  }
}
