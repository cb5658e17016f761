/** A language's grammar and rules, from the very data that does the checking. */
import type { Language } from "../languages/language.js";
import { Printer, type Style, unicode } from "../notation/index.js";
import { type Block, heading, outline, paragraph } from "../render/index.js";

export function ruleSheet(language: Language, style: Style = unicode): Block[] {
  const mutant = language.mutants.find(({ id }) => id === language.mutant);
  return [
    heading(1, `${language.name}: ${language.title}`),
    paragraph(`After ${language.source}.`),
    ...(mutant
      ? [paragraph(`These are the rules of the mutant \`${mutant.id}\`: ${mutant.mistake}.`)]
      : []),
    ...grammarAndRules(language, 2, style),
  ];
}

export function grammarAndRules(language: Language, level: 2 | 3, style: Style = unicode): Block[] {
  const { notation, relations, rules } = language;
  const printer = new Printer(notation, style);
  const { notes = [] } = notation.table;
  return [
    heading(level, "Grammar"),
    { kind: "grammar", notation },
    ...(notes.length > 0 ? [{ kind: "list", items: notes } as const] : []),
    ...relations.flatMap((relation): Block[] => {
      const clauses = Object.entries(rules[relation.tag]).flatMap(([rule, { shown }]) =>
        shown.map((clause) => ({ rule, clause })),
      );
      return [
        heading(level, `${relation.title}: \`${printer.print(outline(relation))}\``),
        { kind: "rules", notation, clauses },
      ];
    }),
  ];
}
