/** A language's grammar and rules, from the very data that does the checking. */
import type { Language } from "../languages/language.js";
import { type Block, heading, outline, paragraph } from "../render/index.js";

export function ruleSheet(language: Language): Block[] {
  const mutant = language.mutants.find(({ id }) => id === language.mutant);
  return [
    heading(1, `${language.name}: ${language.title}`),
    sourceOf(language),
    ...(mutant
      ? [paragraph(`These are the rules of the mutant \`${mutant.id}\`: ${mutant.mistake}.`)]
      : []),
    ...grammarAndRules(language, 2),
  ];
}

export function grammarAndRules(language: Language, level: 2 | 3): Block[] {
  const { notation, relations, rules } = language;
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
        { ...heading(level, relation.title), form: { notation, term: outline(relation) } },
        { kind: "rules", notation, clauses },
      ];
    }),
  ];
}

export function sourceOf({ source }: Language): Block {
  return paragraph(`After ${source.replace(/\.$/, "")}.`);
}
