/** Answers a judgment given as text, and words the answer when it is no. */
import * as E from "fp-ts/lib/Either.js";
import {
  type AnyDerivation,
  type Judgment,
  type Term,
  equal,
  mapArgs,
  meta,
} from "../kernel/index.js";
import type { Language } from "../languages/language.js";
import {
  Printer,
  type ReadError,
  Source,
  assuming,
  count,
  parseJudgment,
  phraseIn,
  quote,
  splitPreamble,
  withoutHints,
} from "../notation/index.js";
import { type Obstacle, asQuestion, derive } from "../search/index.js";
import { whyNot } from "./conditions.js";
import { type Origin, followHints } from "./guidance.js";

export type NoAnswer =
  | { readonly kind: "unreadable"; readonly error: ReadError }
  | { readonly kind: "not-derivable" | "gave-up"; readonly lines: readonly string[] };

export function answer(
  language: Language,
  text: string,
  fuel?: number,
): E.Either<NoAnswer, AnyDerivation> {
  const { notation } = language;
  const split = E.flatMap(phraseIn(text), (code) => splitPreamble(notation, code));
  if (E.isLeft(split)) return E.left({ kind: "unreadable", error: split.left });
  const { items, rest } = split.right;
  const parsed = parseJudgment(notation, rest, { hints: "kept" });
  if (E.isLeft(parsed)) return E.left({ kind: "unreadable", error: parsed.left });

  // Places double the depth of a term, so they are read only once there is a failure to place.
  const located = (): Judgment | undefined => {
    const again = parseJudgment(notation, rest, { hints: "located" });
    return E.isRight(again) ? again.right : undefined;
  };
  const source = new Source("<judgment>", text);
  return decide(assuming(language, items), parsed.right, fuel, { source, located });
}

/** `query` may hold hints. */
export function decide(
  language: Language,
  query: Judgment,
  fuel?: number,
  origin?: Origin,
): E.Either<NoAnswer, AnyDerivation> {
  const guided = followHints(language, query, fuel, origin);
  if (guided !== undefined) return guided;
  const goal = withoutHints(query);
  const printer = new Printer(language.notation);
  const outcome = derive(language, goal, fuel);
  switch (outcome.kind) {
    case "derived":
      return E.right(outcome.derivation);
    case "gave-up":
      return E.left({
        kind: "gave-up",
        lines: [`gave up: ${printer.print(goal)}`, `  ${outcome.reason}`],
      });
    case "not-derivable": {
      const stuck = outcome.obstacle ? obstacleLines(printer, outcome.obstacle, goal) : [];
      const details = [...stuck, ...whatHoldsInstead(language, goal, fuel)];
      const lines = [
        `not derivable: ${printer.print(goal)}`,
        ...details.map((line) => `  ${line}`),
      ];
      return E.left({ kind: "not-derivable", lines });
    }
  }
}

function whatHoldsInstead(language: Language, goal: Judgment, fuel: number | undefined): string[] {
  const question = asQuestion(language, goal);
  if (goal.args.every((arg, i) => arg.kind === "meta" || equal(arg, question.args[i]))) return [];
  const outcome = derive(language, question, fuel);
  if (outcome.kind !== "derived") return [];
  return [
    `the rules give:  ${new Printer(language.notation).print(outcome.derivation.conclusion)}`,
  ];
}

export function obstacleLines(
  printer: Printer,
  { goal, demand, cause }: Obstacle,
  query: Judgment,
): string[] {
  const isQuery = demand === undefined && equal(goal, query);
  const number = unknownNumberer();
  const plain = (term: Term): string => printer.print(number(term));
  const show = (term: Term): string => quote(plain(term));
  const lines = isQuery ? [] : [`stuck at:        ${plain(goal)}`];
  if (demand) lines.push(`needed by:       ${demand.rule}, for ${plain(demand.goal)}`);
  return [...lines, `because:         ${because()}`];

  function because(): string {
    switch (cause.kind) {
      case "no-rule":
        return "no rule has a conclusion of this form";
      case "loop":
        return "this goal comes back within its own derivation, so evaluation never ends";
      case "other-output":
        return `what is derivable is ${show(cause.derived)}`;
      case "run-ends":
        return `after ${count(cause.steps, "step")} the run ends at ${show(cause.last)}`;
      case "run-repeats":
        return `after ${count(cause.steps, "step")} the run is back at ${show(cause.last)}`;
      case "told":
        return cause.why(show);
      case "at-root":
        return whyNot(printer, cause.condition, undefined);
      case "condition": {
        const { rule, written, instance, computed, circular } = cause;
        const isCall = written.result === written.call;
        const subject = isCall
          ? show(written.call)
          : `the side condition ${quote(printer.condition(written))}`;
        if (computed === undefined) {
          return `${subject} of ${rule} fails: ${whyNot(printer, instance, undefined)}`;
        }
        const clash = `${subject} of ${rule} gives ${show(computed)} where ${show(instance.result)} is needed`;
        return circular ? `${clash}, and only an infinite term could be both` : clash;
      }
    }
  }
}

/** Gives the search's unknowns the names `?1`, `?2` …, in the order in which they are met. */
function unknownNumberer(): (term: Term) => Term {
  const numbered = new Map<Term, Term>();
  const number = (term: Term): Term => {
    if (term.kind === "node") return term.ground ? term : mapArgs(term, number);
    if (term.kind !== "meta" || term.name !== "?") return term;
    const known = numbered.get(term) ?? meta(`?${numbered.size + 1}`, term.sort, term.index);
    numbered.set(term, known);
    return known;
  };
  return number;
}
