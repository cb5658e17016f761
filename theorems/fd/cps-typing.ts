import { language, typedTermOf, typedTerms } from "../../generators/fd/inputs.js";
import {
  type Name,
  freeNames,
  freshName,
  impossible,
  instantiate,
  name,
  postorder,
} from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { pairsOf } from "../../src/languages/shared/maps.js";
import * as T from "../../src/languages/system-t/syntax.js";
import { induction, theorem } from "../../src/testing/index.js";
import { byProof, under } from "./claims.js";
import { type Built, Site, termOf, typeOf } from "./site.js";
import { moved, opened } from "./substitution.js";

export const cpsTyping = theorem({
  id: "fd.cps-typing",
  language,
  place: "the ¬¬-translation",
  statement:
    "If `Γ ⊢ t : τ` then `Γ° ⊢ t° : ¬¬τ°`, by a derivation that needs neither T-Callcc nor T-Throw. `τ°` puts `¬¬` before the result of each arrow.",
  executableProof: true,
  inputs: typedTerms,
  reader: typedTermOf,
  check({ given: [typing] }, trial) {
    const [Γ, t, τ] = typing.conclusion.args;
    trial.note("open", Γ.args.length > 0);
    const images = F.contexts.of(pairsOf(Γ).map(([x, σ]) => [x, F.doublyNegated(σ)]));
    const goal = F.types(
      images,
      instantiate(trial.language, F.cpsImage(t)),
      F.notNot(F.doublyNegated(τ)),
    );
    const site = new Site(under(typing, trial.language), images);
    const image = byProof(trial, [goal], () => translated(typing, site, freshFor(typing)));
    const control =
      image &&
      postorder<F.Typing>(image).find(({ rule }) => rule === "T-Callcc" || rule === "T-Throw");
    if (control) trial.gap ??= `the proof uses ${control.rule}`;
  },
});

/** A name that the derivation does not use. */
type Fresh = (text: string) => Name;

function freshFor(whole: F.Typing): Fresh {
  const taken = [...new Set(postorder<F.Typing>(whole).flatMap((it) => freeNames(it.conclusion)))];
  return (text) => freshName(name(F.sorts.x, text), taken);
}

/** Only a value can be packed, so a value is packed and cast just before it is passed on. */
interface Coercion {
  readonly to: F.Type;
  readonly apply: (value: F.Typing, site: Site) => F.Typing;
}

/** `τ°`, for the type of `typing`. */
const imageAt = (site: Site, typing: F.Typing): F.Type =>
  F.doublyNegated(site.meaningOf(typeOf(typing)));

