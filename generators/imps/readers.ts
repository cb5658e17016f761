/** Inputs from what a user gives to `vdash explain`. Whatever is not written is inferred. */
import {
  type Sort,
  type Term,
  apply,
  freeIn,
  freeNames,
  freshName,
  hole,
  inhabits,
} from "../../src/kernel/index.js";
import * as nds from "../../src/languages/imps-nds/index.js";
import * as natural from "../../src/languages/imps/index.js";
import { at, hasKey, keysOf, pairsOf } from "../../src/languages/shared/maps.js";
import type { Finder, Reader } from "../../src/testing/index.js";
import type { RunInOne, TypingInOne } from "./adequacy.js";
import type { CoinductiveRun, InductiveRun } from "./deduction.js";
import type { TypedProgram, TypedRun } from "./natural.js";
import { every, measured } from "./searching.js";
import { VARIABLES } from "./terms.js";

const { imps, sorts, stacks, stores, environments } = natural;
const { impsNds } = nds;

/** A program in a state. Its type may be a `?`. */
interface Program {
  readonly σ: natural.Store;
  readonly S: natural.Stack;
  readonly s: nds.Store;
  readonly a: natural.Expr;
  readonly A: natural.Type;
  /** The outputs of its run, as far as they were written. */
  readonly outputs: readonly Term[];
}

function closedProgram(a: natural.Expr, A: Term = hole(sorts.A)): Program {
  const type = inhabits(A, sorts.A) ? A : hole(sorts.A);
  return { σ: stores.empty, S: stacks.empty, s: nds.stores.empty, a, A: type, outputs: [] };
}

/** A term, a typing with no context, or an evaluation, in either presentation. */
function programIn(subject: Term): Program | undefined {
  if (inhabits(subject, sorts.a)) return closedProgram(subject);
  if (subject.kind !== "node") return undefined;
  const [first, second, third] = subject.args;
  if (subject.operator === natural.types || subject.operator === nds.type) {
    return first.size === 1 && inhabits(second, sorts.a) ? closedProgram(second, third) : undefined;
  }
  const isRun = subject.operator === natural.reduces || subject.operator === nds.evaluates;
  if (!isRun || !inhabits(third, sorts.a)) return undefined;
  if (inhabits(first, sorts.σ) && inhabits(second, sorts.S)) {
    return {
      ...closedProgram(third),
      σ: first,
      S: second,
      s: nds.storeOf(first),
      outputs: subject.args.slice(3),
    };
  }
  if (!inhabits(first, nds.sorts.Γ) || !inhabits(second, nds.sorts.s)) return undefined;
  const S = stacks.of(first.args.flatMap((h) => (h.tag === "has value" ? [h.args] : [])));
  const σ = stores.of(
    pairsOf(second).map(
      ([
        ι,
        {
          args: [x, c],
        },
      ]) => {
        const { bindings, body } = nds.unwrapped(c, [x]);
        return [ι, natural.closure(stacks.of(bindings), natural.method(x, body))];
      },
    ),
  );
  return { ...closedProgram(third), σ, S, s: second, outputs: subject.args.slice(3) };
}

function written<T extends Term>(sort: Sort<T>, { outputs }: Program, index: number): T {
  return outputs.find((it) => inhabits(it, sort)) ?? hole(sort, index);
}

function reductionOf(program: Program): natural.Reduces {
  const { σ, S, a } = program;
  return natural.reduces(σ, S, a, written(sorts.v, program, 0), written(sorts.σ, program, 1));
}

function evaluationOf(Γ: nds.Context, program: Program): nds.Eval {
  return nds.evaluates(
    Γ,
    program.s,
    program.a,
    written(nds.sorts.s, program, 0),
    written(sorts.v, program, 1),
  );
}

/** There are no principal types, so the term has its say too: as a method, in a location of its own. */
function typedState(
  { σ, S, a }: Program,
  { find, attempt }: Finder,
): [natural.StoreTyping, natural.StackTyping] {
  const [spare] = natural.leastUnused(
    natural.locationsIn(natural.reduces(σ, S, a, natural.results.empty, σ)),
    1,
  );
  const asMethod = natural.closure(S, natural.method(freshName(VARIABLES[0], freeNames(a)), a));
  const joint = attempt(imps, natural.typesStore(hole(sorts.Σ), stores.with(σ, spare, asMethod)))
    ?.conclusion.args[0];
  const Σ = joint ?? find(imps, natural.typesStore(hole(sorts.Σ), σ)).conclusion.args[0];
  const fitting = natural.storeTypes.of(keysOf(σ).map((ι) => [ι, at(Σ, ι)]));
  return [
    find(imps, natural.typesStore(fitting, σ)),
    find(imps, natural.typesStack(fitting, S, hole(sorts.E))),
  ];
}

