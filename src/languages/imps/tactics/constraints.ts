/**
 * Solves `≤` between unknown object types. Components are invariant, so all that a node needs of
 * its upper bounds is one node for each label; two demands for one label make those nodes equal.
 */
import { type Name, type Term, excess } from "../../../kernel/index.js";
import { GaveUp, type Obstacle } from "../../../search/index.js";
import { type Type, objectTypes } from "../terms.js";

export interface TypeNode {
  /** The node that this one was found equal to, which then speaks for both. */
  same: TypeNode | undefined;
  fields: ReadonlyMap<Name, TypeNode>;
  /** For a record, which can have no more labels: the object, type or result that it stands for. */
  origin: Term | undefined;
  lower: readonly TypeNode[];
}

export type Clash = Extract<Obstacle["cause"], { kind: "told" }>;

export class Constraints {
  /** The first reason why there is no solution, other than a cycle. */
  private clash: Clash | undefined;
  private readonly nodes: TypeNode[] = [];
  private readonly holes = new Map<Term, TypeNode>();
  private readonly agenda: (() => void)[] = [];
  private readonly trail: (() => void)[] = [];
  private readonly solved = new Map<TypeNode, Type>();

  unknown(): TypeNode {
    return this.record(undefined, []);
  }

  record(origin: Term | undefined, fields: readonly (readonly [Name, TypeNode])[]): TypeNode {
    const node = { same: undefined, fields: new Map(fields), origin, lower: [] };
    this.nodes.push(node);
    return node;
  }

  /** A type that may have a `?` for any part. */
  given(A: Term): TypeNode {
    const known = this.holes.get(A);
    if (known !== undefined) return known;
    if (A.kind !== "node") {
      const node = this.unknown();
      this.holes.set(A, node);
      return node;
    }
    const fields = A.args.flatMap((entry) => {
      const [l, B] = entry.kind === "node" ? entry.args : [entry];
      if (l.kind !== "name") throw new GaveUp("a `?` can stand for a type, but not for a label");
      return [[l, this.given(B)] as const];
    });
    return this.record(A, fields);
  }

  /** `node ≤ [l : B]`. Gives `B`. */
  component(node: TypeNode, l: Name): TypeNode {
    const B = find(node).fields.get(l) ?? this.unknown();
    this.run(() => this.demand(node, l, B));
    return B;
  }

  below(lower: TypeNode, upper: TypeNode): void {
    const top = find(upper);
    this.change(top, { lower: [...top.lower, lower] });
    this.run(() => this.demandAll(lower, top));
  }

  equate(a: TypeNode, b: TypeNode): void {
    this.run(() => this.merge(a, b));
  }

  fail(why: Clash["why"]): void {
    if (this.clash !== undefined) return;
    this.clash = { kind: "told", why };
    this.trail.push(() => (this.clash = undefined));
  }

  /** A function that takes back all that is added from now on. */
  checkpoint(): () => void {
    const { length } = this.trail;
    return () => {
      while (this.trail.length > length) this.trail.pop()?.();
    };
  }

  /** Why there is no solution. If there is one, `solution` now gives it. */
  solve(): Clash | undefined {
    if (this.clash !== undefined) return this.clash;
    this.solved.clear();
    const path = new Set<TypeNode>();
    const cycleFrom = (node: TypeNode): Name | undefined => {
      if (this.solved.has(node)) return undefined;
      path.add(node);
      for (const [l, field] of node.fields) {
        const cycle = path.has(find(field)) ? l : cycleFrom(find(field));
        if (cycle !== undefined) return cycle;
      }
      path.delete(node);
      const type = objectTypes.of([...node.fields].map(([l, field]) => [l, this.solution(field)]));
      const tooBig = excess(type);
      if (tooBig !== undefined) throw new GaveUp(`a type on the way ${tooBig}`);
      this.solved.set(node, type);
      return undefined;
    };
    for (const node of this.nodes) {
      const l = cycleFrom(find(node));
      if (l === undefined) continue;
      const why: Clash["why"] = (show) =>
        `the type of method ${show(l)} would have to contain itself, and types are finite`;
      return { kind: "told", why };
    }
    return undefined;
  }

  solution(node: TypeNode): Type {
    const type = this.solved.get(find(node));
    if (type === undefined) throw new Error("The constraints have not been solved");
    return type;
  }

  isRecord(node: TypeNode): boolean {
    return find(node).origin !== undefined;
  }

  private run(task: () => void): void {
    for (let next: typeof task | undefined = task; next; next = this.agenda.pop()) next();
  }

  private demand(node: TypeNode, l: Name, B: TypeNode): void {
    const top = find(node);
    const { origin, fields, lower } = top;
    const known = fields.get(l);
    if (known !== undefined) this.agenda.push(() => this.merge(known, B));
    else if (origin !== undefined) this.lacks(origin, l);
    else {
      this.change(top, { fields: new Map(fields).set(l, B) });
      for (const other of lower) this.agenda.push(() => this.demand(other, l, B));
    }
  }

  private demandAll(lower: TypeNode, upper: TypeNode): void {
    for (const [l, B] of upper.fields) this.agenda.push(() => this.demand(lower, l, B));
  }

  private merge(a: TypeNode, b: TypeNode): void {
    const [kept, lost] = this.isRecord(a) ? [find(a), find(b)] : [find(b), find(a)];
    if (kept === lost) return;
    const { origin } = lost;
    const extra = [...kept.fields.keys()].find((l) => !lost.fields.has(l));
    if (origin && extra) this.lacks(origin, extra);
    this.change(lost, { same: kept });
    this.change(kept, { lower: [...kept.lower, ...lost.lower] });
    for (const lower of lost.lower) this.demandAll(lower, kept);
    this.demandAll(kept, lost);
  }

  private lacks(origin: Term, l: Name): void {
    const kind = origin.kind === "node" ? origin.tag : "type";
    this.fail(
      (show) => `a method ${show(l)} is needed of the ${kind} ${show(origin)}, which has none`,
    );
  }

  private change(node: TypeNode, changes: Partial<TypeNode>): void {
    const before = { ...node };
    Object.assign(node, changes);
    this.trail.push(() => Object.assign(node, before));
  }
}

function find(node: TypeNode): TypeNode {
  let top = node;
  while (top.same !== undefined) top = top.same;
  return top;
}
