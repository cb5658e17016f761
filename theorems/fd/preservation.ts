import { closedTermOf, closedTerms, language } from "../../generators/fd/inputs.js";
import { type Name, impossible, integer, invert, name, vary } from "../../src/kernel/index.js";
import * as F from "../../src/languages/fd/index.js";
import { valuesIn } from "../../src/languages/shared/rule-instances.js";
import * as T from "../../src/languages/system-t/syntax.js";
import { induction, theorem } from "../../src/testing/index.js";
import { byProof, under } from "./claims.js";
import { refuteByErasure } from "./erasure.js";
import { type Step, runOf } from "./runs.js";
import { type Built, Site, termOf, typeOf } from "./site.js";
import {
  type Binders,
  bindersOf,
  focusOf,
  moved,
  replacement,
  substitution,
} from "./substitution.js";

/** How far a run is followed. */
const MOST_STEPS = 25;

export const preservation = theorem({
  id: "fd.preservation",
  language,
  place: "the system FDᶜ",
  statement:
    "If `⊢ t : τ` and `t ⇝* t'` then `⊢ t' : τ`, or `⊢ t' : ⊥` after a Throw. For this claim alone, `(cont x. u) : ¬φ` if `u` has the type `τ` or `⊥` when `x : φ`.",
  executableProof: true,
  inputs: closedTerms,
  reader: closedTermOf,
  check({ given: [first] }, trial) {
    const [Γ, t, τ] = first.conclusion.args;
    const changes = { rules: { types: { "T-Cont": F.continuationRule(τ) } } };
    const root = new Site(vary(under(first, trial.language), changes), Γ);
    const types = [τ];
    let typing = moved(first, root);
    for (const step of runOf(trial, t)) {
      if (step.rule === "Throw") types.push(F.bottom);
      const goals = types.map((σ) => F.types(Γ, step.conclusion.args[1], σ));
      const next = byProof(trial, goals, () => preserved(step, typing, root));
      if (next === undefined) {
        return goals.length === 1 ? refuteByErasure(trial, goals[0]) : undefined;
      }
      if (trial.steps === MOST_STEPS) return;
      typing = next;
    }
  },
});

/** By cases on the step. `root` has the empty context, where each equation that has a proof is in E. */
const preserved = induction((step: Step, whole: F.Typing, root: Site): F.Typing => {
  const redex = redexOf(whole);
  const inPlace = (reduct: F.Typing): F.Typing => replacement(whole, root, () => reduct);
  switch (step.rule) {
    case "Beta": {
      const { fn, argument, converted } = callIn(redex, root);
      const binders = bindersOf(invert(fn, "T-Abs"));
      const site = root.instantiating(binders.is, witnessesIn(redex));
      const body = invert(fn, "T-Abs").premises[0];
      return inPlace(
        converted(substitution(body, matching(site, { ...binders, is: [] }, argument, root)), root),
      );
    }
    case "Let": {
      const [body, bound] = invert(redex, "T-Let").premises;
      return inPlace(substitution(body, matching(root, bindersOf(redex), bound, root)));
    }
    case "Pred-Zero":
    case "Pred-Succ": {
      const [operand] = invert(redex, "T-Pred").premises;
      const q = integer(step.rule === "Pred-Zero" ? 0n : numberIn(operand) - 1n);
      return inPlace(
        root.cast(root.numeral(q), typeOf(redex), (at) => at.equation(q, indexIn(redex))),
      );
    }
    case "Rec-Zero": {
      const [bound, base] = invert(redex, "T-Rec").premises;
      return inPlace(root.cast(base, typeOf(redex), (at) => at.equation(F.zero, indexIn(bound))));
    }
    case "Rec-Succ":
      return inPlace(unfolded(invert(redex, "T-Rec"), root));
    case "Callcc": {
      const { fn, argument, converted } = callIn(redex, root);
      const [x, φ] = [name(F.sorts.x, "x"), sideOf(typeOf(invert(fn, "T-Callcc")), 2, [])];
      const rest: Built = (site) => replacement(whole, site, (at) => converted(at.variable(x), at));
      return inPlace(converted(root.app(argument, root.cont(x, φ, rest)), root));
    }
    case "Throw": {
      const [k, v] = itemsOf(callIn(redex, root).argument, root).items;
      return root.app(k, v);
    }
    case "Resume": {
      const { fn, argument } = callIn(redex, root);
      const x = valuesIn(invert(fn, "T-Cont")).one("x", F.sorts.x);
      return substitution(
        invert(fn, "T-Cont").premises[0],
        root.defining(x, valueFor(argument, root)),
      );
    }
  }
});

function redexOf(typing: F.Typing): F.Typing {
  const [focus, premises]: [number | undefined, readonly F.Typing[]] = [
    focusOf(typing),
    typing.premises,
  ];
  return focus === undefined ? typing : redexOf(premises[focus]);
}