function reader<I>(
  takes: string,
  read: (program: Program, finder: Finder, subject: Term) => I | undefined,
): Reader<I> {
  return {
    takes,
    read(subject, finder) {
      const program = programIn(subject);
      return program && read(program, finder, subject);
    },
  };
}

const IN_IMPS = "a closed term, `⊢ a : A` or `σ • S ⊢ a ⇝ ? • ?`";
const IN_NDS = "a closed term, `⊢ type(a, A)` or `Γ ⊢ eval(s, a, ?, ?)`";

function typedProgram(program: Program, finder: Finder): TypedProgram {
  const { σ, a, A } = program;
  const [store, stack] = typedState(program, finder);
  const typing = finder.find(imps, natural.types(stack.conclusion.args[2], a, A));
  return { ...measured(a, σ), given: [typing, store, stack] };
}

export const typedProgramOf: Reader<TypedProgram> = reader(IN_IMPS, typedProgram);

export const typedRunOf: Reader<TypedRun> = reader(IN_IMPS, (program, finder) => {
  const typed = typedProgram(program, finder);
  return { ...typed, given: [...typed.given, finder.find(imps, reductionOf(program))] };
});

function ndsRun(
  program: Program,
  finder: Finder,
): Pick<InductiveRun, "typing" | "run"> & { Γ: nds.Context; stack: natural.StackTyping } {
  const { S, a, A } = program;
  const [, stack] = typedState(program, finder);
  const Γ = nds.contextOf(S, stack.conclusion.args[2]);
  return {
    Γ,
    stack,
    typing: finder.find(impsNds, nds.type(Γ, a, A)),
    run: finder.find(impsNds, evaluationOf(Γ, program)),
  };
}

export const inductiveRunOf: Reader<InductiveRun> = reader(IN_NDS, (program, finder) => {
  const { Γ, stack, typing, run } = ndsRun(program, finder);
  const [Σ, S, E] = stack.conclusion.args;
  const store = finder.find(impsNds, nds.comp(Γ, Σ, program.s));
  const coherence = new Map(
    pairsOf(S).map(([x, w]) => [x, finder.find(impsNds, nds.res(Γ, Σ, w, at(E, x)))]),
  );
  return {
    ...measured(program.a),
    typing,
    run,
    store,
    coherence,
    given: [typing, run, store, ...coherence.values()],
  };
});

export const coinductiveRunOf: Reader<CoinductiveRun> = reader(
  `${IN_NDS}, with no update in it`,
  (program, finder) => {
    const { s, a } = program;
    if (![s, a].every((it) => apply(impsNds, nds.hasNoUpdate, [it]))) return undefined;
    const { Γ, stack, typing, run } = ndsRun(program, finder);
    const [, S, E] = stack.conclusion.args;
    const coherence = new Map(
      pairsOf(S).map(([x, w]) => [x, finder.find(impsNds, nds.cores(Γ, s, w, at(E, x)))]),
    );
    return { ...measured(a), typing, run, coherence, given: [typing, run, ...coherence.values()] };
  },
);

export const runInOneOf: Reader<RunInOne> = reader(
  "a closed term, `σ • S ⊢ a ⇝ ? • ?` or `Γ ⊢ eval(s, a, ?, ?)`, with no unbound variable and no missing location",
  (program, { find, attempt }, subject) => {
    const { σ, S, s, a } = program;
    const wraps = every(nds.correspondence(s, σ).map((goal) => attempt(impsNds, goal)));
    const isBound = freeIn(sorts.x, a).every((x) => hasKey(S, x));
    if (!wraps || !isBound || ![σ, S].flatMap(natural.locationsIn).every((ι) => hasKey(σ, ι))) {
      return undefined;
    }
    const isNds = subject.kind === "node" && subject.operator === nds.evaluates;
    const run = isNds
      ? find(impsNds, evaluationOf(nds.contextOf(S), program))
      : find(imps, reductionOf(program));
    return { ...measured(a), σ, s, S, run, given: [run, ...wraps] };
  },
);

export const typingInOneOf: Reader<TypingInOne> = {
  takes: "`E ⊢ a : A` or `Γ ⊢ type(a, A)`",
  read(subject, { find }) {
    if (
      subject.kind !== "node" ||
      (subject.operator !== natural.types && subject.operator !== nds.type)
    ) {
      return undefined;
    }
    const [context, a, given] = subject.args;
    if (!inhabits(a, sorts.a)) return undefined;
    const { A } = closedProgram(a, given);
    if (inhabits(context, sorts.E)) {
      return {
        ...measured(a),
        E: context,
        Γ: nds.contextOf(undefined, context),
        given: [find(imps, natural.types(context, a, A))],
      };
    }
    if (!inhabits(context, nds.sorts.Γ)) return undefined;
    const E = environments.of(context.args.flatMap((h) => (h.tag === "has type" ? [h.args] : [])));
    return { ...measured(a), E, Γ: context, given: [find(impsNds, nds.type(context, a, A))] };
  },
};
