/**
 * Types a phrase by its hints, from left to right. A goal flows into the phrases that can use one;
 * any other computes its type, which is then converted. This is the part that FD and ID share.
 */
import {
  type AnyDerivation,
  type Judgment,
  type Name,
  type Node,
  type RuleSystem,
  type Term,
  equal,
  freeNames,
  hole,
  infer,
  inhabits,
  isDerivation,
} from "../../../kernel/index.js";
import { type Show, count, withoutHints } from "../../../notation/index.js";
import type { Fuel } from "../../../search/index.js";
import { together } from "../conditions.js";
import { type Equations, equationsOf, follows } from "../equations.js";
import { type Casting, type Hints, headOf, peeled } from "../hints.js";
import { type Index, type Indices, withIndices } from "../indices.js";
import { filledIn, witnesses } from "../matching.js";
import { type Exists, type Type, equation, isPackage, nat, product, top } from "../types.js";
import type { Phrases } from "../values.js";
import { wordsFor } from "./clashes.js";
import { type Clash, conversion } from "./conversion.js";
import { type Scope, Unmet, type Words, meant, opening } from "./scope.js";

export type Derived<J> = AnyDerivation & { readonly conclusion: J };
type Typing = Node<string, readonly [contexts: Term, phrase: Term, τ: Type]>;
export type Typed = Derived<Typing>;

export const typeOf = ({ conclusion }: { readonly conclusion: Typing }): Type => conclusion.args[2];

export abstract class Typer<C extends Node, P extends Term> {
  protected readonly E: Equations;
  /** What a phrase computed when witnesses were sought, so that it is not typed twice. */
  private readonly computed = new Map<Term, readonly [contexts: C, Typed | undefined]>();

  constructor(
    protected readonly system: RuleSystem,
    protected readonly fuel: Fuel,
    private readonly phrases: Phrases<Typing>,
  ) {
    this.E = equationsOf(system);
  }

  /** A typing of a phrase that only this language has. It need not be at `goal`. */
  protected abstract own(t: P, hints: Hints, scope: Scope<C>, goal?: Type): Typed;
  protected abstract entriesOf(contexts: C): readonly (readonly [Name, Type])[];
  protected abstract keeping(contexts: C, isKept: (x: Name, τ: Type) => boolean): C;
  /** The items of `t`, if it is a tuple. */
  protected abstract itemsOf(t: P): readonly P[] | undefined;

  /** A typing at `question`, in which `?` may stand for parts. */
  answer(t: P, scope: Scope<C>, question: Type): Typed {
    if (question.ground) return this.typing(t, scope, question);
    const found = this.typing(t, scope);
    const goal = filledIn(question, typeOf(found));
    if (!goal.ground) throw this.mismatch(t, scope, typeOf(found), question, { kind: "shape" });
    return equal(goal, typeOf(found)) ? found : this.typing(t, scope, goal);
  }

  /** A typing at `goal`; without one, at the type that `t` computes. Throws `Unmet`. */
  typing(t: P, outer: Scope<C>, goal?: Type): Typed {
    const { phrase, hints, place } = peeled(t);
    const scope = place ? { ...outer, place } : outer;
    if (hints.packing) return this.packed(phrase, scope, goal, meant(scope, hints.packing[0]));
    if (goal === undefined) return this.directed(phrase, hints, scope);

    const mayBePacked = isPackage(goal) && inhabits(withoutHints(t), this.phrases.sorts.v);
    const known = mayBePacked ? this.attempt(t, scope) : this.remembered(t, scope);
    if (known && this.converts(typeOf(known), goal)) return this.converted(known, scope, goal);
    if (mayBePacked && !(known && depthOf(typeOf(known)) >= depthOf(goal))) {
      return this.packed(t, scope, goal);
    }
    return this.converted(this.directed(phrase, hints, scope, goal), scope, goal);
  }

