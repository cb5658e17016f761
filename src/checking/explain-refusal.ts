import type { Refusal, Relation } from "../kernel/index.js";
import { Printer, either, findRule, quote } from "../notation/index.js";
import { outline } from "../render/index.js";
import { whyUnmet } from "./conditions.js";
import type { Explanation } from "./diagnostic.js";
import { explainMismatch } from "./explain-mismatch.js";
import { hintForName, hintsFor } from "./hints.js";
import type { Inference } from "./inference.js";

/** Why the kernel refuses a step, with hints at what was meant. */
export function explainRefusal(inference: Inference, refusal: Refusal): Explanation {
  switch (refusal.reason) {
    case "mismatch": {
      const { place, progress } = refusal.mismatch;
      const explanation = explainMismatch(inference, refusal.mismatch);
      const hints = hintsFor(inference, place.part === "conclusion" && progress === 0);
      return { ...explanation, hints: [...(explanation.hints ?? []), ...hints] };
    }
    case "unknown-rule":
      return { message: unknownRule(inference), hints: [hintForName(inference)] };
    case "unmet":
      return {
        message: `this judgment is ill formed: ${whyUnmet(inference.language, refusal.predicate, inference.conclusion)}`,
      };
    case "ill-formed":
    case "foreign-premise":
      return { message: `this is not a judgment of ${inference.language.name}` };
  }
}

function unknownRule({ language, rule, conclusion }: Inference): string {
  const printer = new Printer(language.notation);
  const shapeOf = (relation: Relation): string => quote(printer.print(outline(relation)));
  const owners = language.relations.filter((it) =>
    findRule(Object.keys(language.rules[it.tag]), rule),
  );
  if (owners.length === 0) return `${language.name} has no rule called ${quote(rule)}`;
  const actual = language.relations.filter((it) => it === conclusion.operator);
  return `${rule} is a rule for ${either(owners.map(shapeOf))}, but this judgment has the form ${either(actual.map(shapeOf))}`;
}
