/** Answers the page's questions. */
import * as E from "fp-ts/lib/Either.js";
import type { Instance } from "../../checking/instances.js";
import { Refinement } from "../../checking/refinement.js";
import { type Sketch, blanksOf, sketchesOf } from "../../checking/sketch.js";
import { OPEN, Printer } from "../../notation/index.js";
import { ruleFigure } from "../../render/index.js";
import { unlessOutOfFuel } from "../../search/index.js";
import type { Kind, Options, Place, Questions, Reply, Way } from "../protocol.js";
import type { Settings } from "../settings.js";
import { analyse } from "./analysis.js";
import { courseOf, withoutLabels } from "./course.js";
import { pointAt, puzzleOf } from "./exercises.js";

export type Service = <K extends Kind>(kind: K, question: Questions[K]) => Reply<K>;

export function serviceFor(settings: Settings): Service {
  const course = courseOf(settings);
  const sketcher = (text: string): Sketch[] => sketchesOf(withoutLabels(text), course.choice);
  const at = <T>(
    place: Place,
    act: (it: Refinement) => E.Either<string, T>,
  ): E.Either<string, T> => {
    const refinement = Refinement.at(place.text, sketcher, place.at);
    return refinement
      ? act(refinement)
      : E.left("only the steps of a .drv text can be changed here");
  };
  const handlers: { readonly [K in Kind]: (question: Questions[K]) => Reply<K> } = {
    check: (question) => E.right(analyse(course, question)),
    options: (place) => at(place, (it) => options(it, place.text, settings.hints)),
    apply: (place) => at(place, (it) => ways(it, place.rule)),
    fill: (place) => at(place, (it) => it.fill(place.values)),
    reopen: (place) => at(place, (it) => E.right(it.reopen())),
    point: (place) =>
      at(place, ({ sketch }) => {
        const puzzle = puzzleOf(course.assignment, sketch);
        return puzzle
          ? pointAt(puzzle, sketch, place.text, place.at)
          : E.left("no wrong step is asked for here");
      }),
    derive: (place) =>
      settings.derive ? at(place, (it) => it.derive()) : E.left("this page does not derive"),
  };
  return (kind, question) => handlers[kind](question);
}

function options(refinement: Refinement, text: string, hints: boolean): E.Either<string, Options> {
  const { judgment, rule, start, judgmentEnd } = refinement.step;
  if (judgment === undefined) return E.left("this step cannot be read");
  const { rules, notation } = refinement.sketch.language;
  const printer = new Printer(notation);
  const blanks = blanksOf(judgment);
  const written = text.slice(start, judgmentEnd);
  const starts = [0, ...blanks.map(({ index }) => index + 1)];
  return E.right({
    around: starts.map((from, i) => written.slice(from, blanks.at(i)?.index)),
    blanks: blanks.map(({ sort }) => sort.noun),
    rules: Object.entries(rule === OPEN ? rules[judgment.tag] : {}).map(([name, { shown }]) => ({
      name,
      clauses: shown.map((clause) => ruleFigure(printer, name, clause)),
      isRuledOut: hints && unlessOutOfFuel(() => refinement.ways(name))?.length === 0,
    })),
  });
}

function ways(refinement: Refinement, rule: string): E.Either<string, Way[]> {
  const printer = new Printer(refinement.sketch.language.notation);
  const way = (instance: Instance): Way => {
    const [conclusion, ...above] = instance.map((it) => printer.print(it));
    const premises = above.map((it) => ({ conclusion: it, premises: [] }));
    return { figure: { conclusion, rule, premises }, revision: refinement.apply(rule, instance) };
  };
  const found = refinement.ways(rule).map(way);
  return found.length > 0 ? E.right(found) : E.left(`${rule} does not apply to this goal`);
}