/** `let p = rec(q, v, f) in t[q/x]`, for `rec(S(q), v, f)`. */
function unfolded(redex: Extract<F.Typing, { rule: "T-Rec" }>, root: Site): F.Typing {
  const [bound, base, body] = redex.premises;
  const t = termOf(redex);
  if (t.tag !== "rec") return impossible(redex);
  const q = integer(numberIn(bound) - 1n);
  const { is, parameters } = bindersOf(redex);
  const [[x], ...own] = parameters;
  const site = root.instantiating(is, [q]).defining(x, (at) => at.numeral(q));
  const pattern = own.map(([y, σ]) => [y, site.meaningOf(σ)] as const);
  const τ = F.asType(pattern.map(([, σ]) => σ));
  const rest = root.by("T-Rec", T.rec(q, t.args[1], t.args[2]), τ, root.numeral(q), base, body);
  const turn = site.letIn(pattern, rest, (at) => substitution(body, at));
  return root.cast(turn, typeOf(redex), (at) => at.equation(F.next(q), indexIn(bound)));
}

// Inversion for closed values

function numberIn(typing: F.Typing): bigint {
  const t = termOf(typing);
  return t.kind === "int" ? t.value : impossible(typing);
}

function indexIn(typing: F.Typing): F.Index {
  const τ = typeOf(typing);
  return τ.tag === "nat of" ? τ.args[0] : impossible(typing);
}

const witnessesIn = (typing: F.Typing): readonly F.Index[] =>
  valuesIn(typing).one("N", F.sorts.N).args;

/** A use of T-Subst, by `n = m`. */
interface Cast {
  readonly from: F.Type;
  readonly to: F.Type;
  readonly n: F.Index;
  readonly m: F.Index;
}

/** The typing under the uses of T-Subst that end `typing`, and those uses in order. */
function uncast(typing: F.Typing): [F.Typing, Cast[]] {
  if (typing.rule !== "T-Subst") return [typing, []];
  const [inner, proof] = typing.premises;
  const equation = typeOf(proof);
  if (equation.tag !== "equation") return impossible(proof);
  const [[core, earlier], [n, m]] = [uncast(inner), equation.args];
  return [core, [...earlier, { from: typeOf(inner), to: typeOf(typing), n, m }]];
}

/** What `casts` do to a type, they do to its `part`, which `typing` has to begin with. */
function along(
  casts: readonly Cast[],
  part: (τ: F.Type) => F.Type,
  typing: F.Typing,
  site: Site,
): F.Typing {
  return casts.reduce(
    (it, { to, n, m }) => site.cast(it, part(to), (at) => at.equation(n, m)),
    typing,
  );
}

const reversed = (casts: readonly Cast[]): Cast[] =>
  casts.map(({ from, to, n, m }) => ({ from: to, to: from, n: m, m: n })).reverse();

/** The parameter type (1) or the result type (2) of an arrow, with `ns` for its indices. */
function sideOf(τ: F.Type, side: 1 | 2, ns: readonly F.Index[]): F.Type {
  return τ.tag === "implies" ? F.withIndices(τ.args[side], τ.args[0].args, ns) : τ;
}

interface Call {
  /** The function as its own rule types it, and the argument at the type that this takes. */
  readonly fn: F.Typing;
  readonly argument: F.Typing;
  /** From the type that `fn` gives to that of the call. */
  readonly converted: (result: F.Typing, site: Site) => F.Typing;
}

function callIn(redex: F.Typing, root: Site): Call {
  const [operator, operand] = invert(redex, "T-App").premises;
  const [fn, casts] = uncast(operator);
  const ns = casts.length > 0 ? witnessesIn(redex) : [];
  return {
    fn,
    argument: along(reversed(casts), (τ) => sideOf(τ, 1, ns), operand, root),
    converted: (result, site) => along(casts, (τ) => sideOf(τ, 2, ns), result, site),
  };
}

/** The items of a value whose type is an `∃`, and its witnesses. */
function itemsOf(value: F.Typing, root: Site): { ns: readonly F.Index[]; items: F.Typing[] } {
  const [core, casts] = uncast(value);
  const premises: readonly F.Typing[] = invert(core, "T-Tuple").premises;
  const ns = witnessesIn(core);
  const component =
    (k: number) =>
    (τ: F.Type): F.Type =>
      τ.tag === "exists" ? F.withIndices(τ.args[1].args[k], τ.args[0].args, ns) : τ;
  return { ns, items: premises.map((item, k) => along(casts, component(k), item, root)) };
}

const valueFor =
  (value: F.Typing, root: Site): Built =>
  (site) =>
    moved(value, root.within(site));

/** `site`, where the names of a pattern and the indices that it opens stand for the parts of `value`. */
function matching(site: Site, { is, parameters }: Binders, value: F.Typing, root: Site): Site {
  const xs: Name[] = parameters.map(([x]) => x);
  if (xs.length === 0) return site;
  const { ns, items } =
    xs.length === 1 && is.length === 0 ? { ns: [], items: [value] } : itemsOf(value, root);
  return xs.reduce(
    (it, x, k) => it.defining(x, valueFor(items[k], root)),
    site.instantiating(is, ns),
  );
}
