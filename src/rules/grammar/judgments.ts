/** `judgment Γ ⊢ e : τ "Typing" %output τ` */
import { type Relation, relation } from "../../kernel/index.js";
import { form, quote } from "../../notation/index.js";
import { Marks, titled } from "../reading/marks.js";
import type { Text } from "../reading/text.js";
import { abbreviate } from "./abbreviations.js";
import type { Grammar } from "./grammar.js";
import { holeNamed, keyOf, levelsOf, templateOf } from "./shapes.js";

export interface DeclaredJudgment {
  readonly relation: Relation;
  readonly marks: Marks;
}

const MARKS = ["output", "closure", "deterministic", "at", "latex", "means", "printed"];

/** It gives nothing for a judgment that is only another way to write one. */
export function declareJudgment(grammar: Grammar, head: Text): DeclaredJudgment[] {
  const marks = new Marks(head, MARKS);
  const [text, title = "Rules"] = titled(marks.body);
  const shape = grammar.shapeOf(text);
  const levels = levelsOf(shape, marks);
  if (marks.has("means")) {
    abbreviate(grammar, grammar.judgments, shape, marks, { levels });
    return [];
  }
  const tag = keyOf(shape).replace(/[«»]/g, "");
  if (grammar.relations.some((it) => it.tag === tag)) {
    text.fail(`${quote(text.value)} is a judgment already`);
  }
  const outputs = marks.has("closure")
    ? [1]
    : marks.words("output").map((name) => holeNamed(shape, name));
  const declared = relation(tag, { title, outputs, sorts: shape.holes.map((it) => it.sort) });
  grammar.relations.push(declared);
  grammar.origins.set(declared, text);
  grammar.forms.push(
    form(declared, templateOf(shape.parts), { levels, latex: marks.quoted("latex") }),
  );
  return [{ relation: declared, marks }];
}
