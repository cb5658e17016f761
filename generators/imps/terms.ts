/**
 * Random typing derivations, in either presentation.
 *
 * Subsumption keeps the rules from being run backwards blindly, so this proposes each step itself.
 * It often proposes a near miss first, with a type or label slightly off, and takes it if the kernel
 * allows. So it reaches what a changed rule lets in, and knows of no particular change.
 */
import {
  type AnyDerivation,
  type Name,
  type Term,
  equal,
  freshName,
  name,
} from "../../src/kernel/index.js";
import {
  type Expr,
  type Method,
  type Role,
  type Type,
  type Typer,
  clone,
  letIn,
  method,
  objectTypes,
  objects,
  select,
  termSorts,
  update,
} from "../../src/languages/imps/index.js";
import { at, keysOf, pairsOf, valueAt } from "../../src/languages/shared/maps.js";
import { type Choices, reuseNames } from "../../src/testing/index.js";
import {
  LABELS,
  anyName,
  narrowed,
  nearby,
  randomType,
  typeWithMethods,
  widened,
} from "./types.js";

export const VARIABLES = termSorts.x.samples.map((text) => name(termSorts.x, text));

/** The chance that a step is first proposed as a near miss. */
const NEAR_MISS = 40;

export interface Scope<C> {
  readonly Γ: C;
  readonly variables: readonly (readonly [Name, Type])[];
  /** The methods that are being defined: a label, and the variables that may stand for its object. */
  readonly defining: readonly (readonly [hosts: readonly Name[], l: Name])[];
  /** The label of the method that was replaced last. */
  readonly replaced?: Name;
}

export interface Typed<T> {
  readonly a: Expr;
  readonly A: Type;
  readonly typing: T;
  /** The last step again, for a variant of `a`. */
  readonly redo: (a: Expr) => T;
}

/** A type, or any type, or for preference one with methods. */
export type Wanted = Type | "any" | "host";

/**
 * An "effect" is an update and a "call" a chain of selections, each followed by the rest of the
 * program. A wrong type does no harm until a method is replaced and then run.
 */
export type Form = Exclude<Expr["tag"], "name"> | "path" | "subsume" | "effect" | "call";

/** A variable and the labels selected from it in turn. */
interface Path {
  readonly names: readonly Name[];
  readonly A: Type;
}

const LONGEST_PATH = 4;
/** The chance that a term within a method may call that method. */
const RECURSION = 4;
const STAND_IN = objects.empty;

export class Terms<C extends Term, T extends AnyDerivation, U extends AnyDerivation> {
  constructor(
    private readonly typer: Typer<C, T, U>,
    private readonly mayUpdate = true,
  ) {}

  /** A term in which some binders shadow others. */
  program(c: Choices, scope: Scope<C>, wanted: Wanted, size: number, form?: Form): Typed<T> {
    const made = this.term(c.at("term", "term"), scope, wanted, size, form);
    const a = reuseNames(
      c.dice("names"),
      made.a,
      scope.variables.map(([x]) => x),
    );
    return { ...made, a, typing: made.redo(a) };
  }

  term(c: Choices, scope: Scope<C>, wanted: Wanted, size: number, form?: Form): Typed<T> {
    const mayRecurse = scope.defining.length > 0 && c.chance("recursion", RECURSION);
    const paths = this.pathsTo(scope, wanted, mayRecurse);
    switch (form ?? this.form(c, scope, wanted, size, paths.length > 0)) {
      case "object":
        return this.object(c, scope, wanted, size);
      case "path":
        return this.path(c, scope, wanted, paths);
      case "select":
        return this.select(c, scope, wanted, size);
      case "update":
        return this.update(c, scope, wanted, size);
      case "clone": {
        const { a, A, typing } = this.term(
          c.at("host", "term"),
          scope,
          wanted === "any" ? "host" : wanted,
          size - 1,
        );
        return this.by("clone", scope, clone(a), A, typing);
      }
      case "let": {
        const share = c.hint(1, Math.max(4, Math.ceil(size / 2)));
        const bound = this.term(c.at("bound", "term"), scope, "host", share);
        return this.andThen(c, scope, bound, wanted, Math.max(3, size - share - 1));
      }
      case "effect":
        return this.andThen(
          c,
          scope,
          this.update(c.at("bound", "term"), scope, "host", 3),
          wanted,
          size - 4,
        );
      case "call": {
        const longest = this.pathsTo(scope, "any", mayRecurse).filter(
          ({ A }) => A.args.length === 0,
        );
        if (longest.length === 0) return this.object(c, scope, wanted, size);
        return this.andThen(
          c,
          scope,
          this.path(c.at("bound", "term"), scope, "any", longest),
          wanted,
          size - 1,
        );
      }
      case "subsume":
        return this.subsumed(c, scope, wanted, size);
    }
  }

