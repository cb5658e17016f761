/** Whether the tests found the mistakes that were planted in a language. */
import { count } from "../../notation/index.js";
import { type Block, type Prose, heading, paragraph } from "../../render/index.js";
import { type Chapter, type Hunted, type Tested, linkTo } from "./findings.js";

/** A sentence for each mutant that no test caught. */
export function survivors({ hunted }: Chapter): string[] {
  return hunted
    .filter(({ caught }) => !caught)
    .map(
      ({ id, runs }) =>
        `The mutant \`${id}\` survived ${count(runs, "run")}: the tests did not find its mistake.`,
    );
}

/** A mutant may be caught by a theorem of another language, so it takes all that were `tested`. */
export function mutantsSection(chapter: Chapter, tested: readonly Tested[]): Block[] {
  const { language, hunted } = chapter;
  if (hunted.length === 0) return [];
  const catcher = ({ caught, by }: Hunted): Prose => {
    if (!caught || by === null) return "SURVIVED";
    const theorem = tested.find((it) => it.theorem.id === by)?.theorem;
    return theorem ? linkTo(theorem) : `\`${by}\``;
  };
  const caught = hunted.filter((it) => it.caught).length;
  return [
    heading(3, "Mutants"),
    paragraph(
      "A mutant is the language with one mistake planted in it. It is caught when a claim that " +
        `should hold is refuted under its rules. The tests caught ${caught} of ${hunted.length}. ` +
        `\`vdash mutants\` shows the counterexamples.`,
    ),
    ...survivors(chapter).map(paragraph),
    {
      kind: "table",
      head: ["Mutant", "Mistake", "Caught by", "Runs"],
      rows: hunted.map((it) => [
        `\`${it.id}\``,
        language.mutants.find(({ id }) => id === it.id)?.mistake ?? "",
        catcher(it),
        String(it.runs),
      ]),
    },
  ];
}
