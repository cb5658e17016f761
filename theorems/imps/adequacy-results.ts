/** Theorems 5 and 7: the three ways to type a result. */
import {
  type TypedInImps,
  type TypedInNds,
  resultsByCores,
  resultsInImps,
  resultsInOne,
  resultsWithAnyStacks,
} from "../../generators/imps/adequacy.js";
import { type AnyDerivation, by, postorder } from "../../src/kernel/index.js";
import * as nds from "../../src/languages/imps-nds/index.js";
import {
  type Imps,
  type StoreType,
  type StoreTyping,
  byLocation,
  environments,
  imps,
  impsTyper,
  isCyclic,
  storeTypes,
  typesResult,
  typesStore,
} from "../../src/languages/imps/index.js";
import { at, keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import { opened } from "../../src/languages/shared/variables.js";
import { type Definition, theorem } from "../../src/testing/index.js";
import { noteDirection } from "./features.js";
import type { BodyTyping } from "./nds/closure-typings.js";
import { coinduction } from "./nds/coinductive.js";
import { bodyTypings, compatible } from "./nds/inductive.js";
import { stackUnder } from "./stack-extension.js";
import { extensionPattern, typeOfResult } from "./store-types.js";
import { transport } from "./transport.js";
import { ByLocation, closureTypings, storeTyping } from "./typed-stores.js";

const both = { language: nds.impsNds, also: [imps] };
const Γ = nds.contextOf();

export const coresToStoreType = theorem({
  ...both,
  id: "imps.cores-to-store-type",
  place: "Theorem 5.1",
  statement: "If `s ≈ σ` and `⊢ cores(s, v, A)` then `Σ ⊨ v : A` and `Σ ⊨ σ` for some `Σ`.",
  falseBecause:
    "`cores` may give one location several types, and ignores what `v` cannot reach. A store type gives each location one. We know of no repair.",
  inputs: resultsByCores,
  check({ σ, result }, trial) {
    const [, , v, A] = result.conclusion.args;
    trial.exists<StoreType>({
      claims: (Σ) => [typesResult(Σ, v, A), typesStore(Σ, σ)],
      otherwise: () =>
        trial.witness(typesStore(extensionPattern(storeTypes.empty, σ, v, A), σ)).args[0],
    });
  },
});

const toCores: Definition<nds.NdsRules, TypedInImps> = {
  ...both,
  id: "imps.store-type-to-cores",
  place: "Theorem 5.2",
  statement:
    "If `s ≈ σ`, `dom σ = dom Σ`, `Σ ⊨ v : A` and `Σ ⊨ σ` then `⊢ cores(s, v, A)`. The store may hold updates.",
  executableProof: true,
  inputs: resultsInImps(),
  check({ s, σ, result, store }, trial) {
    const [, v, A] = result.conclusion.args;
    const typed = trial.conclude(nds.cores(Γ, s, v, A), () => {
      const bodies = bodiesOf(store, s);
      return coinduction(trial.language, Γ, s, v, A, (w, _, l) => bodies.at(at(w, l)));
    });
    trial.note("cyclic store", isCyclic(σ));
    trial.note(
      "cyclic derivation",
      postorder<AnyDerivation>(typed).some(({ rule }) => rule === "hyp"),
    );
  },
};

export const storeTypeToCores = theorem(toCores);

export const storeTypeToCoresAsPrinted = theorem({
  ...toCores,
  id: "imps.store-type-to-cores-as-printed",
  statement: "If `s ≈ σ`, `Σ ⊨ v : A` and `Σ ⊨ σ` then `⊢ cores(s, v, A)`.",
  falseBecause:
    "`Σ` may type a location that `σ` lacks. `imps.store-type-to-cores` asks for equal domains.",
  executableProof: false,
  inputs: resultsInImps({ partial: true }),
});

export const adequacyResultTyping = theorem({
  ...both,
  id: "imps.adequacy-result-typing",
  place: "Theorem 7",
  statement:
    "If `ok(Σ)`, `s ≈ σ`, and each stack in `σ` has a type under `Σ`, then `⊢ res(Σ, v, A)` and `⊢ comp(Σ, s)` if and only if `Σ ⊨ v : A` and `Σ ⊨ σ`.",
  executableProof: true,
  inputs: resultsInOne,
  check(input, trial) {
    const { σ, s } = input;
    noteDirection(trial, input.side === "imps");
    trial.note("cyclic store", isCyclic(σ));
    if (input.side === "imps") {
      const [Σ, v, A] = input.result.conclusion.args;
      const goal = nds.res(Γ, Σ, v, A);
      const translated = trial.concludeAll([goal, nds.comp(Γ, Σ, s)], () => [
        by(trial.language).t_res(goal),
        compatible(trial.language, Γ, Σ, s, bodiesOf(input.store, s)),
      ]);
      trial.seen.push(...translated);
    } else {
      const [, Σ, v, A] = input.result.conclusion.args;
      const [language, goal] = [trial.variants.of(imps), typesResult(Σ, v, A)];
      trial.concludeAll([goal, typesStore(Σ, σ)], () => [
        by(language)["Res-Obj"](goal),
        storeTypingOf(language, input),
      ]);
    }
  },
});

export const adequacyResultTypingAsPrinted = theorem({
  ...both,
  id: "imps.adequacy-result-typing-as-printed",
  place: "Theorem 7.1",
  statement:
    "If `ok(Σ)`, `s ≈ σ`, `⊢ res(Σ, v, A)` and `⊢ comp(Σ, s)`, then `Σ ⊨ v : A` and `Σ ⊨ σ`.",
  falseBecause:
    "A stack may hold an ill-typed result that its method does not use, and `wrap` drops it. `imps.adequacy-result-typing` asks that stacks have types.",
  inputs: resultsWithAnyStacks,
  check({ σ, result }, trial) {
    const [, Σ, v, A] = result.conclusion.args;
    trial.concludeAll([typesResult(Σ, v, A), typesStore(Σ, σ)]);
  },
});

/** A result has one type under `Σ`, so a `bind` gives it the type that the stack gave it. */
function bodiesOf(store: StoreTyping, s: nds.Store): ByLocation<BodyTyping> {
  const [Σ] = store.conclusion.args;
  const closures = closureTypings(store);
  return new ByLocation(
    pairsOf(s).map(
      ([
        ι,
        {
          args: [, c],
        },
      ]) => {
        const bound = nds.unwrapped(c).bindings.map(([, w]) => typeOfResult(Σ, w));
        return [ι.value, { bound, typing: closures.at(ι).body }];
      },
    ),
  );
}

function storeTypingOf(language: Imps, { σ, store, stacks }: TypedInNds): StoreTyping {
  const [, Σ] = store.conclusion.args;
  const bodies = bodyTypings(store);
  const closures = byLocation(σ).map(
    (
      [
        ι,
        {
          args: [S, m],
        },
      ],
      i,
    ) => {
      const stack = stackUnder(language, stacks[i], Σ, keysOf(S));
      const [x, b] = opened(...m.args, keysOf(S));
      const E = environments.with(stack.conclusion.args[2], x, at(Σ, ι).args[0]);
      return [
        ι.value,
        { stack, body: transport(impsTyper(language), bodies.at(ι).typing, E, b) },
      ] as const;
    },
  );
  return storeTyping(language, Σ, σ, new ByLocation(closures));
}
