/** Inputs for the theorems of FD. */
import type fc from "fast-check";
import {
  type AnyDerivation,
  type Name,
  type Term,
  freeNames,
  hole,
  inhabits,
  name,
  postorder,
} from "../../src/kernel/index.js";
import { ackermann } from "../../src/languages/fd/examples.js";
import * as F from "../../src/languages/fd/index.js";
import {
  type AnyInput,
  BuiltInputs,
  type Choices,
  type Chosen,
  type Reader,
} from "../../src/testing/index.js";
import { NAMES } from "../loop/programs.js";
import { guided, inTurn, typingOf } from "./guided.js";
import { EQUATIONS, indexNamed, numeralFor } from "./indices.js";
import { type Scope, numbersIn, term } from "./terms.js";
import { randomIndex, randomType } from "./types.js";

/** FD, under the equations that random terms use. */
export const language = F.under(EQUATIONS, F.fd);

/** A term that outgrows its size by far is drawn again. */
const LARGEST = 45;

export interface TypedTerm extends AnyInput {
  readonly given: readonly [F.Typing];
}

/** A term does not show its proofs of equations, so one that is no value is shown beside it. */
function about(typing: F.Typing): TypedTerm {
  const proof = postorder(typing)
    .flatMap((it) => (it.rule === "T-Subst" ? it.premises[1].conclusion.args[1] : []))
    .find((it) => !F.isValue(it));
  const chosen: Chosen = proof ? { "a proof in T-Subst": proof } : {};
  return { chosen, programs: [typing.conclusion.args[1]], given: [typing] };
}

function typed(c: Choices, system: F.Fd, scope: Scope, τ: F.Type): TypedTerm | undefined {
  const t = term(c.at("term", "term"), scope, τ, scope.hasControl ? c.hint(9, 18) : c.hint(14, 26));
  if (F.withoutHints(t).size > LARGEST) return undefined;
  const typing = guided(system, F.types(F.contexts.of([...scope.variables]), t, τ));
  return typing && about(typing);
}

const CLOSED: Scope = { variables: new Map(), taken: [], hasControl: true };

function closed(type: (c: Choices) => F.Type): (system: F.Fd) => BuiltInputs<TypedTerm> {
  return (system) => new BuiltInputs((c) => typed(c, system, CLOSED, type(c.at("type", "type"))));
}

export const closedNumbers = closed((c) => F.nat(randomIndex(c, [])));
export const closedData = closed((c) => randomType(c, numbersIn(CLOSED), 1, true));
export const closedTerms = closed((c) => randomType(c, numbersIn(CLOSED), 1));

const [n, m] = ["n", "m"].map(indexNamed);

/** Some of: two numbers, the assumption that they are equal, a function, a continuation, an atom. */
function openScope(c: Choices, hasControl: boolean): Scope {
  const [x, y, z, f, g, i] = NAMES;
  const numbers = { taken: [n, m], known: [n, m] };
  const others: [Name, F.Type][] = [
    [z, F.equation(n, m)],
    [f, randomType(c.at("type of f", "type"), numbers, 1)],
  ];
  if (hasControl) others.push([g, F.not(F.nat(n))], [i, name(F.atoms, "A")]);
  const kept = others.filter(([it]) => c.chance(it.text, 45));
  return { ...numbers, hasControl, variables: new Map([[x, F.nat(n)], [y, F.nat(m)], ...kept]) };
}

function anyTerms(hasControl: boolean): (system: F.Fd) => BuiltInputs<TypedTerm> {
  return (system) =>
    new BuiltInputs((c) => {
      const isOpen = c.chance("open", 60);
      const scope = isOpen ? openScope(c.at("context"), hasControl) : { ...CLOSED, hasControl };
      return typed(c, system, scope, randomType(c.at("type", "type"), numbersIn(scope), 1));
    });
}

export const typedTerms = anyTerms(true);
export const termsWithoutControl = anyTerms(false);

// Ackermann's function

/** `m`, `n` and `a(m, n)`. */
export const ACKERMANN_CALLS = [
  [0, 2, 3],
  [1, 1, 3],
  [2, 2, 6],
  [3, 0, 2],
  [3, 2, 14],
] as const;

export interface Call extends AnyInput {
  readonly given: readonly [AnyDerivation];
  readonly call: (typeof ACKERMANN_CALLS)[number];
}

/** Each call in turn, with the typing that the unchanged rules give the function. */
export function callsOf(typing: AnyDerivation | undefined): fc.Arbitrary<Call | undefined> {
  return inTurn(ACKERMANN_CALLS, (call) => {
    if (typing === undefined) return undefined;
    const programs = [typing.conclusion.args[1], ...call.slice(0, 2).map(numeralFor)];
    return { chosen: {}, programs, given: [typing], call };
  });
}

export const ackermannCalls = (): fc.Arbitrary<Call | undefined> =>
  callsOf(typingOf(F.fd, ackermann));

// For `vdash explain`

const isTyping = (subject: Term): subject is F.Types =>
  subject.kind === "node" && subject.operator === F.types;

export const typedTermOf: Reader<TypedTerm> = {
  takes: "`Γ ⊢ t : τ` with the hints that it needs",
  read(subject, { find }) {
    const query = inhabits(subject, F.sorts.t)
      ? F.types(F.contexts.empty, subject, hole(F.sorts.τ))
      : subject;
    return isTyping(query) ? about(find(F.fd, query)) : undefined;
  },
};

/** `reader`, for the inputs whose typings meet a further hypothesis. */
export function only<I extends AnyInput>(
  reader: Reader<I>,
  words: string,
  isMet: (typing: AnyDerivation) => boolean,
): Reader<I> {
  return {
    takes: `${reader.takes}, ${words}`,
    read(subject, finder) {
      const input = reader.read(subject, finder);
      return input?.given.every(isMet) ? input : undefined;
    },
  };
}

export const closedTermOf = only(
  typedTermOf,
  "where `Γ` is empty and `τ` has no free index",
  ({ conclusion }) =>
    freeNames(conclusion).every((it) => it.space === F.atoms || it.space === F.sorts.f),
);