  /** The type that `t` computes, if it does. */
  protected attempt(t: P, scope: Scope<C>): Typed | undefined {
    if (this.computed.get(t)?.[0] !== scope.contexts) {
      this.computed.set(t, [scope.contexts, unlessUnmet(() => this.typing(t, scope))]);
    }
    return this.remembered(t, scope);
  }

  private remembered(t: P, scope: Scope<C>): Typed | undefined {
    const [contexts, typing] = this.computed.get(t) ?? [];
    return contexts === scope.contexts ? typing : undefined;
  }

  private directed(t: P, hints: Hints, scope: Scope<C>, goal?: Type): Typed {
    if (hints.ascription) {
      return this.typing(t, { ...scope, advice: undefined }, meant(scope, hints.ascription[0]));
    }
    if (hints.casting) return this.cast(t, hints.casting, scope);
    const phrase: Term = t;
    if (phrase.kind === "int") return this.by("T-Num", scope, t, nat(phrase));
    if (phrase.kind === "name") {
      const τ = this.entriesOf(scope.contexts).find(([x]) => x === phrase)?.[1];
      if (τ !== undefined) return this.by("T-Id", scope, t, τ);
      throw this.unmet(t, scope, goal, (show) => ({ message: `${show(t)} is not in the context` }));
    }
    if (equal(t, this.phrases.unit)) return this.trivial(t, scope, goal);
    const items = this.itemsOf(t);
    if (items === undefined) return this.own(t, hints, scope, goal);
    if (goal?.tag === "exists" && goal.args[1].args.length === items.length) {
      return this.tuple(t, items, scope, goal);
    }
    const typings = items.map((it) => this.typing(it, scope));
    return this.by("T-Tuple", scope, t, product(...typings.map(typeOf)), ...typings);
  }

  private trivial(t: P, scope: Scope<C>, goal?: Type): Typed {
    if (goal?.tag !== "equation") return this.by("T-Eq", scope, t, top);
    const [n, m] = goal.args;
    if (follows(this.E, n, m)) return this.by("T-Eq", scope, t, goal);
    const contrast = (show: Show): string =>
      `${show(this.phrases.unit)} proves only what rewriting shows`;
    throw this.unmet(t, scope, goal, this.words({ kind: "equation", n, m }, scope, contrast));
  }

  private packed(t: P, scope: Scope<C>, goal: Type | undefined, hint?: Indices): Typed {
    const items = goal && isPackage(goal) ? [t] : this.itemsOf(headOf(t));
    if (goal?.tag === "exists" && goal.args[1].args.length === items?.length) {
      return this.tuple(t, items, scope, goal, hint);
    }
    throw this.unmet(t, scope, goal, (show) =>
      goal
        ? { message: `${show(goal)} is no \`∃\` with a component for each item of this \`pack\`` }
        : {
            message: "`pack` does not say what type it makes",
            hints: ["write `(pack@[…](…) : ∃j(…))`"],
          },
    );
  }

  private tuple(t: P, items: readonly P[], scope: Scope<C>, goal: Exists, hint?: Indices): Typed {
    const [{ args: js }, { args: τs }] = goal.args;
    const [ns, guessed] = this.witnessed(js, τs, items, scope, hint, "`pack@[…](…)`");
    const premises = items.map((it, k) => this.typing(it, guessed, withIndices(τs[k], js, ns)));
    return this.by("T-Tuple", scope, t, goal, ...premises);
  }

