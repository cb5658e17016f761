/** Puts the kernel's reason for refusing a step into words for a student. */
import {
  type Assignment,
  type Judgment,
  type Meta,
  type Mismatch,
  type Term,
  call,
  equals,
  instantiate,
  match,
  metasIn,
} from "../kernel/index.js";
import { type Path, Printer, all, count, quote } from "../notation/index.js";
import { drawFigure, ruleFigure } from "../render/index.js";
import { undefinedCall, whyNot } from "./conditions.js";
import type { Explanation } from "./diagnostic.js";
import { type Difference, difference, whole } from "./difference.js";
import type { Inference } from "./inference.js";

export function explainMismatch(inference: Inference, failure: Mismatch): Explanation {
  const printer = new Printer(inference.language.notation);
  const figure = drawFigure(ruleFigure(printer, inference.rule, failure.clause));
  return { ...new Wording(inference, failure, printer).explanation(), figure };
}

class Wording {
  constructor(
    private readonly inference: Inference,
    private readonly failure: Mismatch,
    private readonly printer: Printer,
  ) {}

  explanation(): Explanation {
    const { place, cause, clause } = this.failure;
    const { rule, conclusion, premises } = this.inference;
    if (cause === "capture") return this.capturingName();
    if (cause === "undetermined") {
      return { message: `${rule} computes with something that this step does not give` };
    }
    switch (place.part) {
      case "premise-count":
        return this.premiseCount();
      case "condition":
        return this.condition(place.index);
      case "conclusion":
        return this.judgment("the conclusion", clause.conclusion, conclusion);
      case "premise":
        return this.judgment(
          `premise ${place.index + 1}`,
          clause.premises[place.index],
          premises[place.index],
        );
    }
  }

  private premiseCount(): Explanation {
    const { rule, premises } = this.inference;
    const { clause } = this.failure;
    const θ = this.fromConclusion();
    const wanted =
      clause.premises.length === 0 ? "no premises" : count(clause.premises.length, "premise");
    const notes = clause.premises.map(
      (it, i) => `premise ${i + 1} is to be ${this.show(this.value(it, θ))}`,
    );
    if (premises.length > clause.premises.length && clause.where.length > 0) {
      notes.push("side conditions are checked for you, and are not written as premises");
    }
    return {
      message: `${rule} takes ${wanted}, but this step has ${premises.length || "none"}`,
      notes,
    };
  }

  private condition(index: number): Explanation {
    const written = this.failure.clause.where[index];
    const applied = call(
      written.call.fn,
      written.call.args.map((arg) => this.value(arg)),
    );
    const instance = { ...written, call: applied, result: this.value(written.result) };
    const computed = this.value(applied);
    const why = whyNot(this.printer, instance, computed.ground ? computed : undefined);
    const condition = quote(this.printer.condition(written));
    const renames = written.call.fn.asksFresh
      ? ["give the bound variable a new name in the premise: the conclusion is read up to renaming"]
      : [];
    return {
      message: `the side condition ${condition} of ${this.inference.rule} fails: ${why}`,
      notes: this.values(metasIn(written.call)),
      hints: renames,
    };
  }

  private capturingName(): Explanation {
    const { clause, θ } = this.failure;
    const { rule, conclusion } = this.inference;
    const own = this.fromConclusion();
    const renamed = clause.metas.flatMap(({ index, sort }) => {
      const chosen = θ[index];
      return sort.kind === "names" && chosen && chosen !== own[index] ? [this.show(chosen)] : [];
    });
    // With no other name in play, it is two binders of the conclusion that cannot be made to agree.
    if (renamed.length === 0) return this.judgment("the conclusion", clause.conclusion, conclusion);
    const names = all(renamed);
    return {
      message: `${rule} cannot call its bound variable ${names} in the premise: that captures the free ${names}`,
      hints: ["choose a name that is not free in the conclusion"],
    };
  }

