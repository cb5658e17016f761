/** Words for two types that do not convert, with the hint that might help. */
import { type Name, type Term, equal, subterms } from "../../../kernel/index.js";
import type { Show } from "../../../notation/index.js";
import { type Equations, definition, whyUnprovable } from "../equations.js";
import { type Index, indexSorts } from "../indices.js";
import { normalForm } from "../rewriting.js";
import { type Type, top } from "../types.js";
import type { Clash } from "./conversion.js";
import type { Words } from "./scope.js";

export interface Situation {
  readonly E: Equations;
  /** The variables in scope, with their types. */
  readonly entries: readonly (readonly [Name, Type])[];
  /** What was found, and what is needed in its place. */
  readonly contrast: (show: Show) => string;
  readonly advice: ((show: Show) => string) | undefined;
}

export function wordsFor(clash: Clash, situation: Situation): Words {
  const { E, contrast, advice } = situation;
  return (show) => {
    const guessed = advice ? [advice(show)] : [];
    if (clash.kind === "shape") return { message: contrast(show), hints: guessed };
    const { n, m } = clash;
    const needed = show(definition(n, m));
    if (clash.kind === "bound") {
      return {
        message: `${needed} is needed under the quantifier that binds its variables, where no rule rewrites`,
        notes: [contrast(show)],
        hints: [
          ...guessed,
          "take the value apart and build it again, as `λx. f x` does for a function `f`",
        ],
      };
    }
    return {
      message: `${needed} does not follow from the equations`,
      notes: [contrast(show), whyUnprovable([E, n, m], show)],
      hints: [...guessed, ...remedies(situation, normalForm(E, n), normalForm(E, m), show)],
    };
  };
}

function remedies({ E, entries }: Situation, n: Index, m: Index, show: Show): string[] {
  const assumed = entries.findLast(([, τ]) => τ.tag === "equation" && !equal(τ, top));
  if (assumed !== undefined) {
    const [h, τ] = assumed;
    return [
      `${show(h)} assumes ${show(τ)}, and is used only where a hint says \`cast@[i. τ](…, ${h.text})\``,
    ];
  }
  const symbols = (term: Term): Term[] =>
    subterms(term).filter((it) => it.kind === "name" && it.space === indexSorts.f);
  const defined = E.args.flatMap((it) => symbols(it.args[0]));
  const unknown = [n, m].flatMap(symbols).find((it) => !defined.includes(it));
  if (unknown) {
    return [`nothing defines ${show(unknown)}: put \`equations { … }\` before the judgment`];
  }
  return [n, m].some(isStuck)
    ? [
        "rewriting does no induction: prove the equation with an invariant `@[i. …]`, and use it by `cast@[i. τ](…, proof)`",
      ]
    : [];
}

/** Whether a normal form has more in it than variables, numerals and `s`. */
function isStuck(n: Index): boolean {
  return n.tag === "s" ? isStuck(n.args[0]) : n.kind === "node";
}