  /** A method for label `l`, with self of type `A`. Only self can name the object if it `isNew`. */
  method(
    c: Choices,
    scope: Scope<C>,
    l: Name,
    A: Type,
    B: Type,
    size: number,
    isNew = false,
  ): [Method, T] {
    const [x, inner] = this.declare(c, scope, A);
    const hosts = isNew ? [x] : inner.variables.map(([y]) => y);
    const body = this.term(
      c.at("body", "term"),
      { ...inner, defining: [...scope.defining, [hosts, l]] },
      B,
      size,
    );
    return [method(x, body.a), body.typing];
  }

  declare(c: Choices, scope: Scope<C>, A: Type): [Name, Scope<C>] {
    const taken = scope.variables.map(([x]) => x);
    const x = newVariable(c, taken);
    return [
      x,
      { ...scope, Γ: this.typer.assume(scope.Γ, x, A), variables: [...scope.variables, [x, A]] },
    ];
  }

  /** A derivation of `A <: B`, which one step would give. */
  subtyping(c: Choices, Γ: C, A: Type, B: Type): U {
    const { typer } = this;
    if (equal(A, B) && !c.chance("by width", 30)) return typer.subtypes("refl", Γ, A, B);
    if (c.chance("in two steps", 25)) {
      const middle = narrowed(c.at("middle"), A);
      if (typer.allowsWidth(Γ, A, middle) && typer.allowsWidth(Γ, middle, B)) {
        const steps = [
          this.subtyping(c.at("first"), Γ, A, middle),
          this.subtyping(c.at("second"), Γ, middle, B),
        ];
        return typer.subtypes("trans", Γ, A, B, ...steps);
      }
    }
    return typer.subtypes("width", Γ, A, B);
  }

  private andThen(
    c: Choices,
    scope: Scope<C>,
    bound: Typed<T>,
    wanted: Wanted,
    size: number,
  ): Typed<T> {
    const [x, inner] = this.declare(c, scope, bound.A);
    const replaced = bound.a.tag === "update" ? bound.a.args[1] : scope.replaced;
    const body = this.term(c.at("body", "term"), { ...inner, replaced }, wanted, size);
    return this.by("let", scope, letIn(x, bound.a, body.a), body.A, bound.typing, body.typing);
  }

  private form(c: Choices, scope: Scope<C>, wanted: Wanted, size: number, hasPath: boolean): Form {
    const isMain = wanted === "any" && scope.variables.length > 0;
    const isEmpty = typeof wanted === "object" && wanted.args.length === 0;
    const room = (least: number, weight: number): number => (size >= least ? weight : 0);
    const weights: [Form, number][] = [
      ["object", size <= 2 ? 2 : isEmpty ? 0 : size <= 12 ? 6 : 1],
      ["path", size <= 2 ? 12 : size <= 5 ? 6 : 0],
      ["select", room(3, 4)],
      ["update", isEmpty ? 0 : room(3, 8)],
      ["clone", room(2, 2)],
      ["let", room(4, size > 8 ? 14 : 4)],
      ["subsume", room(2, isEmpty || wanted === "host" ? 6 : 3)],
      ["effect", isMain ? room(4, 24) : 0],
      ["call", isMain && size > 0 ? (size <= 4 ? 24 : 10) : 0],
    ];
    const isPossible = (form: Form): boolean =>
      (form !== "path" || hasPath) && (this.mayUpdate || (form !== "update" && form !== "effect"));
    return c.weighted(
      "form",
      weights.filter(([form]) => isPossible(form)),
    );
  }

