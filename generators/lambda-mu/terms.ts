/** Closed terms with `catch` and `throw`. They are drawn freely: the rules say which are safe or typed. */
import { type Name, freeNames, name } from "../../src/kernel/index.js";
import * as M from "../../src/languages/lambda-mu/index.js";
import { type Dice, pick, shuffle } from "../../src/search/index.js";

const VARIABLES = ["x", "y", "z", "w"].map((it) => name(M.sorts.x, it));
const HYPOTHESES = ["f", "g", "h", "p", "q", "r"].map((it) => name(M.sorts.x, it));
/** A label may be called `top` like any other. */
const LABELS = ["a", "b", "top"].map((it) => name(M.sorts.a, it));

/** Each is a chance in a hundred. */
export interface Manner {
  /** That a `throw` may use a variable that its label cannot see. */
  readonly careless: number;
  /** That a variable is not used a second time. Terms that use each once end, and mostly have a type. */
  readonly thrifty: number;
}

interface Variable {
  readonly x: Name;
  isUsed: boolean;
}

interface Scope {
  /** The variables to draw from. */
  readonly V: readonly Variable[];
  /** Those that were visible at each label. */
  readonly W: ReadonlyMap<Name, readonly Variable[]>;
  /** About how many arguments wait for this part. */
  readonly pending: number;
}

type Form = "variable" | "λ" | "application" | "call" | "catch" | "throw";

function weighted(dice: Dice, weights: readonly (readonly [Form, number])[]): Form {
  const possible = weights.filter(([, weight]) => weight > 0);
  return shuffle(dice, possible, ([, weight]) => weight)[0][0];
}

const when = (isPossible: boolean, weight: number): number => (isPossible ? weight : 0);

const unused = (x: Name): Variable => ({ x, isUsed: false });

class Drawer {
  /** Some terms get few names, so that their binders shadow each other. */
  private readonly variables: readonly Name[];
  private readonly labels: readonly Name[];

  constructor(
    private readonly dice: Dice,
    private readonly manner: Manner,
  ) {
    this.variables = VARIABLES.slice(0, dice.nextInt(1, VARIABLES.length));
    this.labels = LABELS.slice(0, dice.nextInt(1, LABELS.length));
  }

  /** With no argument waiting, a `λ` would end the run, so it is rarer there. */
  term(size: number, scope: Scope, isHead: boolean): M.Expr {
    const { dice, manner } = this;
    const { V, W, pending } = scope;
    const usable = this.happens(manner.thrifty) ? V.filter(({ isUsed }) => !isUsed) : V;
    const endsRun = isHead && pending === 0;
    const form = weighted(dice, [
      ["variable", when(usable.length > 0 && size <= 2, 12)],
      [
        "λ",
        size <= 3 ? when(size > 1 || usable.length === 0, 6) : endsRun ? when(size < 10, 1) : 6,
      ],
      ["application", when(size > 4, pending < 2 ? 5 : 2)],
      ["call", when(size > 2 && usable.length > 0, 4)],
      ["catch", when(size > 3, W.size === 0 ? 4 : 2)],
      ["throw", when(size > 1 && W.size > 0, 4)],
    ]);
    switch (form) {
      case "variable":
        return this.use(usable);
      case "λ": {
        const x = pick(dice, this.variables);
        const unshadowed = (all: readonly Variable[]): Variable[] => all.filter((it) => it.x !== x);
        const inner = {
          V: [...unshadowed(V), unused(x)],
          W: new Map([...W].map(([a, seen]) => [a, unshadowed(seen)])),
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
        return M.app(this.use(usable), this.term(size - 2, { ...scope, pending: 0 }, false));
      case "catch": {
        const a = pick(dice, this.labels);
        return M.catchAt(a, this.term(size - 1, { ...scope, W: new Map(W).set(a, V) }, isHead));
      }
      case "throw": {
        const [a, seen] = pick(dice, [...W]);
        const inner = { ...scope, V: this.happens(manner.careless) ? V : seen };
        return M.throwTo(a, this.term(size - 1, inner, isHead));
      }
    }
  }

  /** Half of the time, the variable that was bound last. */
  private use(V: readonly Variable[]): Name {
    const variable = this.happens(50) ? V[V.length - 1] : pick(this.dice, V);
    variable.isUsed = true;
    return variable.x;
  }

  private happens(chance: number): boolean {
    return this.dice.nextInt(1, 100) <= chance;
  }
}

const outermost: Scope = { V: [], W: new Map(), pending: 0 };

/** A term of about `size` nodes that is meant to be run. */
export function program(dice: Dice, size: number, manner: Manner): M.Expr {
  return new Drawer(dice, manner).term(size, outermost, true);
}

/** A term that is meant to be read as a proof: it takes hypotheses, and uses them all. */
export function proof(dice: Dice, size: number, manner: Manner): M.Expr {
  const V = HYPOTHESES.map(unused);
  const body = new Drawer(dice, manner).term(size, { ...outermost, V }, false);
  return freeNames(body).reduceRight<M.Expr>((t, x) => M.abs(x, t), body);
}
