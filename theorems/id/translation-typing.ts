import {
  type CommandTyping,
  isOfExpression,
  type ExprTyping,
  type SequenceTyping,
  type Typing,
  language,
  typedPhraseOf,
  typedPhrases,
} from "../../generators/id/inputs.js";
import { language as fd } from "../../generators/fd/inputs.js";
import { type Name, equal, impossible, instantiate, name } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import * as I from "../../src/languages/id/index.js";
import * as L from "../../src/languages/loop/syntax.js";
import { imageOfExpr, imageOfSequence } from "../../src/languages/loop/translation.js";
import { at, keyOutside, keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import { valuesIn } from "../../src/languages/shared/rule-instances.js";
import * as T from "../../src/languages/system-t/syntax.js";
import { induction, withAsPrinted } from "../../src/testing/index.js";
import { byProof, under } from "../fd/claims.js";
import { refuteByErasure } from "../fd/erasure.js";
import { type Built, type Parameters, Site, termOf, typeOf } from "../fd/site.js";
import { variablesSetBy } from "../loop/retyping.js";

export const [translationTyping, translationTypingAsPrinted] = withAsPrinted(
  {
    id: "id.translation-typing",
    language,
    also: [fd],
    place: "the translation of ID into FD",
    statement:
      "If `Γ; Ω ⊢ e : τ` then `Γ⋆, Ω⋆ ⊢ e⋆ : τ⋆`. If `Γ; Ω ⊢ s ▷ Θ`, and `Θ` is over `X`, then `Γ⋆, Ω⋆ ⊢ ⋆[X](s) : Θ⋆`. Labels and jumps are allowed.",
    executableProof: true,
    inputs: typedPhrases,
    reader: typedPhraseOf,
    check({ given: [typing] }, trial) {
      const goal = instantiate(trial.language, imageOf(typing));
      const site = new Site(under(typing, trial.variants.of(fd)), goal.args[0]);
      const image = byProof(trial, [goal], () =>
        isOfExpression(typing)
          ? ofExpression(typing, site)
          : ofSequence(typing, site, variablesOf(typing)),
      );
      if (image === undefined) refuteByErasure(trial, goal);
    },
  },
  {
    statement: "The same, with outputs that start at 0.",
    falseBecause: "ID gives an output that is never set the type `⊤`, so it must start at `()`.",
    changes: I.starAsPrinted,
  },
);

const variablesOf = ({ conclusion }: SequenceTyping): Name[] => keysOf(conclusion.args[2].args[1]);

function imageOf(typing: Typing): F.Types {
  const entries = typing.conclusion.args[0].args.flatMap((it) => pairsOf(it));
  const Γ = F.contexts.of(entries.map(([y, τ]) => [y, I.imageOfType(τ)]));
  if (isOfExpression(typing)) {
    const [, e, τ] = typing.conclusion.args;
    return F.types(Γ, imageOfExpr(e), I.imageOfType(τ));
  }
  const [[, s, Θ], xs] = [typing.conclusion.args, variablesOf(typing)];
  return F.types(Γ, imageOfSequence(L.names(...xs), s), I.imageOfPost(Θ, xs));
}

/** The variables `ys`, with the images of the types that `typing` starts with. */
function entriesOf(typing: SequenceTyping, ys: readonly Name[], site: Site): Parameters {
  const [Γ, Ω] = typing.conclusion.args[0].args;
  const all = I.overwrittenBy(Γ, Ω);
  return ys.map((y) => [y, I.imageOfType(site.meaningOf(at(all, y)))]);
}

/** The variable that `premise` has in its `Γ` (0) or its `Ω` (1), and `typing` has not. */
function newIn(premise: SequenceTyping, typing: CommandTyping | SequenceTyping, side: 0 | 1): Name {
  const [inner, outer] = [premise, typing].map((it) => it.conclusion.args[0].args[side]);
  return keyOutside(inner, outer) ?? impossible(typing);
}

/** The site under the indices that T-Seq or T-Unpack opens. */
function opening(typing: SequenceTyping, site: Site): Site {
  return site.opening(typing, valuesIn(typing).one("J", F.sorts.I).args)[1];
}

/** `e⋆`, as it is at `site`, for use further in. */
const valueOf =
  (typing: ExprTyping, site: Site): Built =>
  (inner) =>
    ofExpression(typing, site.within(inner));

const ofExpression = induction((typing: ExprTyping, site: Site): F.Typing => {
  const [, e, source] = typing.conclusion.args;
  const τ = I.imageOfType(site.meaningOf(source));
  switch (typing.rule) {
    case "T-Id":
      return e.kind === "name" ? site.variable(e) : impossible(typing);
    case "T-Num":
      return e.kind === "int" ? site.numeral(e) : impossible(typing);
    case "T-Eq":
      return site.by("T-Eq", T.tuple(), τ);
    case "T-Tuple":
      return site.tuple(
        typing.premises.map((item) => ofExpression(item, site)),
        τ,
      );
    case "T-Subst":
      return site.cast(
        ofExpression(typing.premises[0], site),
        τ,
        valueOf(typing.premises[1], site),
      );
    case "T-Proc": {
      const [[body], { one, family }] = [typing.premises, valuesIn(typing)];
      const [ys, zs] = ["y", "z"].map((letter) => family(letter, F.sorts.x));
      const [is, inner] = site.opening(typing, one("I", F.sorts.I).args);
      const unset = (it: Site): Site =>
        zs.reduce((sofar, z) => sofar.defining(z, (use) => use.tuple([]), []), it);
      return inner.abs(entriesOf(body, ys, inner), (it) => ofSequence(body, unset(it), zs), is);
    }
  }
});

const x = name(F.sorts.x, "x");

/** The term for the new values of the variables that the command sets. */
const ofCommand = induction((typing: CommandTyping, site: Site): F.Typing => {
  const [, c, Θ] = typing.conclusion.args;
  const ys = variablesSetBy(c);
  const τ = I.imageOfPost(site.meaningOf(Θ), ys);
  switch (typing.rule) {
    case "T-Assign":
      return ofExpression(typing.premises[0], site);
    case "T-Inc": {
      const y = site.variable(ys[0]);
      const succ = site.abs([[x, typeOf(y)]], (it) => {
        const operand = it.variable(x);
        return it.by("T-Succ", T.S(termOf(operand)), τ, operand);
      });
      return site.app(succ, y);
    }
    case "T-Dec": {
      const y = site.variable(ys[0]);
      return site.by("T-Pred", T.pred(termOf(y)), τ, y);
    }
    case "T-Block":
      return ofSequence(typing.premises[0], site, ys);
    case "T-For": {
      const [bound, body] = typing.premises;
      const [, inner] = site.opening(typing, [valuesIn(typing).one("i", F.sorts.i)]);
      const parameters = entriesOf(body, [newIn(body, typing, 0), ...ys], inner);
      const base = site.tuple(ys.map((y) => site.variable(y)));
      return inner.rec(
        ofExpression(bound, site),
        base,
        parameters,
        (it) => ofSequence(body, it, ys),
        τ,
      );
    }
    case "T-Call": {
      const [p, ...es] = typing.premises.map((premise) => ofExpression(premise, site));
      return site.app(p, site.tuple(es), τ);
    }
    case "T-Label": {
      const [body] = typing.premises;
      const block = site.abs(entriesOf(body, [newIn(body, typing, 0)], site), (it) =>
        ofSequence(body, it, ys),
      );
      return site.app(site.by("T-Callcc", T.callcc, F.typeOfCallcc(τ)), block);
    }
    case "T-Jump": {
      const items = typing.premises.map((premise) => ofExpression(premise, site));
      const φ = typeOf(items.at(1) ?? impossible(typing));
      return site.app(site.by("T-Throw", T.throwTo, F.typeOfThrow(φ, τ)), site.tuple(items));
    }
  }
});

/** The term for the last values of `xs`. A `var` is substituted, so its variable is defined and not declared. */
const ofSequence = induction(
  (typing: SequenceTyping, site: Site, xs: readonly Name[]): F.Typing => {
    const [Δ, s, Θ] = typing.conclusion.args;
    const τ = (): F.Type => I.imageOfPost(site.meaningOf(Θ), xs);
    const set = s.tag === "then" ? variablesSetBy(s.args[0]) : [];
    const binding = (
      ys: readonly Name[],
      bound: F.Typing,
      rest: SequenceTyping,
      inner: Site,
    ): F.Typing => inner.letIn(entriesOf(rest, ys, inner), bound, (it) => ofSequence(rest, it, xs));
    switch (typing.rule) {
      case "T-Eps":
        return site.tuple(
          xs.map((y) => site.variable(y)),
          τ(),
        );
      case "T-Seq": {
        const [first, rest] = typing.premises;
        const hidesSome = first.conclusion.args[2].args[0].args.length > 0;
        return binding(set, ofCommand(first, site), rest, hidesSome ? opening(typing, site) : site);
      }
      case "T-Unpack": {
        const [value, rest] = typing.premises;
        return binding(set, ofExpression(value, site), rest, opening(typing, site));
      }
      case "T-Cst": {
        const [value, rest] = typing.premises;
        return binding([newIn(rest, typing, 0)], ofExpression(value, site), rest, site);
      }
      case "T-Var": {
        const [value, rest] = typing.premises;
        return ofSequence(rest, site.defining(newIn(rest, typing, 1), valueOf(value, site)), xs);
      }
      case "T-Subst-Post":
        return site.cast(
          ofSequence(typing.premises[0], site, xs),
          τ(),
          valueOf(typing.premises[1], site),
        );
      case "T-Subst-Pre": {
        // A variable whose type changes is cast wherever it is used.
        const [rest, proof] = typing.premises;
        const Ω = rest.conclusion.args[0].args[1];
        const changed = keysOf(Ω).filter((y) => !equal(at(Ω, y), at(Δ.args[1], y)));
        const cast =
          (y: Name, σ: F.Type): Built =>
          (use) =>
            use.cast(site.within(use).variable(y), σ, valueOf(proof, site));
        const inner = entriesOf(rest, changed, site).reduce(
          (it, [y, σ]) => it.defining(y, cast(y, σ)),
          site,
        );
        return ofSequence(rest, inner, xs);
      }
    }
  },
);