  private object(c: Choices, scope: Scope<C>, wanted: Wanted, size: number): Typed<T> {
    const A =
      typeof wanted === "object"
        ? wanted
        : (wanted === "host" ? typeWithMethods : randomType)(c.at("type", "type"));
    const fits = (labels: readonly Name[]): boolean => {
      const x = freshName(
        VARIABLES[0],
        scope.variables.map(([y]) => y),
      );
      const a = objects.of(labels.map((l) => [l, method(x, STAND_IN)]));
      const inner = this.typer.assume(scope.Γ, x, A);
      return this.typer.allows(
        "object",
        [scope.Γ, a, A],
        ...labels.map((l) => [inner, STAND_IN, at(A, l)] as const),
      );
    };
    const labels = nearMiss(c, keysOf(A), (near) => keysOf(narrowed(near, A)), fits);
    const share = Math.floor((size - 1) / Math.max(1, labels.length));
    const methods = labels.map((l) =>
      this.method(c.at(l.text), scope, l, A, at(A, l), c.hint(1, 1 + share + (share >> 1)), true),
    );
    const a = objects.of(labels.map((l, i) => [l, methods[i][0]]));
    return this.by("object", scope, a, A, ...methods.map(([, typing]) => typing));
  }

  private select(c: Choices, scope: Scope<C>, wanted: Wanted, size: number): Typed<T> {
    const label = anyName(c, "label", LABELS);
    const hostType =
      typeof wanted === "object"
        ? widened(c.at("type", "type"), objectTypes.of([[label, wanted]]), 2)
        : "host";
    const host = this.term(c.at("host", "term"), scope, hostType, size - 1);
    const l = valueAt(host.A, label) ? label : keysOf(host.A).at(0);
    if (l === undefined) return host;
    const B = at(host.A, l);
    const fits = (m: Name): boolean =>
      this.typer.allows("select", [scope.Γ, select(host.a, m), B], [scope.Γ, host.a, host.A]);
    const m = nearMiss(
      c,
      l,
      (near) =>
        anyName(
          near,
          "label",
          LABELS.filter((it) => it !== l),
        ),
      fits,
    );
    return this.by("select", scope, select(host.a, m), B, host.typing);
  }

  private update(c: Choices, scope: Scope<C>, wanted: Wanted, size: number): Typed<T> {
    const share = hostSize(c, size);
    const host = this.term(c.at("host", "term"), scope, wanted === "any" ? "host" : wanted, share);
    const { a, A } = host;
    if (A.args.length === 0) return host;
    const label = anyName(c, "label", keysOf(A));
    const right = { l: label, self: A, B: at(A, label) };
    const near = (off: Choices): typeof right => {
      const part = off.weighted("part", [
        ["self", 1],
        ["body", 1],
        ["label", 1],
      ]);
      if (part === "label") {
        return {
          ...right,
          l: anyName(
            off,
            "label",
            LABELS.filter((l) => l !== label),
          ),
        };
      }
      return part === "self"
        ? { ...right, self: nearby(off, A) }
        : { ...right, B: nearby(off, right.B) };
    };
    const fits = ({ l, self, B }: typeof right): boolean => {
      const x = freshName(
        VARIABLES[0],
        scope.variables.map(([y]) => y),
      );
      const inner = this.typer.assume(scope.Γ, x, self);
      return this.typer.allows(
        "update",
        [scope.Γ, update(a, l, method(x, STAND_IN)), A],
        [scope.Γ, a, A],
        [inner, STAND_IN, B],
      );
    };
    const { l, self, B } = nearMiss(c, right, near, fits);
    const [m, body] = this.method(
      c.at("method"),
      scope,
      l,
      self,
      B,
      c.hint(1, Math.max(2, (size - share) >> 1)),
    );
    return this.by("update", scope, update(a, l, m), A, host.typing, body);
  }

