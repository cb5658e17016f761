/** Small mistakes in a term, such as a student makes. They keep it in its sort. */
import {
  inhabits,
  integer,
  leaves,
  mapArgs,
  name,
  node,
  relationOf,
  subterms,
} from "../../src/kernel/index.js";
import { pick, randomTerm } from "../../src/search/index.js";
import { canBeWritten } from "./exceptions.js";
import { nameless, spelling } from "./reference.js";

const TRIES = 20;

/** A member of `sort` that differs from `term` in one part. It may borrow from the terms `nearby`. */
export function slip(dice, term, sort, nearby) {
  const borrowed = nearby.flatMap(subterms);
  for (let tries = 0; tries < TRIES; tries++) {
    const { part, partSort, put } = pick(dice, placesIn(term, sort));
    const slipped = put(inPlaceOf(dice, part, partSort, borrowed));
    const isTerm = inhabits(slipped, sort) && canBeWritten(slipped);
    if (isTerm && nameless(slipped) !== nameless(term)) return slipped;
  }
  return undefined;
}

/** `judgment` with a slip in its argument `place`. */
export function slipAt(dice, system, judgment, place, nearby) {
  const { sorts } = relationOf(system, judgment);
  const arg = slip(dice, judgment.args[place], sorts[place], nearby);
  return arg && node(judgment.operator, judgment.args.with(place, arg));
}

export function slipIn(dice, system, judgment, nearby) {
  return slipAt(dice, system, judgment, dice.nextInt(0, judgment.args.length - 1), nearby);
}

/**
 * A function that makes one slip wherever it can: it puts a part of `terms` for every occurrence of
 * another, with no care for binders. This is how a name comes to be captured, or not to be fresh.
 */
export function confusion(dice, terms) {
  const parts = terms.flatMap(subterms);
  const names = parts.filter((it) => it.kind === "name");
  const from = pick(dice, names.length > 0 && dice.nextInt(0, 2) > 0 ? names : parts);
  const alike = parts.filter((it) => it.kind === from.kind && it.space === from.space);
  const [old, to] = [spelling(from), pick(dice, alike)];
  const confuse = (term) => {
    if (term.hash === from.hash && spelling(term) === old) return to;
    return term.kind === "node" ? mapArgs(term, confuse) : term;
  };
  return confuse;
}

/** Each part of `term`, with its sort and the means to put something else there. */
function placesIn(term, sort, put = (it) => it) {
  const here = { part: term, partSort: sort, put };
  if (term.kind !== "node") return [here];
  const form = leaves(sort).find(
    (it) =>
      it.operator === term.operator &&
      term.args.every((arg, i) => inhabits(arg, it.item ?? it.sorts[i])),
  );
  const within = term.args.flatMap((arg, i) =>
    placesIn(arg, form.item ?? form.sorts[i], (it) =>
      put(node(term.operator, term.args.with(i, it))),
    ),
  );
  return [here, ...within];
}

function inPlaceOf(dice, part, sort, borrowed) {
  const anyOf = (wanted) => {
    const fitting = dice.nextInt(0, 2) > 0 ? borrowed.filter((it) => inhabits(it, wanted)) : [];
    if (fitting.length > 0) return pick(dice, fitting);
    return randomTerm(wanted, dice.nextInt(1, 4), [], { dice, closed: [] });
  };
  const ways = [() => anyOf(sort)];
  if (part.kind === "int") {
    ways.push(() => integer(pick(dice, [part.value + 1n, part.value - 1n, -part.value, 0n])));
  } else if (part.kind === "name") {
    ways.push(() => name(part.space, pick(dice, part.space.samples)));
  } else {
    const { operator, args } = part;
    const list = leaves(sort).find((it) => it.kind === "collection" && it.operator === operator);
    const anyIndex = () => dice.nextInt(0, Math.max(0, args.length - 1));
    if (args.length > 1) ways.push(() => node(operator, swapped(args, anyIndex(), anyIndex())));
    if (list) {
      ways.push(() => node(operator, args.toSpliced(anyIndex(), 1)));
      ways.push(() => node(operator, args.toSpliced(anyIndex(), 0, anyOf(list.item))));
    }
  }
  return pick(dice, ways)();
}

export function swapped(items, i, j) {
  return items.with(i, items[j]).with(j, items[i]);
}
