import { type Term, excess } from "../kernel/index.js";

/** A search that stops without an answer. It is never a "no". */
export class GaveUp extends Error {}

/** Term nodes that unification may visit for each unit of fuel. Types can grow exponentially. */
const VISITS_PER_RULE = 200;
const BINDINGS_AT_LEAST = 100_000;

/** A bound on the number of rule applications, shared by the parts of one search. */
export class Fuel {
  /** A measure of work that, unlike time, is the same in every run. */
  static burntByAll = 0;
  private static ceiling = Infinity;
  private applications = 0;
  private visits = 0;

  constructor(readonly limit: number) {}

  /** Runs `work`, whose searches give up once they have made that many applications between them. */
  static within<T>(applications: number, work: () => T): T {
    const outer = Fuel.ceiling;
    Fuel.ceiling = Math.min(outer, Fuel.burntByAll + applications);
    try {
      return work();
    } finally {
      Fuel.ceiling = outer;
    }
  }

  burn(applications: number): void {
    this.applications += applications;
    Fuel.burntByAll += applications;
    if (Fuel.burntByAll > Fuel.ceiling) throw new GaveUp("out of fuel");
    if (this.applications > this.limit) {
      throw new GaveUp(`out of fuel after ${this.limit} rule applications`);
    }
  }

  /** Memory is bounded with time: a search may hold about one binding for each unit of fuel. */
  hold(bindings: number): void {
    if (bindings > Math.max(this.limit, BINDINGS_AT_LEAST)) {
      throw new GaveUp(
        `out of fuel after ${this.applications} rule applications in one unfinished derivation`,
      );
    }
  }

  visit(): void {
    if (++this.visits > this.limit * VISITS_PER_RULE) {
      throw new GaveUp("out of fuel: the terms or types to be found grow too large");
    }
  }
}

export function unlessOutOfFuel<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof GaveUp) return undefined;
    throw error;
  }
}

/** A loop that squares a number would use up the memory long before the fuel. */
const MOST_BITS = 3_400_000;

export function refuseIfHuge(term: Term): void {
  const tooBig = excess(term);
  if (tooBig !== undefined) throw new GaveUp(`a term on the way ${tooBig}`);
  if (term.kind !== "int" || Number.isFinite(Number(term.value))) return;
  if (BigInt.asIntN(MOST_BITS, term.value) !== term.value) {
    throw new GaveUp("an integer on the way has more than a million digits");
  }
}
