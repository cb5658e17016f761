/** Rewrites an index to its normal form, innermost first. Numerals are never unfolded. */
import { type Name, excess, integer } from "../../kernel/index.js";
import { GaveUp } from "../../search/index.js";
import type { Equations } from "./equations.js";
import { type Index, applied, indices, next, plus, previous, times, zero } from "./indices.js";

const MOST_STEPS = 1_000_000;
const LARGEST_NUMERAL = 1n << 65_536n;
/** A longer chain `s(…s(n))` is kept as `n + k`, which no other normal form looks like. */
const LONGEST_CHAIN = 8n;

type Environment = ReadonlyMap<Name, Index>;

interface Task {
  readonly n: Index;
  readonly environment: Environment;
  /** The normal forms of its operands are on the stack. */
  readonly isReady?: boolean;
}

/** Throws `GaveUp`, since declared equations need not terminate. */
export function normalForm(E: Equations, index: Index): Index {
  const normal: Index[] = [];
  const tasks: Task[] = [{ n: index, environment: new Map() }];
  let steps = 0;
  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) {
    if (++steps > MOST_STEPS) throw new GaveUp(`out of fuel after ${MOST_STEPS} rewriting steps`);
    const { n, environment } = task;
    if (n.kind !== "node") {
      normal.push(n.kind === "name" ? (environment.get(n) ?? n) : n);
      continue;
    }
    const operands = n.tag === "applied" ? n.args[1].args : n.args;
    if (!task.isReady) {
      tasks.push({ n, environment, isReady: true });
      for (const operand of operands.toReversed()) tasks.push({ n: operand, environment });
      continue;
    }
    const args = normal.splice(normal.length - operands.length);
    if (n.tag !== "applied") {
      normal.push(bounded(BUILT_IN[n.tag](args[0], args[1])));
      continue;
    }
    const unfolded = unfold(E, n.args[0], args);
    if (unfolded === undefined) normal.push(bounded(applied(n.args[0], indices(...args))));
    else tasks.push(unfolded);
  }
  return normal[0];
}

function bounded(n: Index): Index {
  const isHuge = excess(n) !== undefined || split(n)[1] > LARGEST_NUMERAL;
  if (isHuge) throw new GaveUp("out of fuel: an index grows too large as it is rewritten");
  return n;
}

/** A normal form, as `s` applied k times to zero or to something stuck. */
function split(n: Index): [stuck: Index | undefined, k: bigint] {
  if (n.kind === "int") return [undefined, n.value];
  if (n.tag === "+" && n.args[1].kind === "int") return [n.args[0], n.args[1].value];
  if (n.tag !== "s") return [n, 0n];
  const [stuck, k] = split(n.args[0]);
  return [stuck, k + 1n];
}

function shifted(n: Index, by: bigint): Index {
  const [stuck, k] = split(n);
  if (stuck === undefined) return integer(k + by);
  if (k + by > LONGEST_CHAIN) return plus(stuck, integer(k + by));
  let chain = stuck;
  for (let left = k + by; left > 0n; left--) chain = next(chain);
  return chain;
}

/** `x + 0 = x` and `x + s(y) = s(x + y)` */
function sum(x: Index, y: Index): Index {
  const [stuck, k] = split(y);
  return shifted(stuck ? plus(x, stuck) : x, k);
}

/** `x × 0 = 0` and `x × s(y) = x × y + x` */
function product(x: Index, y: Index): Index {
  const [stuck, k] = split(y);
  let total: Index = stuck ? times(x, stuck) : zero;
  if (x.kind === "int") return shifted(total, x.value * k);
  for (let left = k; left > 0n; left--) total = bounded(sum(total, x));
  return total;
}

/** `p(0) = 0` and `p(s(x)) = x` */
function predecessor(x: Index): Index {
  const [stuck, k] = split(x);
  if (k > 0n) return shifted(x, -1n);
  return stuck ? previous(x) : zero;
}

const BUILT_IN: Readonly<Record<"s" | "p" | "+" | "×", (x: Index, y: Index) => Index>> = {
  s: (x) => shifted(x, 1n),
  p: predecessor,
  "+": sum,
  "×": product,
};

/** The right side of the equation whose left side is `f(args)`, if there is one. */
function unfold(E: Equations, f: Name, args: readonly Index[]): Task | undefined {
  for (const equation of E.args) {
    const [l, r] = equation.args;
    if (l.tag !== "applied" || l.args[0] !== f || l.args[1].args.length !== args.length) continue;
    const environment = new Map<Name, Index>();
    if (l.args[1].args.every((it, k) => binds(it, args[k], environment))) {
      return { n: r, environment };
    }
  }
  return undefined;
}

function binds(pattern: Index, n: Index, environment: Map<Name, Index>): boolean {
  if (pattern.kind === "int") return n.kind === "int" && n.value === pattern.value;
  if (pattern.tag === "s") {
    return split(n)[1] > 0n && binds(pattern.args[0], shifted(n, -1n), environment);
  }
  if (pattern.kind === "name") environment.set(pattern, n);
  return pattern.kind === "name";
}