  private subsumed(c: Choices, scope: Scope<C>, wanted: Wanted, size: number): Typed<T> {
    const { Γ } = scope;
    const fits = (A: Type, B: Type): boolean => this.typer.allowsWidth(Γ, A, B);
    const below = (B: Type): Type => {
      const A = nearMiss(
        c,
        widened(c.at("type"), B),
        (near) => nearby(near, B),
        (it) => fits(it, B),
      );
      return fits(A, B) ? A : B;
    };
    const above = (A: Type): Type => {
      const B = nearMiss(
        c,
        narrowed(c.at("type"), A),
        (near) => nearby(near, A),
        (it) => fits(A, it),
      );
      return fits(A, B) ? B : A;
    };
    const inner = this.term(
      c.at("host", "term"),
      scope,
      typeof wanted === "object" ? below(wanted) : "host",
      hostSize(c, size),
    );
    return this.widen(c, scope, inner, typeof wanted === "object" ? wanted : above(inner.A));
  }

  private widen(c: Choices, scope: Scope<C>, { a, A, typing }: Typed<T>, B: Type): Typed<T> {
    return this.by("sub", scope, a, B, typing, this.subtyping(c.at("subtyping"), scope.Γ, A, B));
  }

  private pathsTo(
    { Γ, variables, defining }: Scope<C>,
    wanted: Wanted,
    mayRecurse: boolean,
  ): Path[] {
    // A method that calls itself, or a later one of its object, may never return.
    const recurses = (x: Name, l: Name): boolean =>
      defining.some(([hosts, m]) => hosts.includes(x) && LABELS.indexOf(l) >= LABELS.indexOf(m));
    const paths: Path[] = variables.map(([x, A]) => ({ names: [x], A }));
    for (const { names, A } of paths) {
      if (names.length === LONGEST_PATH) continue;
      for (const [l, B] of pairsOf(A)) {
        if (mayRecurse || names.length > 1 || !recurses(names[0], l)) {
          paths.push({ names: [...names, l], A: B });
        }
      }
    }
    if (wanted === "any") return paths;
    return paths.filter(({ A }) =>
      wanted === "host" ? A.args.length > 0 : this.typer.allowsWidth(Γ, A, wanted),
    );
  }

  private path(c: Choices, scope: Scope<C>, wanted: Wanted, paths: readonly Path[]): Typed<T> {
    const self = scope.defining.length > 0 ? scope.variables.at(-1)?.[0] : undefined;
    // An update shows only through its label, and a host is most often shared if it is a variable.
    const weigh = ({ names }: Path): number =>
      (wanted === "host" ? (LONGEST_PATH + 1 - names.length) ** 2 : names.length) *
      (names[0] === self ? 3 : 1) *
      (names.length > 1 && names[1] === scope.replaced ? 5 : 1);
    const {
      names: [x, ...labels],
    } = c.among("path", paths, ({ names }) => names.map(({ text }) => text).join("."), weigh);
    const type = scope.variables.find(([y]) => y === x)?.[1] ?? objectTypes.empty;
    const reached = labels.reduce(
      ({ a, A, typing }, l) => this.by("select", scope, select(a, l), at(A, l), typing),
      this.by("variable", scope, x, type),
    );
    return typeof wanted === "object" && !equal(reached.A, wanted)
      ? this.widen(c, scope, reached, wanted)
      : reached;
  }

  private by(
    role: Role,
    { Γ }: Scope<C>,
    a: Expr,
    A: Type,
    ...premises: AnyDerivation[]
  ): Typed<T> {
    const redo = (variant: Expr): T => this.typer.types(role, Γ, variant, A, ...premises);
    return { a, A, typing: redo(a), redo };
  }
}

/** Half of all hosts are small, and so mostly variables: an effect shows only through an alias. */
function hostSize(c: Choices, size: number): number {
  return c.hint(0, 1) === 0 ? Math.min(2, size - 1) : size - 1;
}

export function newVariable(c: Choices, taken: readonly Name[]): Name {
  const free = VARIABLES.filter((x) => !taken.includes(x));
  return free.length > 0 ? anyName(c, "variable", free) : freshName(VARIABLES[0], taken);
}

/** Often what `near` proposes, if it `fits` the rules, and otherwise what is `right` by ours. */
export function nearMiss<X>(
  c: Choices,
  right: X,
  near: (c: Choices) => X,
  fits: (proposal: X) => boolean,
): X {
  if (!c.chance("near miss", NEAR_MISS)) return right;
  for (const attempt of ["near miss", "second near miss", "third near miss"]) {
    const proposal = near(c.at(attempt));
    if (fits(proposal)) return proposal;
  }
  return right;
}
