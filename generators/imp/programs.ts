/** Random programs of IMP with their stores. Random tests seldom end a loop, so most loops count. */
import {
  type Name,
  integer,
  name,
  production,
  terms,
  distinct,
  freeNames,
  inhabits,
} from "../../src/kernel/index.js";
import * as imp from "../../src/languages/imp/index.js";
import type { Command, Expr, Pair } from "../../src/languages/imp/index.js";
import { type Dice, pick, shuffle, split, everyTerm } from "../../src/search/index.js";
import { Terms, drawSize } from "../../src/testing/index.js";

const { assign, binary, ifThen, not, rnu, sequence, skip, whileDo } = imp;

export interface Shape {
  /** The most nodes to aim for. */
  readonly size: number;
  readonly hasRnu?: boolean;
  /** The whole program is a loop. */
  readonly isLoop?: boolean;
}

const VARIABLES = imp.x.samples.map((text) => name(imp.x, text));
const COMPARISONS = [imp.eq, imp.ne, imp.le, imp.lt, imp.ge, imp.gt];
/** The nodes that a loop takes to count its turns. */
const COUNTING = 9;
const LARGEST_ASSIGNMENT = 9;

class Writer {
  private lastTarget: Name | undefined;

  constructor(
    private readonly dice: Dice,
    private readonly shape: Shape,
    private readonly start: ReadonlyMap<Name, number>,
  ) {}

  /** `counters` are those of the loops around, which are mostly left alone. */
  command(size: number, counters: readonly Name[]): Command {
    if (size <= 1 && this.oneIn(3)) return skip;
    if (size <= 5 || (size <= LARGEST_ASSIGNMENT && this.oneIn(2))) {
      return assign(this.target(counters), this.arithmetic(size - 2, counters));
    }
    const mayLoop = counters.length < 2 && size > COUNTING;
    const wantsLoop = counters.length === 0 ? !this.oneIn(3) : this.oneIn(4);
    if (mayLoop && wantsLoop) return this.loop(size, counters);
    if (this.oneIn(3)) {
      const [test, ...branches] = split(this.dice, size - 1, 3);
      const [c1, c2] = branches.map((it) => this.command(it, counters));
      return ifThen(this.test(test, counters), c1, c2);
    }
    const [first, second] = split(this.dice, size - 1, 2);
    return sequence(this.command(first, counters), this.command(second, counters));
  }

  loop(size: number, counters: readonly Name[]): Command {
    const x = this.target(counters);
    const inner = [...counters, x];
    if (this.oneIn(8)) return whileDo(this.test(4, inner), this.command(size - 5, counters));

    const [turns, goesUp] = [pick(this.dice, [0, 1, 2, 2, 2, 2, 2, 3, 3]), this.oneIn(2)];
    const [strictly, loosely] = goesUp ? [imp.lt, imp.le] : [imp.gt, imp.ge];
    const comparison = pick(this.dice, [strictly, strictly, loosely, imp.ne]);
    const distance = comparison === loosely ? turns - 1 : turns;
    const bound = numeral((this.start.get(x) ?? 0) + (goesUp ? distance : -distance));
    const counts = binary(x, comparison, bound);
    const count = assign(x, binary(x, goesUp ? imp.add : imp.sub, numeral(1)));
    const test = this.oneIn(6) ? binary(counts, imp.and, this.test(3, inner)) : counts;
    if (size <= COUNTING + 1) return whileDo(test, count);
    const [c1, c2] = shuffle(this.dice, [count, this.command(size - COUNTING - 1, inner)]);
    return whileDo(test, sequence(c1, c2));
  }

  private arithmetic(size: number, counters: readonly Name[]): Expr {
    if (size >= 2 && this.shape.hasRnu && this.oneIn(size === 2 ? 1 : 4)) {
      return rnu(this.target(counters), this.arithmetic(size - 2, counters));
    }
    if (size <= 1) return this.oneIn(3) ? numeral(this.dice.nextInt(-2, 5)) : this.source();
    const op = pick(this.dice, [imp.add, imp.sub, imp.mul]);
    const [a1, a2] = split(this.dice, size - 1, 2).map((it) => this.arithmetic(it, counters));
    return binary(a1, op, a2);
  }

  private test(size: number, counters: readonly Name[]): Expr {
    if (size <= 1 && this.oneIn(2)) return pick(this.dice, [imp.TRUE, imp.FALSE]);
    if (this.oneIn(5)) return not(this.test(size - 1, counters));
    const sizes = split(this.dice, size - 1 + (this.shape.hasRnu ? 1 : 0), 2);
    if (size >= 3 && this.oneIn(3)) {
      const [b1, b2] = sizes.map((it) => this.test(it, counters));
      return binary(b1, pick(this.dice, [imp.and, imp.or]), b2);
    }
    const [a1, a2] = sizes.map((it) => this.arithmetic(it, counters));
    return binary(a1, pick(this.dice, COMPARISONS), a2);
  }

  private target(counters: readonly Name[]): Name {
    const others = VARIABLES.filter((it) => !counters.includes(it));
    this.lastTarget = pick(this.dice, others.length === 0 || this.oneIn(20) ? VARIABLES : others);
    return this.lastTarget;
  }

  /** A write shows only if it is read, and a read that is stuck hides all that follows. */
  private source(): Name {
    if (this.lastTarget !== undefined && this.oneIn(2)) return this.lastTarget;
    return pick(this.dice, this.oneIn(5) ? VARIABLES : [...this.start.keys()]);
  }

  private oneIn(n: number): boolean {
    return this.dice.nextInt(1, n) === 1;
  }
}

function numeral(n: number): Expr {
  return integer(BigInt(n));
}

/** One store in this many lacks a variable. */
const INCOMPLETE_ONE_IN = 7;
/** One program in this many is tiny. Only on those can every order of steps be tried. */
const TINY_ONE_IN = 8;

/** Pairs `⟨c, σ⟩`. */
export function programs(shape: Shape): Terms<Pair<Command>> {
  const { c } = shape.hasRnu ? imp.withRnu : imp.withoutRnu;
  const sort = terms<Pair<Command>>("P", "a program", () => [production(imp.pair, c, imp.σ)]);
  const make = (dice: Dice): Pair => {
    const present = shuffle(dice, VARIABLES).slice(
      dice.nextInt(1, INCOMPLETE_ONE_IN) === 1 ? 1 : 0,
    );
    const start = new Map(
      VARIABLES.filter((x) => present.includes(x)).map((x) => [x, dice.nextInt(-1, 4)]),
    );
    const writer = new Writer(dice, shape, start);
    const size =
      dice.nextInt(1, TINY_ONE_IN) === 1
        ? dice.nextInt(3, LARGEST_ASSIGNMENT)
        : Math.max(drawSize(dice, shape.size), drawSize(dice, shape.size));
    const σ = imp.stores.of([...start].map(([x, n]) => [x, integer(BigInt(n))]));
    return imp.pair(shape.isLoop ? writer.loop(size, []) : writer.command(size, []), σ);
  };
  // Each command is listed with the empty store, and with all its variables at 0 and at 1.
  return new Terms(sort, make, function* (size) {
    for (const command of everyTerm(c, size)) {
      if (!inhabits(command, c)) continue;
      const filled = (n: bigint): imp.Store =>
        imp.stores.of(freeNames(command).map((x) => [x, integer(n)]));
      for (const σ of distinct([imp.stores.empty, filled(0n), filled(1n)])) {
        const pair = imp.pair(command, σ);
        if (inhabits(pair, sort)) yield pair;
      }
    }
  });
}
