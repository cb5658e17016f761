/** Types the sequences and triples of ID by their hints. */
import {
  type AnyDerivation,
  type Judgment,
  type Name,
  type Operator,
  equal,
  freeNames,
  hole,
} from "../../../kernel/index.js";
import { type Show, withoutHints } from "../../../notation/index.js";
import { peeled } from "../../fd/hints.js";
import { variables, withIndices } from "../../fd/indices.js";
import { filledIn, witnesses } from "../../fd/matching.js";
import { conversion } from "../../fd/tactics/conversion.js";
import { outcomeOf, scopeOf } from "../../fd/tactics/guides.js";
import { Unmet, type Words, opening } from "../../fd/tactics/scope.js";
import { type Derived, typeOf, unlessUnmet } from "../../fd/tactics/typer.js";
import type { Guide } from "../../language.js";
import * as L from "../../loop/syntax.js";
import { at, keyOutside, keysOf, pairsOf } from "../../shared/maps.js";
import { opened } from "../../shared/variables.js";
import { overwrittenBy, restrictedTo } from "../conditions.js";
import * as I from "../syntax.js";
import { phrases } from "../typing.js";
import { CommandTyper } from "./commands.js";
import type { Here } from "./expressions.js";

type SequenceTyping = Derived<I.TypesSequence>;

/** What a sequence is to end with; or the variables whose types it is to compute. */
type Aim =
  | { readonly goal: I.Post }
  | { readonly goal?: undefined; readonly ys: readonly Name[]; readonly opened: readonly Name[] };

const { both, contexts, post, typesSequence } = I;

const withΩ = (scope: Here, Ω: I.Context): Here => ({
  ...scope,
  contexts: both(scope.contexts.args[0], Ω),
});

const opens = (aim: Aim, js: readonly Name[]): Aim =>
  aim.goal ? aim : { ...aim, opened: [...aim.opened, ...js] };

class SequenceTyper extends CommandTyper {
  sequence(s: L.Sequence, scope: Here, goal: I.Post): SequenceTyping {
    const missing = keyOutside(goal.args[1], scope.contexts.args[1]);
    if (missing === undefined) return this.rest(s, scope, { goal });
    throw this.stuck(s, scope, goal, (show) => ({
      message: `${show(missing)} is to have a type at the end, but is no mutable variable`,
    }));
  }

  computing(s: L.Sequence, scope: Here, ys: readonly Name[]): SequenceTyping {
    return this.rest(s, scope, { ys, opened: [] });
  }

  private rest(s: L.Sequence, scope: Here, aim: Aim): SequenceTyping {
    const [Γ, Ω] = scope.contexts.args;
    switch (s.tag) {
      case "end":
        return this.end(scope, aim);
      case "then":
        return this.statement(s, scope, aim);
      case "cst":
      case "var": {
        const value = this.typing(s.args[1], scope);
        const [y, body] = opened(s.args[0], s.args[2], [...keysOf(Γ), ...keysOf(Ω)]);
        const Δ =
          s.tag === "cst"
            ? both(contexts.with(Γ, y, typeOf(value)), Ω)
            : both(Γ, contexts.with(Ω, y, typeOf(value)));
        const after = this.rest(body, { ...scope, contexts: Δ }, aim);
        return this.following(s.tag === "cst" ? "T-Cst" : "T-Var", s, scope, value, after);
      }
    }
  }

  private end(scope: Here, aim: Aim): SequenceTyping {
    const Ω = scope.contexts.args[1];
    const done = (here: Here, Θ: I.Post): SequenceTyping =>
      this.step("T-Eps", here, typesSequence(here.contexts, L.ε, Θ), []);
    if (aim.goal === undefined) {
      const last = restrictedTo(Ω, aim.ys);
      return done(
        scope,
        post(variables(...aim.opened.filter((j) => freeNames(last).includes(j))), last),
      );
    }
    const { goal } = aim;
    const [{ args: js }, Ωʹ] = goal.args;
    const needed = withIndices(Ωʹ, js, witnesses(js, Ωʹ, restrictedTo(Ω, keysOf(Ωʹ))));
    const clash = this.clashWith(needed, scope, "after this");
    if (clash !== undefined) throw this.stuck(L.ε, scope, goal, clash);
    return this.converting(scope, needed, (here) => done(here, goal));
  }

  private statement(s: L.Then, outer: Here, aim: Aim): SequenceTyping {
    const { phrase: c, hints, place } = peeled(s.args[0]);
    const scope = { ...outer, place: place ?? outer.place };
    const called = hints.naming?.[0].args;
    if (c.tag === "assign" && (c.args[0].args.length > 1 || called)) {
      const [{ args: ys }, e] = c.args;
      const value = this.typing(e, scope);
      const [τs, js, inner] = this.unpacked(e, typeOf(value), ys.length, scope, called, aim.goal);
      const Ω = overwrittenBy(scope.contexts.args[1], contexts.of(ys.map((y, k) => [y, τs[k]])));
      return this.following(
        "T-Unpack",
        s,
        scope,
        value,
        this.rest(s.args[1], withΩ(inner, Ω), opens(aim, js)),
      );
    }

    const isLast = s.args[1].tag === "end";
    const typed = (here: Here): SequenceTyping => {
      const first = this.command(s.args[0], here, isLast ? aim.goal : undefined);
      const Θ = first.conclusion.args[2];
      const [{ args: own }, Ω1] = Θ.args;
      const [js, inner] = opening(here, own, called, Θ, aim.goal);
      const Ω = overwrittenBy(here.contexts.args[1], withIndices(Ω1, own, js));
      return this.following(
        "T-Seq",
        s,
        here,
        first,
        this.rest(s.args[1], withΩ(inner, Ω), opens(aim, js)),
      );
    };
    const needed = this.entryOf(s.args[0], scope);
    const clash = this.clashWith(needed, { ...scope, advice: undefined }, "before this loop");
    if (clash === undefined) return this.converting(scope, needed, typed);
    // It is for the rule to insist on its condition.
    const regardless = unlessUnmet(() => typed(scope));
    if (regardless === undefined) throw this.stuck(L.andThen(c, L.ε), scope, aim.goal, clash);
    return regardless;
  }

