/** Guesses at what a student meant. Each is tried on the kernel before it is offered. */
import { distance } from "fastest-levenshtein";
import { type Judgment, type Name, substitution, vary } from "../kernel/index.js";
import { all, either, quote, ruleKey } from "../notation/index.js";
import { type Inference, couldConclude, isRight, ruleNamesFor } from "./inference.js";

/** For a step whose rule exists but does not give it. */
export function hintsFor(inference: Inference, wrongShape: boolean): string[] {
  return [otherRule(inference, wrongShape), reordering(inference), capture(inference)].flatMap(
    (hint) => hint ?? [],
  );
}

const MOST_TYPOS = 2;

/** For a step whose rule does not exist. */
export function hintForName(inference: Inference): string {
  const typos = (rule: string): number => distance(ruleKey(rule), ruleKey(inference.rule));
  const names = ruleNamesFor(inference);
  const fewest = Math.min(MOST_TYPOS, ...names.map(typos));
  const fits = (rule: string): boolean => isRight({ ...inference, rule });
  const meant = names.filter((rule) => typos(rule) <= MOST_TYPOS && fits(rule));
  if (meant.length > 0) return `did you mean ${either(meant)}? It fits here`;
  const near = names.filter((rule) => typos(rule) === fewest);
  const fitting = otherRule(inference, near.length !== 1);
  if (fitting !== undefined) return fitting;
  if (near.length === 1) return `did you mean ${near[0]}?`;
  return `the rules for this judgment are ${all(names)}`;
}

function otherRule(inference: Inference, wrongShape: boolean): string | undefined {
  const others = ruleNamesFor(inference).filter((rule) => rule !== inference.rule);
  const fitting = others.filter((rule) => isRight({ ...inference, rule }));
  if (fitting.length > 0) return `rule ${either(fitting)} fits here`;
  const alike = wrongShape ? others.filter((rule) => couldConclude({ ...inference, rule })) : [];
  return alike.length > 0 ? `a conclusion of this form comes from ${either(alike)}` : undefined;
}

const MOST_PERMUTED = 4;

function reordering(inference: Inference): string | undefined {
  const { premises } = inference;
  if (premises.length < 2 || premises.length > MOST_PERMUTED) return undefined;
  const arranged = (order: readonly number[]): Judgment[] => order.map((i) => premises[i]);
  const order = permutations([...premises.keys()]).find((it) =>
    isRight({ ...inference, premises: arranged(it) }),
  );
  if (order === undefined) return undefined;
  const moved = order.filter((from, to) => from !== to).map((i) => i + 1);
  if (moved.length === 2) {
    return `premises ${moved[1]} and ${moved[0]} are swapped: they must stand in the rule's order`;
  }
  return `the premises are out of order: the rule wants yours in the order ${order.map((i) => i + 1).join(", ")}`;
}

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) =>
    permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
  );
}

/** Whether the step would be right if substitution never renamed a binder. */
function capture(inference: Inference): string | undefined {
  const captured = new Set<Name>();
  const careless = substitution((clash) => {
    captured.add(clash);
    return clash;
  });
  const language = vary(inference.language, { overrides: [careless] });
  if (!isRight({ ...inference, language }) || captured.size === 0) return undefined;
  const names = all([...captured].map((x) => quote(x.text)));
  return `this substitution captures ${names}, which is free in what you put in: rename the binder first`;
}
