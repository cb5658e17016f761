/** The conditions W1 to W5: no aliasing, no backpatching, and annotations that hide nothing. */
import {
  type Judgment,
  type Name,
  type Node,
  boundIn,
  freeNames,
  inhabits,
  predicate,
} from "../../kernel/index.js";
import type { Show } from "../../notation/index.js";
import { namesIn, repeated } from "../shared/declarations.js";
import { hasKey, keysOf, pairsOf } from "../shared/maps.js";
import {
  type Annotation,
  type Command,
  type Expr,
  type PhraseGrammar,
  type Sequence,
  type State,
  grammar,
  sorts,
  state,
} from "./syntax.js";

export type Fault = (show: Show) => string;

/** What a phrase asks of its free names, whatever its surroundings. */
interface Demands {
  readonly fault?: Fault;
  readonly mutable: ReadonlyMap<Name, Fault>;
  readonly constant: ReadonlyMap<Name, Fault>;
}

const NONE: Demands = { mutable: new Map(), constant: new Map() };
const known = new WeakMap<Node, Demands>();

function demandsOf(phrase: Sequence | Command | Expr): Demands {
  if (phrase.kind !== "node") return NONE;
  let demands = known.get(phrase);
  if (demands === undefined) known.set(phrase, (demands = collect(phrase)));
  return demands;
}

function collect(phrase: Extract<Sequence | Command | Expr, Node>): Demands {
  switch (phrase.tag) {
    case "end":
    case "star":
      return NONE;
    case "loop tuple":
    case "then":
      return all(...phrase.args.map(demandsOf));
    case "cst":
    case "var": {
      const [y, e, rest] = phrase.args;
      return all(demandsOf(e), declared([y], phrase.tag === "var", demandsOf(rest)));
    }
    case "inc":
    case "dec":
      return written(phrase.args, `the target of \`${phrase.tag}\``);
    case "assign":
      return all(
        written(phrase.args[0].args, "a target of an assignment"),
        demandsOf(phrase.args[1]),
      );
    case "call": {
      const [p, ins, outs] = phrase.args;
      return all(
        demandsOf(p),
        ...ins.args.map(demandsOf),
        written(outs.args, "an output of a call"),
      );
    }
    case "block":
      return all(demandsOf(phrase.args[0]), annotated(phrase.args[1], freeNames(phrase.args[0])));
    case "label":
      return declared([phrase.args[0]], false, demandsOf(phrase.args[1]));
    case "jump": {
      const [k, es, A] = phrase.args;
      return all(demandsOf(k), ...es.args.map(demandsOf), written(A.args, "in an annotation"));
    }
    case "hinted":
      return demandsOf(phrase.args[1]);
    case "for": {
      const [y, e, body, A] = phrase.args;
      return all(
        demandsOf(e),
        declared([y], false, demandsOf(body)),
        annotated(
          A,
          freeNames(body).filter((z) => z !== y),
        ),
      );
    }
    case "proc": {
      const [ins, outs] = phrase.args[0].args;
      const [body, A] = phrase.args[1].args;
      const twice = repeated(boundIn(phrase, 1));
      if (twice) {
        return { ...NONE, fault: (show) => `${show(twice)} is a parameter of one procedure twice` };
      }
      if (A.args.length !== outs.args.length || A.args.some((z, i) => z !== outs.args[i])) {
        return {
          ...NONE,
          fault: (show) =>
            `a procedure is annotated ${show(A)}, and that can only repeat its outputs`,
        };
      }
      const inner = declared(ins.args, false, declared(outs.args, true, demandsOf(body)));
      const why =
        (y: Name): Fault =>
        (show) =>
          `a procedure uses the mutable ${show(y)}, which is none of its outputs (no backpatching)`;
      return all(constants(freeNames(phrase), why), inner);
    }
  }
}

function written(targets: readonly Name[], role: string): Demands {
  const twice = repeated(targets);
  const why =
    (y: Name): Fault =>
    (show) =>
      `${show(y)} is ${role}, but no mutable variable in scope`;
  return {
    fault: twice && ((show) => `${show(twice)} is ${role} twice (no aliasing)`),
    mutable: new Map(targets.map((y) => [y, why(y)])),
    constant: NONE.constant,
  };
}

