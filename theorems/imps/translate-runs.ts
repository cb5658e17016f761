/**
 * The two inductions of Theorem 3. Each follows a run in one presentation, and takes the same new
 * locations in the other. The other has its own names for variables, so it is given its own term.
 */
import { type Name, by, freeNames, impossible } from "../../src/kernel/index.js";
import * as nds from "../../src/languages/imps-nds/index.js";
import {
  type Expr,
  type Imps,
  type Method,
  type Reduction,
  type Result,
  type Stack,
  type Store,
  closure,
  copied,
  reduces,
  stacks,
  stores,
} from "../../src/languages/imps/index.js";
import { at, keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import { opened } from "../../src/languages/shared/variables.js";
import { induction } from "../../src/testing/index.js";
import { wrapIn } from "./wrapping.js";

type Evaluation = nds.Of<nds.Eval>;

export const toNds = induction(
  (language: nds.Nds, run: Reduction, Γ: nds.Context, s: nds.Store, a: Expr): Evaluation => {
    const { e_var, e_obj, e_call, e_over, e_clone, e_let } = by(language);
    const v = run.conclusion.args[3];
    const goal = (t: nds.Store): nds.Eval => nds.evaluates(Γ, s, a, t, v);
    const taken = [...freeNames(Γ), ...freeNames(s)];
    const storeAfter = (it: Evaluation | nds.Of<nds.EvalB>): nds.Store => it.conclusion.args[3];
    const resultOf = (it: Evaluation): Result => it.conclusion.args[4];
    const wrapMethod = (m: Method): [nds.Lambda, nds.Of<nds.Wrap>] => {
      const [x, b] = opened(...m.args, taken);
      const wrap = wrapIn(language, nds.plus(Γ, nds.isClosed(x)), b);
      return [nds.lambda(x, wrap.conclusion.args[2]), wrap];
    };

    switch (run.rule) {
      case "Red-Var":
        return e_var(goal(s));
      case "Red-Obj": {
        if (a.tag !== "object") break;
        const methods = pairsOf(a).map(([l, m]) => [at(v, l), ...wrapMethod(m)] as const);
        const t = methods.reduce((store, [ι, k]) => nds.stores.with(store, ι, k), s);
        return e_obj(goal(t), ...methods.map(([, , wrap]) => wrap));
      }
      case "Red-Sel": {
        if (a.tag !== "select") break;
        const host = toNds(language, run.premises[0], Γ, s, a.args[0]);
        const [x, c] = opened(...at(storeAfter(host), at(resultOf(host), a.args[1])).args, taken);
        const body = bodyToNds(
          language,
          run.premises[1],
          nds.plus(Γ, nds.hasValue(x, resultOf(host))),
          storeAfter(host),
          c,
        );
        return e_call(goal(storeAfter(body)), host, body);
      }
      case "Red-Upd": {
        if (a.tag !== "update") break;
        const host = toNds(language, run.premises[0], Γ, s, a.args[0]);
        const [k, wrap] = wrapMethod(a.args[2]);
        return e_over(goal(nds.stores.with(storeAfter(host), at(v, a.args[1]), k)), host, wrap);
      }
      case "Red-Clone": {
        if (a.tag !== "clone") break;
        const host = toNds(language, run.premises[0], Γ, s, a.args[0]);
        return e_clone(
          goal(copied(nds.stores, storeAfter(host), resultOf(host), v) ?? impossible(run)),
          host,
        );
      }
      case "Red-Let": {
        if (a.tag !== "let") break;
        const first = toNds(language, run.premises[0], Γ, s, a.args[1]);
        const [x, b] = opened(a.args[0], a.args[2], taken);
        const second = toNds(
          language,
          run.premises[1],
          nds.plus(Γ, nds.hasValue(x, resultOf(first))),
          storeAfter(first),
          b,
        );
        return e_let(goal(storeAfter(second)), first, second);
      }
    }
    return impossible(run);
  },
);

/** `run` is that of the term inside `c`. */
function bodyToNds(
  language: nds.Nds,
  run: Reduction,
  Γ: nds.Context,
  s: nds.Store,
  c: nds.Body,
): nds.Of<nds.EvalB> {
  const { e_ground, e_bind } = by(language);
  const goal = ({ conclusion: { args } }: Evaluation | nds.Of<nds.EvalB>): nds.EvalB =>
    nds.evalB(Γ, s, c, args[3], args[4]);
  if (c.tag === "ground") {
    const term = toNds(language, run, Γ, s, c.args[0]);
    return e_ground(goal(term), term);
  }
  const [y, inner] = opened(c.args[1], c.args[2], [...freeNames(Γ), ...freeNames(s)]);
  const rest = bodyToNds(language, run, nds.plus(Γ, nds.hasValue(y, c.args[0])), s, inner);
  return e_bind(goal(rest), rest);
}

export const toImps = induction(
  (language: Imps, run: Evaluation | nds.Of<nds.EvalB>, σ: Store, S: Stack, a: Expr): Reduction => {
    const rules = by(language);
    const v = run.conclusion.args[4];
    const goal = (σʹ: Store): Reduction["conclusion"] => reduces(σ, S, a, v, σʹ);
    const storeAfter = (it: Reduction): Store => it.conclusion.args[4];
    const resultOf = (it: Reduction): Result => it.conclusion.args[3];
    const andThen = (
      first: Reduction,
      rest: typeof run,
      outer: Stack,
      bound: Name,
      scope: Expr,
      taken: readonly Name[],
    ): Reduction => {
      const [x, b] = opened(bound, scope, [...keysOf(outer), ...taken]);
      return toImps(language, rest, storeAfter(first), stacks.with(outer, x, resultOf(first)), b);
    };

    switch (run.rule) {
      // A stack has the bindings of its closure already.
      case "e_ground":
      case "e_bind":
        return toImps(language, run.premises[0], σ, S, a);
      case "e_var":
        return rules["Red-Var"](goal(σ));
      case "e_obj":
        if (a.tag !== "object") break;
        return rules["Red-Obj"](
          goal(
            pairsOf(a).reduce((store, [l, m]) => stores.with(store, at(v, l), closure(S, m)), σ),
          ),
        );
      case "e_call": {
        if (a.tag !== "select") break;
        const host = toImps(language, run.premises[0], σ, S, a.args[0]);
        const [Sʹ, m] = at(storeAfter(host), at(resultOf(host), a.args[1])).args;
        const body = andThen(host, run.premises[1], Sʹ, ...m.args, []);
        return rules["Red-Sel"](goal(storeAfter(body)), host, body);
      }
      case "e_over": {
        if (a.tag !== "update") break;
        const host = toImps(language, run.premises[0], σ, S, a.args[0]);
        return rules["Red-Upd"](
          goal(stores.with(storeAfter(host), at(v, a.args[1]), closure(S, a.args[2]))),
          host,
        );
      }
      case "e_clone": {
        if (a.tag !== "clone") break;
        const host = toImps(language, run.premises[0], σ, S, a.args[0]);
        return rules["Red-Clone"](
          goal(copied(stores, storeAfter(host), resultOf(host), v) ?? impossible(run)),
          host,
        );
      }
      case "e_let": {
        if (a.tag !== "let") break;
        const first = toImps(language, run.premises[0], σ, S, a.args[1]);
        const second = andThen(first, run.premises[1], S, a.args[0], a.args[2], [
          ...freeNames(σ),
          ...freeNames(a),
        ]);
        return rules["Red-Let"](goal(storeAfter(second)), first, second);
      }
    }
    return impossible(run);
  },
);