  /** Why the variables do not convert to the types `needed`, if they do not. */
  private clashWith(needed: I.Context, scope: Here, when: string): Words | undefined {
    for (const [y, τ] of pairsOf(needed)) {
      const found = at(scope.contexts.args[1], y);
      const clash = conversion(this.E, found, τ);
      const contrast = (show: Show): string =>
        `${when} ${show(y)} has type ${show(found)}, where ${show(τ)} is needed`;
      if (!Array.isArray(clash)) return this.words(clash, scope, contrast);
    }
    return undefined;
  }

  /** `typed`, once T-Subst-Pre has given the variables the types `needed`. */
  private converting(
    scope: Here,
    needed: I.Context,
    typed: (here: Here) => SequenceTyping,
  ): SequenceTyping {
    const Ω = scope.contexts.args[1];
    const found = conversion(this.E, Ω, overwrittenBy(Ω, needed));
    const rewrites = Array.isArray(found) ? found : [];
    const scopes = [scope, ...rewrites.map(({ reached }) => withΩ(scope, reached))];
    return rewrites.reduceRight((after, { n, m }, k) => {
      const [, s, Θ] = after.conclusion.args;
      const conclusion = typesSequence(scopes[k].contexts, s, Θ);
      return this.step("T-Subst-Pre", scope, conclusion, [after, this.proof(scopes[k], n, m)]);
    }, typed(scopes[rewrites.length]));
  }

  private following(
    rule: string,
    s: L.Sequence,
    scope: Here,
    first: AnyDerivation,
    after: SequenceTyping,
  ): SequenceTyping {
    const conclusion = typesSequence(scope.contexts, withoutHints(s), after.conclusion.args[2]);
    return this.step(rule, scope, conclusion, [first, after]);
  }

  private stuck(written: L.Sequence, scope: Here, goal: I.Post | undefined, words: Words): Unmet {
    const [s, Θ] = [withoutHints(written), goal ?? hole(I.sorts.Θ)];
    return new Unmet(scope, typesSequence(this.relevant(scope.contexts, s, Θ), s, Θ), words);
  }

  /** A typing at `question`, in which `?` may stand for parts. */
  private answering<D extends Derived<I.TypesCommand | I.TypesSequence>>(
    question: I.Post,
    scope: Here,
    computed: () => D,
    checked: (goal: I.Post) => D,
  ): D {
    if (question.ground) return checked(question);
    const found = computed();
    const Θ = found.conclusion.args[2];
    const goal = filledIn(question, Θ);
    if (goal.ground) return equal(goal, Θ) ? found : checked(goal);
    throw new Unmet(scope, undefined, (show) => ({
      message: `it ends with ${show(Θ)}, which does not have the form ${show(question)}`,
    }));
  }

  judgment(query: Query): AnyDerivation {
    const scope = scopeOf(query, query.args[0]);
    const [Γ, Ω] = query.args[0].args;
    switch (query.tag) {
      case "expression":
        return this.answer(query.args[1], scope, query.args[2]);
      case "command": {
        const [, c, question] = query.args;
        return this.answering(
          question,
          scope,
          () => this.command(c, scope),
          (goal) => this.alone(c, scope, goal),
        );
      }
      case "sequence": {
        const [, s, question] = query.args;
        const named = keysOf(Ω).filter((y) => freeNames(question).includes(y));
        const asked = named.length > 0 ? named : keysOf(Ω);
        return this.answering(
          question,
          scope,
          () => this.computing(s, scope, asked),
          (goal) => this.sequence(s, scope, goal),
        );
      }
      case "triple": {
        const [
          ,
          φ,
          s,
          {
            args: [J, ψ, Ωʹ],
          },
        ] = query.args;
        const inner = { ...scope, contexts: both(Γ, contexts.with(Ω, I.assertion, φ)) };
        const premise = this.sequence(s, inner, post(J, contexts.with(Ωʹ, I.assertion, ψ)));
        return this.step("Hoare", scope, withoutHints(query), [premise]);
      }
    }
  }
}

type Query = I.TypesExpr | I.TypesCommand | I.TypesSequence | I.Triple;

const TYPINGS: readonly Operator[] = [I.typesExpr, I.typesCommand, typesSequence, I.triple];
const isTyping = (query: Judgment): query is Query => TYPINGS.includes(query.operator);

export const guide: Guide = (system, query, fuel) =>
  isTyping(query)
    ? outcomeOf(() => new SequenceTyper(system, fuel, phrases).judgment(query))
    : undefined;
