import { typedRuns } from "../../generators/imps/natural.js";
import { typedRunOf } from "../../generators/imps/readers.js";
import { by, impossible, invert, postorder } from "../../src/kernel/index.js";
import {
  type Extension,
  type Imps,
  type Reduction,
  type ResultTyping,
  type StackTyping,
  type StoreType,
  type StoreTyping,
  type Subtyping,
  type Type,
  environments,
  extension,
  imps,
  impsTyper,
  subtypes,
  typesResult,
  typesStore,
} from "../../src/languages/imps/index.js";
import { at, keysOf, pairsOf, sameKeys } from "../../src/languages/shared/maps.js";
import { opened } from "../../src/languages/shared/variables.js";
import { induction, theorem } from "../../src/testing/index.js";
import { noteFeatures } from "./features.js";
import { inverted, transitively } from "./inversion.js";
import { extendStack, pushed, resultOf } from "./stack-extension.js";
import { extensionPattern, typeOfResult, withClone, withObject } from "./store-types.js";
import { type AnyTyping, methodTyping, typeIn, weakenBounds } from "./transport.js";
import { closureTypings, storeTyping } from "./typed-stores.js";

export const subjectReduction = theorem({
  id: "imps.subject-reduction",
  language: imps,
  place: "Theorem 1 and Corollary 1",
  statement:
    "If `E ⊢ a : A`, `σ • S ⊢ a ⇝ v • σ'`, `Σ ⊨ σ`, `dom σ = dom Σ` and `Σ ⊨ S : E`, then for some `Σ'` and `A'`: `Σ' ≥ Σ`, `Σ' ⊨ σ'`, `dom σ' = dom Σ'`, `Σ' ⊨ v : A'` and `A' <: A`.",
  executableProof: true,
  inputs: typedRuns,
  reader: typedRunOf,
  check({ given: [typing, store, stack, run] }, trial) {
    const [[E, , A], [Σ], [σ, S, , v, σʹ]] = [
      typing.conclusion.args,
      store.conclusion.args,
      run.conclusion.args,
    ];
    noteFeatures(trial, { typing, run, before: σ, after: σʹ, variables: S.args.length });
    trial.exists<StoreType>({
      claims(Σʹ) {
        trial.expect(
          sameKeys(Σʹ, σʹ),
          () => "no store type has just the locations of the new store",
        );
        const Aʹ = typeOfResult(Σʹ, v);
        return [extension(Σʹ, Σ), typesStore(Σʹ, σʹ), typesResult(Σʹ, v, Aʹ), subtypes(E, Aʹ, A)];
      },
      proof() {
        const after = reduce(trial.language, run, typing, store, stack);
        return [
          after.store.conclusion.args[0],
          [after.extension, after.store, after.result, after.widening],
        ];
      },
      otherwise: () => trial.witness(typesStore(extensionPattern(Σ, σʹ, v, A), σʹ)).args[0],
    });
    trial.steps += postorder(run).length;
  },
});

/** `Σ' ⊨ v : A'`, `A' <: A`, `Σ' ⊨ σ'` and `Σ' ≥ Σ`. */
export interface Preserved {
  readonly result: ResultTyping;
  readonly widening: Subtyping;
  readonly store: StoreTyping;
  readonly extension: Extension;
}

/** By induction on the reduction. `typing` and `stack` use its names for the variables of its stack. */
const reduce = induction(
  (
    language: Imps,
    run: Reduction,
    typing: AnyTyping,
    store: StoreTyping,
    stack: StackTyping,
  ): Preserved => {
    const rules = by(language);
    const typer = impsTyper(language);
    const [[, , a, v, σʹ], [Σ, , E]] = [run.conclusion.args, stack.conclusion.args];
    const { last, widening } = inverted(typer, E, typing);
    const storeTypeOf = (it: Pick<Preserved, "store">): StoreType => it.store.conclusion.args[0];
    const typeOf = ({ result }: Preserved): Type => result.conclusion.args[2];

    /** `v` has type `Aʹ` in `typed`, and `narrower` leads from there to the type of `last`. */
    const concluding = (typed: StoreTyping, Aʹ: Type, narrower?: Subtyping): Preserved => {
      const [Σʹ] = typed.conclusion.args;
      return {
        result: rules["Res-Obj"](typesResult(Σʹ, v, Aʹ)),
        widening: narrower ? transitively(typer, E, narrower, widening) : widening,
        store: typed,
        extension: rules["Store-Ext"](extension(Σʹ, Σ)),
      };
    };
    /** Runs a body in `outer` and one more variable, whose result `first` has typed. */
    const andThen = (
      first: Preserved,
      outer: StackTyping,
      rest: Reduction,
      body: AnyTyping,
    ): Preserved => {
      const [, S, b] = rest.conclusion.args;
      const names = keysOf(S);
      const older = extendStack(language, outer, storeTypeOf(first), names.slice(0, -1));
      const inner = pushed(language, older, names[names.length - 1], first.result);
      const second = reduce(
        language,
        rest,
        weakenBounds(typer, body, inner.conclusion.args[2], b),
        first.store,
        inner,
      );
      return concluding(second.store, typeOf(second), second.widening);
    };

    switch (run.rule) {
      case "Red-Var":
        if (a.tag !== "name") break;
        return concluding(store, resultOf(stack, a).conclusion.args[2]);
      case "Red-Obj": {
        const object = invert(last, "Val-Obj");
        const closures = closureTypings(store);
        for (const [l, ι] of pairsOf(v)) {
          closures.set(ι.value, { stack, body: methodTyping(object, l) });
        }
        return concluding(
          storeTyping(language, withObject(Σ, v, typeIn(object)), σʹ, closures),
          typeIn(object),
        );
      }
      case "Red-Sel": {
        if (a.tag !== "select") break;
        const host = reduce(
          language,
          run.premises[0],
          invert(last, "Val-Sel").premises[0],
          store,
          stack,
        );
        const closure = closureTypings(host.store).at(
          at(host.result.conclusion.args[1], a.args[1]),
        );
        return andThen(host, closure.stack, run.premises[1], closure.body);
      }
      case "Red-Upd": {
        if (a.tag !== "update") break;
        const [hostTyping, bodyTyping] = invert(last, "Val-Upd").premises;
        const host = reduce(language, run.premises[0], hostTyping, store, stack);
        // The method was typed for a supertype of the self that it will in fact have.
        const [x, b] = opened(...a.args[2].args, keysOf(E));
        const body = weakenBounds(typer, bodyTyping, environments.with(E, x, typeOf(host)), b);
        const closures = closureTypings(host.store).set(at(v, a.args[1]).value, { stack, body });
        return concluding(
          storeTyping(language, storeTypeOf(host), σʹ, closures),
          typeOf(host),
          host.widening,
        );
      }
      case "Red-Clone": {
        const host = reduce(
          language,
          run.premises[0],
          invert(last, "Val-Clone").premises[0],
          store,
          stack,
        );
        const [, original] = host.result.conclusion.args;
        const closures = closureTypings(host.store);
        for (const [l, ι] of pairsOf(v)) closures.set(ι.value, closures.at(at(original, l)));
        return concluding(
          storeTyping(language, withClone(storeTypeOf(host), original, v), σʹ, closures),
          typeOf(host),
          host.widening,
        );
      }
      case "Red-Let": {
        const [bound, body] = invert(last, "Val-Let").premises;
        return andThen(
          reduce(language, run.premises[0], bound, store, stack),
          stack,
          run.premises[1],
          body,
        );
      }
    }
    return impossible(run);
  },
);
