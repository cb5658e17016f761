/** `⋆`, into System T: a sequence becomes the term that gives the last values of the names `xs`. */
import {
  type Name,
  type Rule,
  type RuleSystem,
  type Sort,
  type Term,
  equals,
  instantiate,
  integer,
  metafunction,
  rulesOver,
  substitute,
} from "../../kernel/index.js";
import { pairsOf } from "../shared/maps.js";
import { opened } from "../shared/variables.js";
import * as T from "../system-t/syntax.js";
import {
  type Command,
  type Expr,
  type Names,
  type PhraseGrammar,
  type Sequence,
  type StarOfExpr,
  type StarOfSequence,
  type StarOfState,
  type StarRelations,
  type Store,
  names,
  sorts,
} from "./syntax.js";

/** The clauses that the slides, the theorems and the mutants disagree on. A language may override each. */
export const clauses = {
  /** What an output starts as. */
  unset: metafunction<[], T.Expr>({ tag: "unset output", apply: () => T.tuple() }),
  increment: metafunction<[Name], T.Expr>({ tag: "increment", apply: ([y]) => T.app(T.succ, y) }),
  /** `var y := e; s`, from the images of `e` and `s`. */
  declaration: metafunction<[y: Name, e: T.Expr, s: T.Expr], T.Expr>({
    tag: "declaration",
    apply: ([y, e, s]) => put(s, [[y, e]]),
  }),
  /** What is put around the image of a `var`. */
  scope: metafunction<[xs: Names, t: T.Expr], T.Expr>({ tag: "scope", apply: ([, t]) => t }),
};

export function put(t: T.Expr, σ: Iterable<readonly [Name, T.Expr]>): T.Expr;
export function put(t: Term, σ: Iterable<readonly [Name, Term]>): Term {
  return substitute(t, new Map(σ));
}

class Translation {
  constructor(private readonly system: RuleSystem) {}

  expression(e: Expr): T.Expr {
    switch (e.tag) {
      case "name":
      case "int":
        return e;
      case "hinted":
        return this.expression(e.args[1]);
      case "star":
        return T.tuple();
      case "loop tuple":
        return T.tuple(...e.args.map((it) => this.expression(it)));
      case "proc": {
        const [ins, outs] = e.args[0].args;
        const [body] = e.args[1].args;
        const unset = instantiate(this.system, clauses.unset());
        return T.abs(
          T.asPattern(ins.args),
          put(
            this.sequence(outs.args, body),
            outs.args.map((z) => [z, unset]),
          ),
        );
      }
    }
  }

  sequence(xs: readonly Name[], s: Sequence): T.Expr {
    switch (s.tag) {
      case "end":
        return T.asTerm(xs);
      case "then": {
        const [ys, t] = this.command(s.args[0]);
        return T.letIn(T.asPattern(ys), t, this.sequence(xs, s.args[1]));
      }
      case "cst":
      case "var": {
        const [y, rest] = opened(s.args[0], s.args[2], xs);
        const [e, t] = [this.expression(s.args[1]), this.sequence(xs, rest)];
        if (s.tag === "cst") return T.letIn(y, e, t);
        return instantiate(this.system, clauses.scope(names(...xs), clauses.declaration(y, e, t)));
      }
    }
  }

  /** The names that `c` sets, and the term for their new values. */
  private command(c: Command): [readonly Name[], T.Expr] {
    switch (c.tag) {
      case "assign":
        return [c.args[0].args, this.expression(c.args[1])];
      case "inc":
        return [c.args, instantiate(this.system, clauses.increment(c.args[0]))];
      case "dec":
        return [c.args, T.pred(c.args[0])];
      case "block":
        return [c.args[1].args, this.sequence(c.args[1].args, c.args[0])];
      case "for": {
        const A = c.args[3].args;
        const [y, body] = opened(c.args[0], c.args[2], A);
        return [
          A,
          T.rec(
            this.expression(c.args[1]),
            T.asTerm(A),
            T.abs(y, T.abs(T.asPattern(A), this.sequence(A, body))),
          ),
        ];
      }
      case "call": {
        const [p, ins, outs] = c.args;
        return [
          outs.args,
          T.app(this.expression(p), T.asTerm(ins.args.map((it) => this.expression(it)))),
        ];
      }
      case "label": {
        const [A, body] = this.command(c.args[1]);
        return [A, T.app(T.callcc, T.abs(c.args[0], body))];
      }
      case "jump": {
        const [k, es, A] = c.args;
        const passed = T.asTerm(es.args.map((it) => this.expression(it)));
        return [A.args, T.app(T.throwTo, T.tuple(this.expression(k), passed))];
      }
      case "hinted":
        return this.command(c.args[1]);
    }
  }
}

export const imageOfExpr = metafunction<[Expr], T.Expr>({
  tag: "image of expression",
  apply: ([e], system) => new Translation(system).expression(e),
});

export const imageOfSequence = metafunction<[Names, Sequence], T.Expr>({
  tag: "image of sequence",
  apply: ([xs, s], system) => new Translation(system).sequence(xs.args, s),
});

export const imageOfState = metafunction<[Names, Sequence, Store], T.Expr>({
  tag: "image of state",
  apply([xs, s, μ], system) {
    const translation = new Translation(system);
    return put(
      translation.sequence(xs.args, s),
      pairsOf(μ).map(([y, w]) => [y, translation.expression(w)]),
    );
  },
});

type Star<J> = Readonly<{ Star: Rule<J, []> }>;

export function translationRules(
  { e, s, stores }: PhraseGrammar,
  t: Sort<T.Expr>,
  { starOfExpr, starOfSequence, starOfState }: StarRelations,
): {
  readonly expressionImage: Star<StarOfExpr>;
  readonly sequenceImage: Star<StarOfSequence>;
  readonly stateImage: Star<StarOfState>;
} {
  const { rule } = rulesOver({ e, X: sorts.X, s, μ: stores.sort, t });
  return {
    expressionImage: {
      Star: rule(({ e, t }) => ({
        premises: [],
        where: [equals(t, imageOfExpr(e))],
        conclusion: starOfExpr(e, t),
      })),
    },
    sequenceImage: {
      Star: rule(({ X, s, t }) => ({
        premises: [],
        where: [equals(t, imageOfSequence(X, s))],
        conclusion: starOfSequence(X, s, t),
      })),
    },
    stateImage: {
      Star: rule(({ X, s, μ, t }) => ({
        premises: [],
        where: [equals(t, imageOfState(X, s, μ))],
        conclusion: starOfState(X, s, μ, t),
      })),
    },
  };
}

/** As the slides have it: outputs start at 0. */
export const outputsFromZero = metafunction<[], T.Expr>({
  tag: clauses.unset.tag,
  apply: () => integer(0n),
});

/** The slides never define `succ`. This reads it as the constructor. */
export const succAsConstructor = metafunction<[Name], T.Expr>({
  tag: clauses.increment.tag,
  apply: ([y]) => T.S(y),
});

/** It gives System T a step to take where the scope of a `var` ends. */
export const scopeAsLet = metafunction<[Names, T.Expr], T.Expr>({
  tag: clauses.scope.tag,
  apply: ([xs, t]) => T.letIn(T.asPattern(xs.args), t, T.asTerm(xs.args)),
});
