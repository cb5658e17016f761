/** The variables in scope at a point of an evaluation, as Theorems 6 and 8 know them. */
import { type Name, impossible } from "../../../src/kernel/index.js";
import {
  type Context,
  type Cores,
  type Eval,
  type EvalB,
  type Of,
  type Res,
  type Wrap,
  contains,
  hasType,
  plus,
} from "../../../src/languages/imps-nds/index.js";
import type { Type } from "../../../src/languages/imps/index.js";
import { keysOf } from "../../../src/languages/shared/maps.js";

type AnyRun = Of<Eval> | Of<EvalB>;

export class Scope<D extends Of<Res> | Of<Cores>> {
  constructor(
    /** The context for typings. It calls the variables what the evaluation does. */
    readonly Δ: Context,
    /** That each variable's result has its type, in the store of the time or an earlier one. */
    readonly coherence: ReadonlyMap<Name, D>,
  ) {}

  of(x: Name): D {
    const known = this.coherence.get(x);
    if (known === undefined) throw new RangeError(`nothing types the result of ${x.text}`);
    return known;
  }

  readonly typeOf = (x: Name): Type => typeOfResult(this.of(x));

  /** The scope of `premise`, which has one variable more than `run`, whose result `result` types. */
  within(run: AnyRun, premise: AnyRun, result: D): Scope<D> {
    const x = variableOf(run, premise);
    return new Scope(
      plus(this.Δ, hasType(x, typeOfResult(result))),
      new Map(this.coherence).set(x, result),
    );
  }
}

export function typeOfResult(result: Of<Res> | Of<Cores>): Type {
  return result.conclusion.args[3];
}

/** The variable that `premise` introduces. */
export function variableOf(run: AnyRun, premise: AnyRun): Name {
  const added = premise.conclusion.args[0].args.find((h) => !contains(run.conclusion.args[0], h));
  return added?.tag === "has value" ? added.args[0] : impossible(run);
}

/** The wrap that an evaluation of an object makes for each label. */
export function wrapsOf(run: Extract<Of<Eval>, { rule: "e_obj" }>): [l: Name, wrap: Of<Wrap>][] {
  const a = run.conclusion.args[2];
  return a.tag === "object" ? keysOf(a).map((l, i) => [l, run.premises[i]]) : impossible(run);
}

/** What `wrap`, a premise of a step in `Γ`, calls self. */
export function selfOf(Γ: Context, wrap: Of<Wrap>): Name {
  const added = wrap.conclusion.args[0].args.find((h) => !contains(Γ, h));
  return added?.tag === "is closed" ? added.args[0] : impossible(wrap);
}
