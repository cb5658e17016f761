/**
 * Where a proof is building a typing of FD: the context there, and what the variables and indices
 * of the derivation that it follows have become. A binder is renamed only if it would capture.
 */
import {
  type AnyDerivation,
  type Int,
  type Name,
  type Term,
  equal,
  freeNames,
  freshName,
  freshNames,
  inferOrThrow,
  substitute,
  typedAs,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { at, keysOf } from "../../src/languages/shared/maps.js";
import * as T from "../../src/languages/system-t/syntax.js";

export const termOf = (typing: F.Typing): T.Expr => typing.conclusion.args[1];
export const typeOf = (typing: F.Typing): F.Type => typing.conclusion.args[2];

/** A term that can be typed wherever it is put. */
export type Built = (site: Site) => F.Typing;

/** Variables, and their types at the site. */
export type Parameters = readonly (readonly [Name, F.Type])[];

interface Meanings {
  readonly indices: ReadonlyMap<Name, F.Index>;
  /** Any other variable stands for itself. */
  readonly values: ReadonlyMap<Name, Built>;
}

export class Site {
  constructor(
    readonly system: F.Fd,
    readonly Γ: F.Context,
    private readonly meanings: Meanings = { indices: new Map(), values: new Map() },
    /** The variables of `Γ` that some value needs, and no binder may hide. */
    private readonly needed: readonly Name[] = [],
  ) {}

  /** A type or an index of the derivation that is followed, as it is here. */
  meaningOf<P extends Term>(part: P): P;
  meaningOf(part: Term): Term {
    return substitute(part, this.meanings.indices);
  }

  /** Whether `typing` can stand here as it is. */
  keeps({ system, conclusion }: F.Typing): boolean {
    const { indices, values } = this.meanings;
    return (
      system === this.system &&
      indices.size + values.size === 0 &&
      equal(conclusion.args[0], this.Γ)
    );
  }

  /** The meanings of this site, in the context of one that lies within it. */
  within({ Γ, needed }: Site): Site {
    return new Site(this.system, Γ, this.meanings, needed);
  }

  instantiating(is: readonly Name[], ns: readonly F.Index[]): Site {
    if (is.length === 0) return this;
    const indices = new Map([...this.meanings.indices, ...is.map((i, k) => [i, ns[k]] as const)]);
    return new Site(this.system, this.Γ, { ...this.meanings, indices }, this.needed);
  }

  /** New names for the indices `is` that the last rule of `typing` binds, so that its proviso holds. */
  opening(typing: AnyDerivation, is: readonly Name[]): [Name[], Site] {
    if (is.length === 0) return [[], this];
    const above = typing.premises.flatMap((it) => freeNames(it.conclusion));
    const around = [this.Γ, typing.conclusion, ...this.meanings.indices.values()].flatMap(
      freeNames,
    );
    const [js] = freshNames([is], [...around, ...above.filter((it) => !is.includes(it))]);
    return [js, this.instantiating(is, js)];
  }

  /** From here on `x` stands for `value`, whose typing may use the variables `used`. */
  defining(x: Name, value: Built, used = keysOf(this.Γ)): Site {
    const values = new Map(this.meanings.values).set(x, value);
    return new Site(this.system, this.Γ, { ...this.meanings, values }, [...this.needed, ...used]);
  }

  /** The site under a binder of `parameters`, and the names that it gives them. */
  declaring(parameters: Parameters): [Name[], Site] {
    const values = new Map(this.meanings.values);
    const needed = [...this.needed];
    let { Γ } = this;
    const ys = parameters.map(([x, σ]) => {
      const y = needed.includes(x)
        ? freshName(x, [...keysOf(Γ), ...parameters.map(([z]) => z)])
        : x;
      Γ = F.contexts.with(Γ, y, σ);
      values.delete(x);
      if (y !== x) {
        values.set(x, (site) => site.entry(y));
        needed.push(y);
      }
      return y;
    });
    return [ys, new Site(this.system, Γ, { ...this.meanings, values }, needed)];
  }

  // The rules of FD, read from their premises down

  by(rule: F.Typing["rule"], t: T.Expr, τ: F.Type, ...premises: F.Typing[]): F.Typing {
    const conclusion = F.types(this.Γ, t, τ);
    return typedAs(this.system, conclusion, inferOrThrow(this.system, rule, conclusion, premises));
  }

  private entry(x: Name): F.Typing {
    return this.by("T-Id", x, at(this.Γ, x));
  }

  variable(x: Name): F.Typing {
    return this.meanings.values.get(x)?.(this) ?? this.entry(x);
  }

  numeral(q: Int): F.Typing {
    return this.by("T-Num", q, F.nat(q));
  }

  equation(n: F.Index, m: F.Index): F.Typing {
    return this.by("T-Eq", T.tuple(), F.equation(n, m));
  }

  /** A list of terms as one term: `()`, its one item, which is packed if `τ` asks, or a tuple. */
  tuple(items: readonly F.Typing[], τ = F.asType(items.map(typeOf))): F.Typing {
    if (items.length === 0) return this.equation(F.zero, F.zero);
    if (items.length === 1 && equal(typeOf(items[0]), τ)) return items[0];
    return this.by("T-Tuple", T.asTerm(items.map(termOf)), τ, ...items);
  }

  /** `typing` at `τ`, which differs from its type by the equation that `proof` shows. */
  cast(typing: F.Typing, τ: F.Type, proof: Built): F.Typing {
    if (equal(typeOf(typing), τ)) return typing;
    return this.by("T-Subst", termOf(typing), τ, typing, proof(this));
  }

  abs(parameters: Parameters, body: Built, is: readonly Name[] = []): F.Typing {
    const [xs, inner] = this.declaring(parameters);
    const premise = body(inner);
    const σ = F.asType(parameters.map(([, it]) => it));
    const τ = F.forall(F.variables(...is), σ, typeOf(premise));
    return this.by("T-Abs", T.abs(T.asPattern(xs), termOf(premise)), τ, premise);
  }

  /** `τ` is needed only if the type of `fn` has a `∀`. */
  app(fn: F.Typing, argument: F.Typing, τ?: F.Type): F.Typing {
    const own = typeOf(fn);
    const result = τ ?? (own.tag === "implies" ? own.args[2] : own);
    return this.by("T-App", T.app(termOf(fn), termOf(argument)), result, fn, argument);
  }

  letIn(parameters: Parameters, bound: F.Typing, body: Built): F.Typing {
    const [xs, inner] = this.declaring(parameters);
    const premise = body(inner);
    const t = T.letIn(T.asPattern(xs), termOf(bound), termOf(premise));
    return this.by("T-Let", t, typeOf(premise), premise, bound);
  }

  /** The first of `parameters` counts the turns. */
  rec(bound: F.Typing, base: F.Typing, parameters: Parameters, body: Built, τ: F.Type): F.Typing {
    const [[x, ...xs], inner] = this.declaring(parameters);
    const premise = body(inner);
    const step = T.abs(x, T.abs(T.asPattern(xs), termOf(premise)));
    return this.by("T-Rec", T.rec(termOf(bound), termOf(base), step), τ, bound, base, premise);
  }

  cont(x: Name, φ: F.Type, body: Built): F.Typing {
    const [[y], inner] = this.declaring([[x, φ]]);
    const premise = body(inner);
    return this.by("T-Cont", T.cont(y, termOf(premise)), F.not(φ), premise);
  }
}
