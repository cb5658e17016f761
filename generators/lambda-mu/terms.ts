/** Closed terms with `catch` and `throw`. They are drawn freely: the rules say which are safe or typed. */
import { type Name, name } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { type Dice, pick, shuffle } from "../../src/search/index.js";

/** Few names, so that binders shadow each other. A label may be called `top` like any other. */
const VARIABLES = M.sorts.x.samples.map((it) => name(M.sorts.x, it));
const LABELS = [...M.sorts.a.samples.map((it) => name(M.sorts.a, it)), M.top];

export interface Manner {
  /** Of a hundred `throw`s, how many may use a variable that their label cannot see. */
  readonly careless: number;
}

interface Scope {
  /** The variables to draw from. */
  readonly V: readonly Name[];
  /** Those that were visible at each label. */
  readonly W: ReadonlyMap<Name, readonly Name[]>;
  /** About how many arguments wait for this part. */
  readonly pending: number;
}

type Form = "variable" | "λ" | "application" | "call" | "catch" | "throw";

function weighted(dice: Dice, weights: readonly (readonly [Form, number])[]): Form {
  const possible = weights.filter(([, weight]) => weight > 0);
  return shuffle(dice, possible, ([, weight]) => weight)[0][0];
}

const when = (isPossible: boolean, weight: number): number => (isPossible ? weight : 0);

/** Half of the time, the name that was bound last. */
const recent = (dice: Dice, names: readonly Name[]): Name =>
  dice.nextInt(0, 1) === 0 ? names[names.length - 1] : pick(dice, names);

class Drawer {
  constructor(
    private readonly dice: Dice,
    private readonly manner: Manner,
  ) {}

  /** With no argument waiting, a `λ` would end the run, so it is rarer there. */
  term(size: number, scope: Scope, isHead: boolean): M.Expr {
    const { dice } = this;
    const { V, W, pending } = scope;
    const endsRun = isHead && pending === 0;
    const form = weighted(dice, [
      ["variable", when(V.length > 0 && size <= 2, 12)],
      ["λ", size <= 3 ? when(size > 1 || V.length === 0, 6) : endsRun ? when(size < 10, 1) : 6],
      ["application", when(size > 4, pending < 2 ? 5 : 2)],
      ["call", when(size > 2 && V.length > 0, 4)],
      ["catch", when(size > 3, W.size === 0 ? 4 : 2)],
      ["throw", when(size > 2 && W.size > 0, 4)],
    ]);
    switch (form) {
      case "variable":
        return recent(dice, V);
      case "λ": {
        const x = pick(dice, VARIABLES);
        const without = (names: readonly Name[]): Name[] => names.filter((it) => it !== x);
        const inner = {
          V: [...without(V), x],
          W: new Map([...W].map(([a, names]) => [a, without(names)])),
          pending: Math.max(0, pending - 1),
        };
        return M.abs(x, this.term(size - 1, inner, isHead));
      }
      case "application": {
        const share = dice.nextInt(1, Math.floor((2 * size) / 3) - 1);
        const fn = this.term(size - 1 - share, { ...scope, pending: pending + 1 }, isHead);
        return M.app(fn, this.term(share, { ...scope, pending: 0 }, false));
      }
      case "call":
        return M.app(recent(dice, V), this.term(size - 2, { ...scope, pending: 0 }, false));
      case "catch": {
        const a = pick(dice, LABELS);
        return M.catchAt(a, this.term(size - 1, { ...scope, W: new Map(W).set(a, V) }, isHead));
      }
      case "throw": {
        const [a, seen] = pick(dice, [...W]);
        const isCareless = dice.nextInt(1, 100) <= this.manner.careless;
        return M.throwTo(a, this.term(size - 2, { ...scope, V: isCareless ? V : seen }, isHead));
      }
    }
  }
}

const outermost: Scope = { V: [], W: new Map(), pending: 0 };

/** A term of about `size` nodes that is meant to be run. */
export function program(dice: Dice, size: number, manner: Manner): M.Expr {
  return new Drawer(dice, manner).term(size, outermost, true);
}

/** A term that is meant to be read as a proof: it takes hypotheses, and applies them. */
export function proof(dice: Dice, size: number, manner: Manner): M.Expr {
  const V = VARIABLES.slice(0, dice.nextInt(1, 3));
  const body = new Drawer(dice, manner).term(size - V.length, { ...outermost, V }, false);
  return V.reduceRight<M.Expr>((t, x) => M.abs(x, t), body);
}
