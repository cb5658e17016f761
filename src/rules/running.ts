/** `run ⊢ e ⇓ v` and `run ⟨e, ∅⟩ → s until ⟨v, σ⟩`: how `vdash run` starts and ends a program. */
import {
  type RuleSystem,
  type Term,
  hole,
  instantiate,
  mapArgs,
  match,
  node,
  operator,
} from "../kernel/index.js";
import type { Evaluation } from "../languages/language.js";
import { metasOf, placesOf } from "./modes.js";
import type { PatternReader } from "./patterns.js";
import type { Text } from "./reading/text.js";

const state = operator("state");

export function readEvaluation(reader: PatternReader, system: RuleSystem, head: Text): Evaluation {
  const [start, ...ends] = head.split(/\suntil\s/);
  const judgment = reader.scope().judgment(start);
  const relation =
    system.relations.find((it) => it === judgment.operator) ??
    start.fail("this judgment has been dropped");
  const inputs = placesOf(judgment, "inputs");
  const [program, ...others] = new Set(inputs.flatMap(metasOf));
  if (inputs.every((it) => it.ground) || others.length > 0) {
    start.fail("expected just one metavariable among the inputs, to stand for the program");
  }
  const withProgram = <T extends Term>(pattern: T, given: Term): T =>
    instantiate(system, pattern, Object.assign([], { [program.index]: given }));
  const { sorts, outputs } = relation;
  if (ends.length === 0) {
    const question: Extract<Evaluation, { question: unknown }>["question"] = (given) =>
      mapArgs(judgment, (arg, i) =>
        outputs.includes(i) ? hole(sorts[i], i) : withProgram(arg, given),
      );
    return { programs: [program.sort], question };
  }

  if (sorts.length !== 2 || outputs.join() !== "1") {
    start.fail("`until` goes with a step from one term to another");
  }
  const finals = ends.map((text) => {
    const scope = reader.scope();
    return {
      conclusion: node(state, [scope.term(sorts[1], text)]),
      metas: scope.metas,
      premises: [],
      where: [],
    };
  });
  return {
    programs: [program.sort],
    start: (given) => withProgram(inputs[0], given),
    by: relation,
    isFinal: (last) => finals.some((clause) => match(system, clause, node(state, [last]), []).fits),
  };
}