/** `t° : ¬¬τ°`. Numerals and the proofs of equations have types that `°` leaves alone. */
const translated = induction(
  (typing: F.Typing, site: Site, fresh: Fresh, coercion?: Coercion): F.Typing => {
    const [t, τ] = [termOf(typing), imageAt(site, typing)];
    const { to, apply } = coercion ?? { to: τ, apply: (value: F.Typing) => value };
    const [k, a, b, c, j] = ["k", "a", "b", "c", "j"].map(fresh);

    const withK = (body: Built): F.Typing => site.abs([[k, F.not(to)]], body);
    const passed = (at: Site, value: F.Typing): F.Typing =>
      at.app(at.variable(k), apply(value, at));
    const giving = (value: Built): F.Typing => withK((at) => passed(at, value(at)));
    /** `u° (λx. rest)` */
    const naming =
      (u: F.Typing, x: Name, rest: Built): Built =>
      (at) =>
        at.app(translated(u, at, fresh), at.abs([[x, imageAt(site, u)]], rest));
    /** `u° x` */
    const continuing =
      (u: F.Typing, x: Name): Built =>
      (at) =>
        at.app(translated(u, at, fresh), at.variable(x));
    const coerced = (u: F.Typing, first: Coercion["apply"]): F.Typing =>
      translated(u, site, fresh, { to, apply: (value, at) => apply(first(value, at), at) });

    switch (typing.rule) {
      case "T-Id":
      case "T-Num":
      case "T-Eq":
        return giving((at) => moved(typing, at));
      case "T-Succ":
      case "T-Pred": {
        if (t.kind === "int") return giving((at) => moved(typing, at));
        const result = typing.rule === "T-Succ" ? T.S(a) : T.pred(a);
        return withK(
          naming(typing.premises[0], a, (at) =>
            passed(at, at.by(typing.rule, result, τ, at.variable(a))),
          ),
        );
      }
      case "T-Subst": {
        const [u, equation] = typing.premises;
        const proof: Built = (at) => moved(equation, at);
        if (coercion) return coerced(u, (value, at) => at.cast(value, τ, proof));
        return site.cast(translated(u, site, fresh), F.notNot(τ), proof);
      }
      case "T-Tuple": {
        const items: readonly F.Typing[] = typing.premises;
        if (items.length === 1) return coerced(items[0], (value, at) => at.tuple([value], τ));
        const as = items.map((_, n) => fresh(`a${n + 1}`));
        const last: Built = (at) =>
          passed(
            at,
            at.tuple(
              as.map((x) => at.variable(x)),
              τ,
            ),
          );
        return withK(items.reduceRight((rest, item, n) => naming(item, as[n], rest), last));
      }
      case "T-Abs":
        return giving((at) => {
          const [{ is, parameters }, inner] = opened(typing, at, F.doublyNegated);
          return inner.abs(parameters, (body) => translated(typing.premises[0], body, fresh), is);
        });
      case "T-App": {
        const [fn, argument] = typing.premises;
        const call: Built = (at) =>
          at.app(at.app(at.variable(a), at.variable(b), F.notNot(τ)), at.variable(k));
        return withK(naming(fn, a, naming(argument, b, call)));
      }
      case "T-Let": {
        const [body, bound] = typing.premises;
        return withK(
          naming(bound, a, (at) => {
            const [{ parameters }, inner] = opened(typing, at, F.doublyNegated);
            return inner.letIn(parameters, at.variable(a), continuing(body, k));
          }),
        );
      }
      case "T-Rec": {
        // Its invariant is `¬¬` of the old one.
        const [bound, base, body] = typing.premises;
        const loop: Built = (at) => {
          const [{ parameters }, inner] = opened(typing, at, F.doublyNegated);
          const [counter, ...pattern] = parameters;
          const sofar = F.notNot(F.asType(pattern.map(([, σ]) => σ)));
          const start = at.abs([[j, F.not(imageAt(at, base))]], (it) =>
            it.app(it.variable(j), it.variable(b)),
          );
          const resume: Built = (it) =>
            it.app(it.variable(c), it.abs(pattern, continuing(body, j)));
          const turn: Built = (it) => it.abs([[j, F.not(imageAt(inner, body))]], resume);
          return at.app(
            inner.rec(at.variable(a), start, [counter, [c, sofar]], turn, F.notNot(τ)),
            at.variable(k),
          );
        };
        return withK(naming(bound, a, naming(base, b, loop)));
      }
      case "T-Callcc":
        return giving((at) => imageOfCallcc(at, τ, fresh) ?? impossible(typing));
      case "T-Throw":
        return giving((at) => imageOfThrow(at, τ, fresh) ?? impossible(typing));
      case "T-Cont":
        return impossible(typing);
    }
  },
);

/** The `σ` and `φ` of `σ ⇒ ¬¬φ`. */
function sidesOf(τ: F.Type): [σ: F.Type, φ: F.Type] | undefined {
  const negation = τ.tag === "implies" ? F.negated(τ.args[2]) : undefined;
  const φ = negation && F.negated(negation);
  return φ && τ.tag === "implies" ? [τ.args[1], φ] : undefined;
}

/** `λa. λb. a (λc. λj. b c) b` */
function imageOfCallcc(site: Site, τ: F.Type, fresh: Fresh): F.Typing | undefined {
  const [a, b, c, j] = ["a", "b", "c", "j"].map(fresh);
  const [σ, φ] = sidesOf(τ) ?? [];
  if (σ === undefined || φ === undefined) return undefined;
  const resume: Built = (at) => at.app(at.variable(b), at.variable(c));
  const escape: Built = (at) =>
    at.abs([[c, φ]], (inner) => inner.abs([[j, F.not(F.bottom)]], resume));
  const body: Built = (at) => at.app(at.app(at.variable(a), escape(at)), at.variable(b));
  return site.abs([[a, σ]], (at) => at.abs([[b, F.not(φ)]], body));
}

/** `λ(a, b). λc. a b (λj. j)` */
function imageOfThrow(site: Site, τ: F.Type, fresh: Fresh): F.Typing | undefined {
  const [a, b, c, j] = ["a", "b", "c", "j"].map(fresh);
  const [σ, ψ] = sidesOf(τ) ?? [];
  if (σ?.tag !== "exists" || ψ === undefined) return undefined;
  const [continuation, φ] = σ.args[1].args;
  const identity: Built = (at) => at.abs([[j, F.bottom]], (inner) => inner.variable(j));
  const body: Built = (at) => at.app(at.app(at.variable(a), at.variable(b)), identity(at));
  return site.abs(
    [
      [a, continuation],
      [b, φ],
    ],
    (at) => at.abs([[c, F.not(ψ)]], body),
  );
}