  /** The witnesses for `is` with which `items` are to have the types `formals`, and the scope for them. */
  protected witnessed(
    is: readonly Name[],
    formals: readonly Type[],
    items: readonly P[],
    scope: Scope<C>,
    hint: Indices | undefined,
    syntax: string,
  ): [readonly Index[], Scope<C>] {
    if (hint !== undefined && hint.args.length !== is.length) {
      throw new Unmet(scope, undefined, () => ({
        message: `the hint gives ${count(hint.args.length, "value")}, but the type binds ${count(is.length, "index variable")}`,
      }));
    }
    if (hint !== undefined || is.length === 0) return [hint?.args ?? [], scope];
    const pairs = items.flatMap((it, k) => this.faced(formals[k], it, scope, is));
    const [formal, actual] = [0, 1].map((side) => together(...pairs.map((pair) => pair[side])));
    const ns = witnesses(is, formal, actual);
    const advice = (show: Show): string =>
      `${is.map((i, k) => `${show(i)} was taken to be ${show(ns[k])}`).join(", ")}: give other witnesses by ${syntax}`;
    return [ns, { ...scope, advice }];
  }

  /** The parts of `formal`, each with the type that its part of `t` computes. */
  private faced(formal: Type, t: P, scope: Scope<C>, is: readonly Name[]): [Type, Type][] {
    if (!freeNames(formal).some((i) => is.includes(i))) return [];
    const items = this.itemsOf(headOf(t));
    if (formal.tag === "exists" && formal.args[1].args.length === items?.length) {
      const [{ args: own }, { args: τs }] = formal.args;
      const [js] = opening(scope, own, undefined, formal, together(...is));
      return items.flatMap((it, k) => this.faced(withIndices(τs[k], own, js), it, scope, is));
    }
    const found = this.attempt(t, scope);
    return found ? [[formal, typeOf(found)]] : [];
  }

  private cast(t: P, hint: Casting["args"], scope: Scope<C>): Typed;
  private cast(t: P, [i, τ, v]: readonly [Name, Type, P], scope: Scope<C>): Typed {
    const proof = this.typing(v, scope);
    const claim = typeOf(proof);
    if (claim.tag !== "equation") throw this.unexpected(v, scope, claim, "an equation");
    const [from, to] = claim.args.map((n) =>
      meant({ ...scope, indices: new Map(scope.indices).set(i, n) }, τ),
    );
    return this.by("T-Subst", scope, t, to, this.typing(t, scope, from), proof);
  }

  protected converts(from: Type, to: Type): boolean {
    return Array.isArray(conversion(this.E, from, to));
  }

  private converted(typing: Typed, scope: Scope<C>, goal: Type): Typed {
    const t = typing.conclusion.args[1];
    const rewrites = conversion(this.E, typeOf(typing), goal);
    if (!Array.isArray(rewrites)) throw this.mismatch(t, scope, typeOf(typing), goal, rewrites);
    return rewrites.reduce(
      (before, { n, m, reached }, k) =>
        this.by(
          "T-Subst",
          scope,
          t,
          k < rewrites.length - 1 ? reached : goal,
          before,
          this.proof(scope, n, m),
        ),
      typing,
    );
  }

  protected proof(scope: Scope<C>, n: Index, m: Index): Typed {
    return this.by("T-Eq", scope, this.phrases.unit, equation(n, m));
  }

  /** A typing of `t` as a number, and its index. */
  protected number(t: P, scope: Scope<C>): [Typed, Index] {
    const typing = this.typing(t, scope);
    const τ = typeOf(typing);
    if (τ.tag !== "nat of") throw this.unexpected(t, scope, τ, "a number");
    return [typing, τ.args[0]];
  }

  /**
   * The types of the `width` names that a value of type `τ` is taken apart into, with the indices
   * that this opens. One name opens an `∃` only if a hint names its indices.
   */
  protected unpacked(
    t: P,
    τ: Type,
    width: number,
    scope: Scope<C>,
    called: readonly Name[] | undefined,
    goal: Term | undefined,
  ): [σs: readonly Type[], js: readonly Name[], inner: Scope<C>] {
    if (width === 1 && called === undefined) return [[τ], [], scope];
    if (τ.tag !== "exists" || τ.args[1].args.length !== width) {
      const wanted = width === 1 ? "an `∃` with one component" : `a tuple of ${width}`;
      throw this.unexpected(t, scope, τ, wanted);
    }
    const [{ args: own }, { args: σs }] = τ.args;
    const [js, inner] = opening(scope, own, called, τ, goal);
    return [σs.map((σ) => withIndices(σ, own, js)), js, inner];
  }

