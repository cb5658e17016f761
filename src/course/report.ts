/** The course report: a summary, then a chapter for each language. */
import type { Language } from "../languages/language.js";
import { type Block, heading, paragraph } from "../render/index.js";
import { type Chapter, type Hunted, type Tested, titleOfLanguage } from "./reporting/findings.js";
import { mutantsSection } from "./reporting/mutants.js";
import { allClaims, refutations, summary } from "./reporting/summary.js";
import { theoremsSection } from "./reporting/theorems.js";
import { workedSection } from "./reporting/worked.js";
import { grammarAndRules, sourceOf } from "./rule-sheet.js";

export type { Hunted, Tested } from "./reporting/findings.js";

export const REPORT_TITLE = "vdash report";

export interface Evidence {
  readonly languages: readonly Language[];
  readonly tested: readonly Tested[];
  readonly hunted: readonly Hunted[];
  /** A sentence on how the rest was come by. */
  readonly origin: string;
}

export function report({ languages, tested, hunted, origin }: Evidence): Block[] {
  const chapters = languages.map((language): Chapter => ({
    language,
    tested: tested.filter(({ theorem }) => theorem.language.name === language.name),
    hunted: hunted.filter(({ id }) =>
      id.toLowerCase().startsWith(`${language.name.toLowerCase()}.`),
    ),
  }));
  return [
    heading(1, REPORT_TITLE),
    ...summary(chapters),
    paragraph(origin),
    { kind: "contents" },
    ...refutations(chapters),
    ...allClaims(tested),
    ...chapters.flatMap((chapter) => [
      heading(2, titleOfLanguage(chapter.language)),
      sourceOf(chapter.language),
      ...grammarAndRules(chapter.language, 3),
      ...workedSection(chapter.language),
      ...theoremsSection(chapter.tested),
      ...mutantsSection(chapter, tested),
    ]),
  ];
}
