/** Trees and judgments go to the checker and the search as text, as a user's do. */
import { answer, checkFile } from "../../src/checking/index.js";
import { Printer, Source, printedPreamble } from "../../src/notation/index.js";

/** The nodes of a tree, each before its premises. */
export function preorder(tree) {
  return [tree, ...tree.premises.flatMap(preorder)];
}

export function preamble(system, printer = new Printer(system.notation)) {
  return printedPreamble(printer, system) ?? "";
}

export function checkText(language, text) {
  const find = () => ({ _tag: "Right", right: language }) as const;
  return checkFile(new Source("tree", text), { language: language.name, find });
}

/**
 * Checks `tree`, which has the shape of a derivation in `system` but need not be one.
 * `blamed` has the nodes at which an error is reported.
 */
export function checkTree(language, system, tree) {
  const printer = new Printer(language.notation);
  const write = ({ conclusion, rule, premises }) =>
    `\n${printer.print(conclusion)} by ${rule}` +
    (rule === "?" ? "" : ` {${premises.map(write).join(";")}}`);
  const text = `language ${language.name}\n${preamble(system)}${write(tree)}`;
  const { verdict, diagnostics } = checkText(language, text);
  const nodes = preorder(tree);
  const blamed = diagnostics
    .filter(({ kind }) => kind !== "open")
    .map(({ start }) => nodes[text.slice(0, start).split("\n").length - 3]);
  return { text, verdict, blamed };
}

const FUEL = 600;

/** What `vdash derive` says of `judgment`, under the declarations of `system`. */
export function ask(language, system, judgment) {
  const text = `${preamble(system)} ${new Printer(language.notation).print(judgment)}`;
  const result = answer(language, text, FUEL);
  if (result._tag === "Right") return { text, kind: "derived", derivation: result.right };
  const { kind, lines = [] } = result.left;
  // Where a search needs hints, its "no" is only about the hints that it was given.
  const lacksHints = language.guide !== undefined && !lines[0]?.startsWith("not derivable:");
  return { text, kind: kind === "not-derivable" && lacksHints ? "gave-up" : kind };
}