  protected by(
    rule: string,
    scope: Scope<C>,
    t: Term,
    τ: Type,
    ...premises: AnyDerivation[]
  ): Typed {
    return this.step(rule, scope, this.phrases.types(scope.contexts, withoutHints(t), τ), premises);
  }

  /** The kernel has the last word, so the same hints serve under a mutant's rules. */
  protected step<J extends Judgment>(
    rule: string,
    scope: Scope<C>,
    conclusion: J,
    premises: readonly AnyDerivation[],
  ): Derived<J>;
  protected step(
    rule: string,
    scope: Scope<C>,
    conclusion: Judgment,
    premises: readonly AnyDerivation[],
  ): AnyDerivation {
    this.fuel.burn(1);
    const derivation = infer(this.system, rule, conclusion, premises);
    if (isDerivation(derivation)) return derivation;
    throw new Unmet(scope, conclusion, (show) => ({
      message: `${rule} does not allow this step${PROVISOS[rule] ?? ""}`,
      notes: premises.map((it, k) => `premise ${k + 1} would be ${show(it.conclusion)}`),
    }));
  }

  // Failures

  /** Of the contexts, a message shows the variables of the phrase and the equations assumed. */
  protected relevant(contexts: C, ...parts: Term[]): C {
    const used = parts.flatMap(freeNames);
    return this.keeping(
      contexts,
      (x, τ) => used.includes(x) || (τ.tag === "equation" && !equal(τ, top)),
    );
  }

  protected unmet(t: Term, scope: Scope<C>, goal: Type | undefined, words: Words): Unmet {
    const phrase = withoutHints(t);
    const contexts = this.relevant(scope.contexts, phrase);
    const judgment = this.phrases.types(contexts, phrase, goal ?? hole(this.phrases.sorts.τ));
    return new Unmet({ ...scope, place: peeled(t).place ?? scope.place }, judgment, words);
  }

  protected unexpected(t: Term, scope: Scope<C>, τ: Type, wanted: string): Unmet {
    return this.unmet(t, scope, undefined, (show) => ({
      message: `this has type ${show(τ)}, where ${wanted} is needed`,
      hints: isPackage(τ) ? [this.howToOpen] : [],
    }));
  }

  /** The hint that opens an `∃` with one component. */
  protected abstract readonly howToOpen: string;

  private mismatch(t: Term, scope: Scope<C>, found: Type, goal: Type, clash: Clash): Unmet {
    const contrast = (show: Show): string =>
      `this has type ${show(found)}, where ${show(goal)} is needed`;
    const advice = depthOf(found) > depthOf(goal) ? () => this.howToOpen : scope.advice;
    return this.unmet(t, scope, goal, this.words(clash, { ...scope, advice }, contrast));
  }

  protected words(clash: Clash, scope: Scope<C>, contrast: (show: Show) => string): Words {
    const entries = this.entriesOf(scope.contexts);
    return wordsFor(clash, { E: this.E, entries, contrast, advice: scope.advice });
  }
}

/** The conditions that are left to the kernel, for the rules that have one. */
const PROVISOS: Readonly<Record<string, string | undefined>> = {
  "T-Subst": ": the proof of the equation must be a value, so name it with `let` first",
  "T-Tuple": ": only a value can be packed alone, so name it with `let` first",
};

/** How many `∃`s with one component stand around a type. */
function depthOf(τ: Type): number {
  return τ.tag === "exists" && isPackage(τ) ? 1 + depthOf(τ.args[1].args[0]) : 0;
}

export function unlessUnmet<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Unmet) return undefined;
    throw error;
  }
}
