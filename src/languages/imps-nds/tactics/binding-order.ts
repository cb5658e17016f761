/** `wrap` may bind variables in any order. This steers a second run to the orders of a given store. */
import {
  type AnyDerivation,
  type Name,
  inhabits,
  integer,
  postorder,
} from "../../../kernel/index.js";
import { type Policy, plain } from "../../../search/index.js";
import { type Relocation, relocated } from "../../imps/relocation.js";
import { at, keysOf, pairsOf, valueAt } from "../../shared/maps.js";
import { unwrapped, variablesByLabel } from "../closures.js";
import { isOpenIn } from "../contexts.js";
import { type Body, type Store, sorts } from "../syntax.js";

export function bindingOrder(run: AnyDerivation, π: Relocation, wanted: Store): Policy {
  const { wraps, origins } = provenance(run);
  const targets = new Map<AnyDerivation, Body>();
  for (const [ι, origin] of origins) {
    const closure = valueAt(wanted, relocated(integer(ι), π));
    if (closure !== undefined) targets.set(origin, closure.args[1]);
  }
  const choices = wraps.flatMap((wrap) => {
    const c = wrap.conclusion.args[2];
    return inhabits(c, sorts.c) ? choicesFor(c, targets.get(wrap) ?? c) : [];
  });
  return {
    ...plain,
    arrange(proposals, of) {
      if (of.tag !== isOpenIn.tag || proposals.length === 0) return proposals;
      const choice = choices.shift() ?? 0;
      return proposals.slice(choice, choice + 1);
    },
  };
}

/** For each bind of `target`, the rank of its variable among those that `made` has yet to bind. */
function choicesFor(made: Body, target: Body): number[] {
  const [own, wanted] = [made, target].map((c): number[] => {
    const { bindings, body } = unwrapped(c);
    const bound = bindings.map(([y]): Name => y);
    const order = variablesByLabel(body).filter((y) => bound.includes(y));
    return bound.map((y) => order.indexOf(y));
  });
  return wanted.map((variable, i) =>
    own.filter((it) => !wanted.slice(0, i).includes(it)).indexOf(variable),
  );
}

/** The wraps of a run in the order made, and for each location the one whose closure ends up there. */
function provenance(run: AnyDerivation): {
  wraps: AnyDerivation[];
  origins: Map<bigint, AnyDerivation>;
} {
  const wraps: AnyDerivation[] = [];
  const origins = new Map<bigint, AnyDerivation>();
  for (const { conclusion, premises } of postorder(run)) {
    if (conclusion.tag !== "eval") continue;
    const [, , a, , v] = conclusion.args;
    if (!inhabits(a, sorts.a) || !inhabits(v, sorts.v)) continue;
    const put = (l: Name, wrap: AnyDerivation | undefined): void => {
      if (wrap !== undefined) origins.set(at(v, l).value, wrap);
    };
    if (a.tag === "object") keysOf(a).forEach((l, i) => put(l, premises[i]));
    if (a.tag === "update") put(a.args[1], premises[1]);
    if (a.tag === "clone") {
      const original = premises[0].conclusion.args[4];
      if (!inhabits(original, sorts.v)) continue;
      for (const [l, ι] of pairsOf(original)) put(l, origins.get(ι.value));
    }
    wraps.push(...premises.filter((premise) => premise.conclusion.tag === "wrap"));
  }
  return { wraps, origins };
}
