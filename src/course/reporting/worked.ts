/** A language's examples, derived. */
import * as E from "fp-ts/lib/Either.js";
import { answer } from "../../checking/index.js";
import { postorder } from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { Printer } from "../../notation/index.js";
import { type Block, heading, paragraph } from "../../render/index.js";
import { deriveCommand } from "./commands.js";

/** The most nodes of terms in a derivation that is drawn. */
const LARGEST_DRAWN = 10_000;

export function workedSection(language: Language): Block[] {
  const blocks = language.examples.flatMap((query) => worked(language, query));
  return blocks.length === 0 ? [] : [heading(3, "Worked derivations"), ...blocks];
}

function worked(language: Language, query: string): Block[] {
  const asked = (format: string): Block => {
    const command = deriveCommand(language, query, format);
    return /[\n`]/.test(command)
      ? { kind: "code", lines: command.split("\n") }
      : paragraph(`\`${command}\``);
  };
  const found = answer(language, query);
  if (E.isLeft(found)) {
    const { left } = found;
    const lines = left.kind === "unreadable" ? [left.error.message] : left.lines;
    return [asked("tree"), { kind: "code", lines }];
  }
  const [{ notation }, root] = [language, found.right];
  const printer = new Printer(notation);
  const lines = notation.table.listing?.(root, (term) => printer.print(term));
  if (lines !== undefined) return [asked("table"), { kind: "listing", lines }];
  if (postorder(root).reduce((sum, it) => sum + it.conclusion.size, 0) <= LARGEST_DRAWN) {
    return [asked("tree"), { kind: "derivation", notation, root }];
  }
  const last = printer.print(root.conclusion.args[root.conclusion.args.length - 1]);
  return [asked("drv"), paragraph(`It gives \`${last}\`, by a derivation of ${root.size} nodes.`)];
}