function annotated(A: Annotation, used: readonly Name[]): Demands {
  const why =
    (y: Name): Fault =>
    (show) =>
      `a block uses the mutable ${show(y)}, which its annotation ${show(A)} lacks`;
  return all(
    written(A.args, "in an annotation"),
    constants(
      used.filter((y) => !A.args.includes(y)),
      why,
    ),
  );
}

function constants(ys: readonly Name[], why: (y: Name) => Fault): Demands {
  return { ...NONE, constant: new Map(ys.map((y) => [y, why(y)])) };
}

function declared(
  ys: readonly Name[],
  areMutable: boolean,
  { fault, mutable, constant }: Demands,
): Demands {
  const broken = ys.flatMap((y) => (areMutable ? constant : mutable).get(y) ?? []);
  const rest = (map: Demands["mutable"]): Demands["mutable"] =>
    new Map([...map].filter(([y]) => !ys.includes(y)));
  return { fault: fault ?? broken.at(0), mutable: rest(mutable), constant: rest(constant) };
}

/** Where two parts ask the same of a name, the earlier gives the words. */
function all(...parts: Demands[]): Demands {
  const asking = parts.filter((part) => part !== NONE);
  if (asking.length <= 1) return asking.at(0) ?? NONE;
  return {
    fault: asking.find((part) => part.fault)?.fault,
    mutable: new Map(asking.toReversed().flatMap((part) => [...part.mutable])),
    constant: new Map(asking.toReversed().flatMap((part) => [...part.constant])),
  };
}

export function faultIn(
  phrase: Sequence | Command | Expr,
  mutableNames: readonly Name[],
): Fault | undefined {
  const { fault, mutable, constant } = demandsOf(phrase);
  if (fault !== undefined) return fault;
  for (const [y, why] of constant) if (mutableNames.includes(y)) return why;
  for (const [y, why] of mutable) if (!mutableNames.includes(y)) return why;
  return undefined;
}

export function twiceIn(ys: readonly Name[], what: string): Fault | undefined {
  const y = repeated(ys);
  return y && ((show) => `${show(y)} is in ${what} twice`);
}

export function faultInState({ args: [s, μ] }: State): Fault | undefined {
  for (const [y, w] of pairsOf(μ)) {
    if (freeNames(w).length > 0) return (show) => `the store gives ${show(y)} no closed value`;
    const fault = faultIn(w, []);
    if (fault !== undefined) return fault;
  }
  const unknown = freeNames(s).find((y) => !hasKey(μ, y));
  if (unknown !== undefined) return (show) => `${show(unknown)} is not in the store`;
  return twiceIn(keysOf(μ), "the store") ?? faultIn(s, keysOf(μ));
}

/** It looks at the inputs, so a step to an ill-formed state would show as one. */
export function faultInJudgment(
  { tag, args }: Judgment,
  { a, e, c, s, stores }: PhraseGrammar = grammar,
): Fault | undefined {
  const [first, second, third] = args;
  if (inhabits(first, a)) return faultInState(first);
  if (inhabits(first, e)) return faultIn(first, []);
  if (inhabits(first, sorts.X) && inhabits(second, s)) {
    const twice = twiceIn(first.args, "the list of `⋆`");
    if (twice !== undefined || !inhabits(third, stores.sort)) {
      return twice ?? faultIn(second, first.args);
    }
    const unknown = first.args.find((y) => !hasKey(third, y));
    return unknown
      ? (show) => `${show(unknown)} is not in the store`
      : faultInState(state(second, third));
  }
  const [Γ, Ω] = first.kind === "node" ? first.args.map(namesIn) : [[], []];
  const phrase = [second].find((it) => inhabits(it, e) || inhabits(it, c) || inhabits(it, s));
  const outputs = tag === "expression" ? [] : namesIn(third);
  return (
    twiceIn([...Γ, ...Ω], "the context") ??
    twiceIn(outputs, "the context after `▷`") ??
    (phrase && faultIn(phrase, Ω))
  );
}

export const wellFormed = predicate<[Judgment]>({
  tag: "well formed",
  holds: ([judgment]) => faultInJudgment(judgment) === undefined,
});
