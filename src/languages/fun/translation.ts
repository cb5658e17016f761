/** `⟦e⟧`, which removes `let`: §3.3. */
import { type Term, equals, inhabits, mapArgs, metafunction, node } from "../../kernel/index.js";
import { type Expr, abs, app, letIn, plus, rule, sorts, translates } from "./syntax.js";

/** It leaves every other form as it is, and so serves a language that extends this one. */
function translate<T extends Term>(e: T): T;
function translate(e: Term): Term {
  if (e.kind !== "node") return e;
  const within = mapArgs(e, translate);
  const [x, e1, e2] = within.args;
  return e.operator === letIn ? node(app, [node(abs, [x, e2]), e1]) : within;
}

/** There are two for each β-redex, so only this many are listed. */
const MOST_PREIMAGES = 64;

/** Expressions that translate to `f`: any `(fun x → e2) e1` in it may have been a `let`. */
function preimages(f: Expr): Expr[] {
  const pairs = (a: Expr, b: Expr, join: (a: Expr, b: Expr) => Expr[]): Expr[] => {
    const rights = preimages(b);
    return preimages(a)
      .flatMap((left) => rights.flatMap((right) => join(left, right)))
      .slice(0, MOST_PREIMAGES);
  };
  switch (f.tag) {
    case "int":
    case "name":
      return [f];
    case "plus":
      return pairs(...f.args, (e1, e2) => [plus(e1, e2)]);
    case "app":
      return pairs(...f.args, (fn, e1) =>
        fn.tag === "fun" ? [app(fn, e1), letIn(fn.args[0], e1, fn.args[1])] : [app(fn, e1)],
      );
    case "fun":
      return preimages(f.args[1]).map((body) => abs(f.args[0], body));
    case "let":
      return [];
  }
}

export const translated = metafunction<[Expr], Expr>({
  tag: "translated",
  apply: ([e]) => translate(e),
  solve: (_, f) => (inhabits(f, sorts.e) ? preimages(f).map((e) => [e]) : undefined),
});

export const translation = {
  Trans: rule(({ e, eʹ }) => ({
    premises: [],
    where: [equals(eʹ, translated(e))],
    conclusion: translates(e, eʹ),
  })),
};