  private judgment(where: string, pattern: Judgment, found: Judgment): Explanation {
    const { rule } = this.inference;
    const expected = this.value(pattern, this.known());
    const visible = difference(expected, found);
    const lacking = visible ? undefined : undefinedCall(expected);
    if (lacking !== undefined) {
      const why = whyNot(this.printer, equals(lacking, found), undefined);
      return { message: `${where} does not fit ${rule}: ${why}` };
    }
    const differs = visible ?? whole(expected, found);
    const isOtherRelation = expected.operator !== found.operator;
    return {
      message: `${where} does not fit ${rule}: ${this.contrast(differs)}`,
      comparison: {
        expected: this.printer.printMarked(expected, differs.expected.path),
        found: this.printer.printMarked(found, differs.found.path),
      },
      notes: isOtherRelation ? [] : this.origin(pattern, differs.expected.path),
    };
  }

  private contrast({ expected: { part: expected }, found: { part: found } }: Difference): string {
    if (expected === undefined) {
      return `${found ? this.show(found) : "something"} should not be there`;
    }
    if (found === undefined) return `${this.show(expected)} is missing`;
    const wanted =
      expected.kind === "meta"
        ? `${expected.sort.noun} (${this.show(expected)})`
        : this.show(expected);
    return `expected ${wanted}, found ${this.show(found)}`;
  }

  /** Says how the rule comes to want what it does at `path`. */
  private origin(pattern: Judgment, path: Path): string[] {
    const part = path.reduce<Term>(
      (it, i) => (it.kind === "node" ? (it.args.at(i) ?? it) : it),
      pattern,
    );
    if (part.kind === "call") {
      return this.values(metasIn(part), `the rule has ${this.show(part)} there, with`);
    }
    const value = part.kind === "meta" ? this.failure.θ[part.index] : undefined;
    if (part.kind !== "meta" || value === undefined) return [];
    return [
      `the rule has ${this.show(part)} there, and ${this.sourceOf(part, pattern)} makes that ${this.show(value)}`,
    ];
  }

  /** What gave `meta` its value before `pattern` was read. */
  private sourceOf(meta: Meta, pattern: Judgment): string {
    const { conclusion, premises, where } = this.failure.clause;
    const judgments = [conclusion, ...premises];
    const first = judgments.findIndex((it) => metasIn(it).includes(meta));
    const condition = where.find(({ result }) => metasIn(result).includes(meta));
    if (condition === undefined || judgments[first] !== pattern) {
      return first === 0 ? "the conclusion" : `premise ${first}`;
    }
    const keys = metasIn(condition.call).filter(
      ({ sort }) => sort.kind === "integers" || sort.kind === "names",
    );
    return [quote(this.printer.condition(condition)), ...this.values(keys, "with")].join(" ");
  }

  private values(metas: readonly Meta[], lead = "here"): string[] {
    const known = metas.flatMap((meta) => {
      const value = this.known()[meta.index];
      return value ? [`${this.printer.print(meta)} = ${this.show(value)}`] : [];
    });
    return known.length > 0 ? [`${lead} ${all(known)}`] : [];
  }

  /** What the kernel knew when it stopped; for a premise, with binders that it had not yet opened. */
  private known(): Assignment {
    const { clause, place, θ } = this.failure;
    if (place.part !== "premise") return θ;
    const own = this.fromConclusion();
    const isRenamed = clause.metas.some(
      ({ index, sort }) =>
        sort.kind === "names" && θ[index] && own[index] && θ[index] !== own[index],
    );
    return isRenamed ? θ : clause.metas.map(({ index }) => θ[index] ?? own[index]);
  }

  /** What the conclusion says of the metavariables, with its binders under their own names. */
  private fromConclusion(): Assignment {
    const { language, conclusion } = this.inference;
    const alone = { ...this.failure.clause, premises: [], where: [] };
    return match(language, alone, conclusion, []).θ;
  }

  private value<T extends Term>(pattern: T, θ = this.failure.θ): T {
    return instantiate(this.inference.language, pattern, θ);
  }

  private show(term: Term): string {
    return quote(this.printer.print(term));
  }
}
