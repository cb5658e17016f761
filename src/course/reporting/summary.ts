/** The opening of a report: what a reader with a minute should learn. */
import { type Block, type Link, type Prose, heading, paragraph } from "../../render/index.js";
import { count } from "../../notation/index.js";
import { isAsExpected, tallyOf, unreachedRules, verdictOf } from "../result-wording.js";
import {
  type Chapter,
  type Tested,
  isErratum,
  isRefutedAsExpected,
  linkTo,
  titleOfLanguage,
} from "./findings.js";
import { survivors } from "./mutants.js";

const ERRATA = "Errata in the sources";

export function summary(chapters: readonly Chapter[]): Block[] {
  const tested = chapters.flatMap((it) => it.tested);
  const errata = tested.filter(isErratum).length;
  const ofErrata: Prose[] =
    errata === 0
      ? []
      : [
          [
            `${count(errata, "refuted claim")} ${errata === 1 ? "shows" : "show"} `,
            {
              text: errata === 1 ? "an erratum in its source" : "errata in the sources",
              to: ERRATA,
            },
            ".",
          ],
        ];
  const alarms = [
    ...tested
      .filter(({ result }) => !isAsExpected(result))
      .map(({ theorem, result }) => [linkTo(theorem), `: ${verdictOf(result)}.`]),
    ...chapters.flatMap(survivors),
  ];
  return [
    paragraph([`${tallyOf(tested.map(({ result }) => result))} `, ...ofErrata.flat()]),
    paragraph(
      'A claim "holds" when no counterexample turned up among the inputs that were run: ' +
        "it is tested, not proved. A refuted claim comes with its counterexample.",
    ),
    ...(alarms.length > 0
      ? [paragraph("These need attention:"), { kind: "list", items: alarms } as const]
      : []),
    byLanguage(chapters),
  ];
}

type Column = readonly [title: string, cell: (chapter: Chapter) => Prose];

function byLanguage(chapters: readonly Chapter[]): Block {
  const tally =
    (is: (tested: Tested) => boolean) =>
    ({ tested }: Chapter): string =>
      String(tested.filter(is).length);
  const isUndecided = ({ result }: Tested): boolean =>
    !["holds", "refuted"].includes(result.verdict);
  const caught = ({ hunted }: Chapter): string =>
    hunted.length === 0 ? "" : `${hunted.filter((it) => it.caught).length} of ${hunted.length}`;
  const ifAny = (has: (chapter: Chapter) => boolean, column: Column): Column[] =>
    chapters.some(has) ? [column] : [];
  const columns: Column[] = [
    ["Language", ({ language }) => ({ text: language.name, to: titleOfLanguage(language) })],
    ["Hold", tally(({ result }) => result.verdict === "holds")],
    ["Refuted", tally(({ result }) => result.verdict === "refuted")],
    ...ifAny((it) => it.tested.some(isUndecided), ["Undecided", tally(isUndecided)]),
    ...ifAny((it) => it.hunted.length > 0, ["Mutants caught", caught]),
    ...ifAny((it) => it.tested.some(isErratum), ["Errata in its source", placesOfErrata]),
  ];
  return {
    kind: "table",
    head: columns.map(([title]) => title),
    rows: chapters.map((chapter) => columns.map(([, cell]) => cell(chapter))),
  };
}

/** Each place once, leading to the first claim that is refuted there. */
function placesOfErrata({ tested }: Chapter): Prose {
  const links = new Map<string, Link>();
  for (const { theorem } of tested.filter(isErratum)) {
    const place = placeOf(theorem.place);
    if (!links.has(place)) links.set(place, linkTo(theorem, place));
  }
  return [...links.values()].flatMap((link) => ["; ", link]).slice(1);
}

const placeOf = (place: string): string => place.replace(/, as printed$/, "");

/** Why each refuted claim is false, with the errata under the names of their sources. */
export function refutations(chapters: readonly Chapter[]): Block[] {
  const errata = chapters.flatMap(({ language, tested }) => {
    const own = tested.filter(isErratum);
    const source = [
      { text: language.name, to: titleOfLanguage(language) },
      `, after ${language.source}:`,
    ];
    return own.length === 0 ? [] : [paragraph(source), reasons(own)];
  });
  const others = chapters
    .flatMap(({ tested }) => tested)
    .filter((it) => isRefutedAsExpected(it) && !isErratum(it));
  return [
    ...(errata.length > 0 ? [heading(2, ERRATA), ...errata] : []),
    ...(others.length > 0 ? [heading(2, "Other false claims"), reasons(others)] : []),
  ];
}

function reasons(tested: readonly Tested[]): Block {
  const items = tested.map(({ theorem }) => [
    linkTo(theorem),
    ` (${placeOf(theorem.place)}). ${theorem.falseBecause ?? ""}`,
  ]);
  return { kind: "list", items };
}

export function allClaims(tested: readonly Tested[]): Block[] {
  if (tested.length === 0) return [];
  return [
    heading(2, "All claims"),
    paragraph(
      "Inputs are distinct when their terms differ in more than names. " +
        "A size is the number of nodes in those terms.",
    ),
    {
      kind: "table",
      head: ["Claim", "Verdict", "Runs", "Distinct", "Mean size", "Rules hit"],
      rows: tested.map(claimRow),
    },
  ];
}

function claimRow({ theorem, result }: Tested): Prose[] {
  const inPlay = Object.keys(result.ruleHits).length;
  return [
    linkTo(theorem),
    verdictOf(result),
    String(result.runs),
    String(result.distinct),
    result.meanSize.toFixed(1),
    inPlay === 0 ? "none in play" : `${inPlay - unreachedRules(result).length} of ${inPlay}`,
  ];
}
