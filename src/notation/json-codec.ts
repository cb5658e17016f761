/** The JSON format of derivations: a flat table of nodes, so that no depth is too great. */
import * as E from "fp-ts/lib/Either.js";
import * as t from "io-ts";
import { readingLimits } from "./limits.js";

export const FORMAT = "vdash-derivation";
export const VERSION = 1;

/** Like `t.type`, but a key that it does not know is an error: it is likely a misspelt one. */
function closedType<P extends t.Props>(props: P, name: string): t.Type<t.TypeOfProps<P>> {
  const open = t.type(props, name);
  const unknownKey = `no such field: expected ${Object.keys(props).join(", ")}`;
  const validate: t.Validate<unknown, t.TypeOfProps<P>> = (input, context) => {
    const result = open.validate(input, context);
    const strays = Object.entries(t.UnknownRecord.is(input) ? input : {})
      .filter(([key]) => !Object.hasOwn(props, key))
      .map(([key, value]) => ({
        value,
        context: t.appendContext(context, key, t.unknown, value),
        message: unknownKey,
      }));
    if (strays.length === 0) return result;
    return t.failures([...strays, ...(E.isLeft(result) ? result.left : [])]);
  };
  return new t.Type(name, open.is, validate, t.identity);
}

function described<A>(name: string, is: t.Is<A>): t.Type<A> {
  const validate: t.Validate<unknown, A> = (input, context) =>
    is(input) ? t.success(input) : t.failure(input, context);
  return new t.Type(name, is, validate, t.identity);
}

const MOST_FAULTY_ITEMS = 20;

/** Like `t.array`, but it stops after a few faulty items: there may be millions. */
function listOf<A>(item: t.Type<A>, name: string): t.Type<A[]> {
  const { is } = t.array(item);
  const validate: t.Validate<unknown, A[]> = (input, context) => {
    if (!t.UnknownArray.is(input)) return t.failure(input, context);
    const faults: t.Errors[] = [];
    for (let i = 0; i < input.length && faults.length < MOST_FAULTY_ITEMS; i++) {
      const result = item.validate(input[i], t.appendContext(context, String(i), item, input[i]));
      if (E.isLeft(result)) faults.push(result.left);
    }
    return faults.length === 0 && is(input) ? t.success(input) : t.failures(faults.flat());
  };
  return new t.Type(name, is, validate, t.identity);
}

const Text = described("a string", t.string.is);
const Name = described(
  "a string",
  (input): input is string => t.string.is(input) && input.length <= readingLimits.nameLength,
);
const OptionalText = described(
  "a string",
  (input): input is string | undefined => input === undefined || t.string.is(input),
);
const Index = described(
  "the index of a node",
  (input): input is number => t.number.is(input) && Number.isInteger(input) && input >= 0,
);
const Indices = listOf(Index, "a list of node indices");

/** What every version has, and what decides how the rest is read. */
export const Envelope = t.type(
  { format: t.literal(FORMAT), version: described("a version number", t.number.is) },
  "an object",
);

const JsonNode = closedType({ judgment: Text, rule: Name, premises: Indices }, "a node");

export const JsonDerivation = closedType(
  {
    format: t.literal(FORMAT),
    version: t.literal(VERSION),
    language: Name,
    preamble: OptionalText,
    nodes: listOf(JsonNode, "a list of nodes"),
    roots: Indices,
  },
  "an object",
);

export type JsonDerivation = t.TypeOf<typeof JsonDerivation>;
export type JsonNode = t.TypeOf<typeof JsonNode>;
