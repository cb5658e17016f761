/** A typing set out as the slides' table is: each line of the program, and the types after it. */
import type { AnyDerivation, Constructor, Judgment, Term } from "../../kernel/index.js";
import type { ListedLine } from "../../notation/index.js";
import * as L from "../loop/syntax.js";
import { hasKey, keyOutside, pairsOf } from "../shared/maps.js";
import { valuesIn } from "../shared/rule-instances.js";
import type { Of } from "./index.js";
import * as I from "./syntax.js";

type Expression = Of<I.TypesExpr>;
type Command = Of<I.TypesCommand>;
type Sequence = Of<I.TypesSequence>;

const INDENT = "  ";

class Lister {
  constructor(private readonly print: (term: Term) => string) {}

  /** The constants that are new since `before`, and all the mutable variables. */
  private types({ args: [Γ, Ω] }: I.Contexts, before: I.Contexts): string {
    const added = I.contexts.of(pairsOf(Γ).filter(([y]) => !hasKey(before.args[0], y)));
    return this.print(I.both(added, Ω));
  }

  /** `head {`, the lines of `body` set in, and `}`. */
  private braced(head: string, body: Sequence, around: I.Contexts): ListedLine[] {
    const inner = this.sequence(body).map(([code, remark]): ListedLine => [INDENT + code, remark]);
    return [[`${head}{`, this.types(body.conclusion.args[0], around)], ...inner, ["}", ""]];
  }

  /** A procedure takes several lines. Any other expression takes one. */
  expression(head: string, typing: Expression): ListedLine[] {
    const [Δ, e] = typing.conclusion.args;
    if (typing.rule === "T-Subst") return this.expression(head, typing.premises[0]);
    if (typing.rule !== "T-Proc") return [[head + this.print(e), ""]];
    const values = valuesIn(typing);
    const [ys, zs] = ["y", "z"].map((letter) => L.names(...values.family(letter, L.sorts.x)));
    return this.braced(`${head}proc (${this.print(L.parameters(ys, zs))}) `, typing.premises[0], Δ);
  }

  command(typing: Command): ListedLine[] {
    const [Δ, c] = typing.conclusion.args;
    const bound = (body: Sequence): string =>
      this.print(keyOutside(body.conclusion.args[0].args[0], Δ.args[0]) ?? c);
    switch (typing.rule) {
      case "T-Assign":
        return this.expression(
          `${this.print(typing.conclusion.args[2].args[1].args[0].args[0])} := `,
          typing.premises[0],
        );
      case "T-Block":
        return this.braced("", typing.premises[0], Δ);
      case "T-Label":
        return this.braced(`${bound(typing.premises[0])}: `, typing.premises[0], Δ);
      case "T-For": {
        const [limit, body] = typing.premises;
        return this.braced(
          `for ${bound(body)} := 0 until ${this.print(limit.conclusion.args[1])} `,
          body,
          Δ,
        );
      }
      default:
        return [[this.print(c), ""]];
    }
  }

  sequence(whole: Sequence): ListedLine[] {
    const lines: ListedLine[] = [];
    for (let typing = whole; typing.rule !== "T-Eps";) {
      const Δ = typing.conclusion.args[0];
      if (typing.rule === "T-Subst-Pre" || typing.rule === "T-Subst-Post") {
        const [rest, proof]: readonly [Sequence, Expression] = typing.premises;
        const [Δʹ, , Θ] = rest.conclusion.args;
        const state =
          typing.rule === "T-Subst-Pre"
            ? this.types(Δʹ, Δ)
            : `it is enough to end with ${this.print(Θ)}`;
        lines.push(["", `${state}   by ${this.print(proof.conclusion.args[2])}`]);
        typing = rest;
        continue;
      }
      const rest: Sequence = typing.premises[1];
      const Δʹ = rest.conclusion.args[0];
      const own = this.statement(typing, Δʹ);
      const separator = rest.conclusion.args[1].tag === "end" ? "" : ";";
      lines.push(...ending(own, separator, this.types(Δʹ, Δ)));
      typing = rest;
    }
    return lines;
  }

  private statement(typing: Sequence, { args: [Γʹ, Ωʹ] }: I.Contexts): ListedLine[] {
    const [
      {
        args: [Γ, Ω],
      },
      s,
    ] = typing.conclusion.args;
    switch (typing.rule) {
      case "T-Seq":
        return this.command(typing.premises[0]);
      case "T-Cst":
        return this.expression(`cst ${this.print(keyOutside(Γʹ, Γ) ?? s)} = `, typing.premises[0]);
      case "T-Var":
        return this.expression(`var ${this.print(keyOutside(Ωʹ, Ω) ?? s)} := `, typing.premises[0]);
      default:
        return [[this.print(s.tag === "then" ? s.args[0] : s), ""]];
    }
  }

  whole(root: Expression | Command | Sequence): ListedLine[] {
    const [Δ, , result] = root.conclusion.args;
    const start: ListedLine[] = Δ.args.some((it) => it.args.length > 0)
      ? [["", this.print(Δ)]]
      : [];
    if (concludes(root, I.typesSequence)) return [...start, ...this.sequence(root)];
    const lines = concludes(root, I.typesCommand) ? this.command(root) : this.expression("", root);
    return [...start, ...ending(lines, "", this.print(result))];
  }
}

/** `lines`, the last of which gets `suffix` and `remark`. */
function ending(lines: readonly ListedLine[], suffix: string, remark: string): ListedLine[] {
  return lines.with(-1, [lines[lines.length - 1][0] + suffix, remark]);
}

function concludes<J extends Judgment>(
  root: AnyDerivation,
  relation: Constructor<J>,
): root is Of<J> & AnyDerivation {
  return root.conclusion.operator === relation;
}

export function listing(
  root: AnyDerivation,
  print: (term: Term) => string,
): ListedLine[] | undefined {
  if (root.conclusion.operator === I.triple) return listing(root.premises[0], print);
  const isTyping =
    concludes(root, I.typesExpr) ||
    concludes(root, I.typesCommand) ||
    concludes(root, I.typesSequence);
  return isTyping ? new Lister(print).whole(root) : undefined;
}
