/** Plants one mistake in a derivation, of a kind that students make. */
import {
  type AnyDerivation,
  type Judgment,
  type Term,
  equal,
  integer,
  mapArgs,
  objection,
  postorder,
  relationOf,
  subterms,
} from "../../kernel/index.js";
import type { Language } from "../../languages/language.js";
import { type Dice, pick, shuffle } from "../../search/index.js";

/** A tree that nothing vouches for. */
export interface Tree {
  readonly conclusion: Judgment;
  readonly rule: string;
  readonly premises: readonly Tree[];
}

export interface Flaw {
  readonly tree: Tree;
  readonly wrongStep: Tree;
}

/** Changes `step`, and gives what that makes of the judgments below it. */
type Slip = (step: Tree, site: Site) => { step: Tree; carry?: (it: Judgment) => Judgment };

interface Site {
  readonly language: Language;
  readonly dice: Dice;
  /** What the derivation has among its outputs. */
  readonly results: readonly Term[];
}

/** A part of the result is wrong, and the steps below carry it on. */
const wrongResult: Slip = (step, { language, dice, results }) => {
  const parts = outputsOf(language, step.conclusion).flatMap(subterms);
  if (parts.length === 0) return { step };
  const part = pick(dice, parts);
  // One that is much like the right one does not catch the eye.
  const alike = results.filter((it) => it.kind === part.kind && Math.abs(it.size - part.size) < 2);
  const other =
    part.kind === "int"
      ? integer(part.value + pick(dice, [-1n, 1n, 2n]))
      : pick(dice, [part, ...alike]);
  const replaced = (term: Term): Term => {
    if (equal(term, part)) return other;
    return term.kind === "node" ? mapArgs(term, replaced) : term;
  };
  const carry = (judgment: Judgment): Judgment =>
    mapArgs(judgment, (arg, i) =>
      relationOf(language, judgment)?.outputs.includes(i) ? replaced(arg) : arg,
    );
  return { step: { ...step, conclusion: carry(step.conclusion) }, carry };
};

const wrongRule: Slip = (step, { language, dice }) => {
  const alike = Object.entries(language.rules[step.conclusion.tag]).filter(([, { shown }]) =>
    shown.some(({ premises }) => premises.length === step.premises.length),
  );
  return { step: alike.length === 0 ? step : { ...step, rule: pick(dice, alike)[0] } };
};

const lostPremise: Slip = (step, { dice }) => {
  const lost = dice.nextInt(0, Math.max(0, step.premises.length - 1));
  const isSmall = postorder(step.premises.at(lost) ?? step).length <= 2;
  return { step: isSmall ? { ...step, premises: step.premises.toSpliced(lost, 1) } : step };
};

const swappedPremises: Slip = (step, { dice }) => ({
  step: { ...step, premises: shuffle(dice, step.premises) },
});

/** With their weights: a wrong result takes the most understanding to find. */
const SLIPS = new Map([
  [wrongResult, 12],
  [wrongRule, 2],
  [lostPremise, 2],
  [swappedPremises, 1],
]);
const ATTEMPTS = 60;

/** A tree of which the kernel refuses exactly one step. */
export function plantFlaw(
  language: Language,
  derivation: AnyDerivation,
  dice: Dice,
): Flaw | undefined {
  const original = copyOf(derivation);
  const steps = postorder(original);
  const results = steps
    .flatMap(({ conclusion }) => outputsOf(language, conclusion))
    .flatMap(subterms);
  const refusalOf = ({ rule, conclusion, premises }: Tree): ReturnType<typeof objection> =>
    objection(
      language,
      rule,
      conclusion,
      premises.map((it) => it.conclusion),
    );
  for (const slip of shuffle(dice, [...SLIPS.keys()], (it) => SLIPS.get(it) ?? 1)) {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const target = pick(dice, steps);
      const { step, carry = (it: Judgment) => it } = slip(target, { language, dice, results });
      const changed = (tree: Tree): Tree => {
        if (tree === target) return step;
        const premises = tree.premises.map(changed);
        const isBelow = premises.some((it, i) => it !== tree.premises[i]);
        return isBelow ? { ...tree, conclusion: carry(tree.conclusion), premises } : tree;
      };
      const tree = changed(original);
      const refused = postorder(tree).filter((it) => refusalOf(it) !== undefined);
      if (refused.length === 1 && refusalOf(refused[0])?.reason === "mismatch") {
        return { tree, wrongStep: refused[0] };
      }
    }
  }
  return undefined;
}

/** A derivation may share a part between two places, and a mistake is to be in only one. */
function copyOf({ conclusion, rule, premises }: AnyDerivation): Tree {
  return { conclusion, rule, premises: premises.map(copyOf) };
}

function outputsOf(language: Language, judgment: Judgment): Term[] {
  return (relationOf(language, judgment)?.outputs ?? []).map((i) => judgment.args[i]);
}
