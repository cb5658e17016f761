/** From big steps to small ones. */
import { type Term, by, impossible, node } from "../../src/kernel/index.js";
import * as imp from "../../src/languages/imp/index.js";
import type {
  Evaluation,
  Execution,
  Imp,
  Pair,
  Phrase,
  Step,
} from "../../src/languages/imp/index.js";
import { induction } from "../../src/testing/index.js";
import { under } from "../steps.js";
import { valueOf } from "./expressions.js";

const { FALSE, TRUE, assign, binary, ifThen, not, pair, sequence, skip, steps, unfolded } = imp;

/** `taken`, each step within argument `at` of `whole`. */
function within(whole: Phrase, at: number, taken: readonly Step[]): Step[] {
  if (whole.kind !== "node") return [];
  const frame = ({ args: [part, σ] }: Pair): Term =>
    node(pair, [
      node(
        whole.operator,
        whole.args.map((arg, i) => (i === at ? part : arg)),
      ),
      σ,
    ]);
  return under(whole.tag === "sequence" ? "Ctx" : "CtxE", frame, taken);
}

/** The steps from `⟨e, σ⟩` to `⟨v, σ⟩`. By induction on the evaluation. */
const toValue = induction((language: Imp, evaluation: Evaluation): Step[] => {
  const { Var, Op } = by(language);
  const [e, σ, v] = evaluation.conclusion.args;
  const from = (redex: Phrase): imp.Steps => steps(pair(redex, σ), pair(v, σ));
  switch (evaluation.rule) {
    case "Ek":
    case "Ebv":
      return [];
    case "Ev":
      return [Var(from(e))];
    case "Enot": {
      const [operand] = evaluation.premises;
      return [...within(e, 0, toValue(language, operand)), Op(from(not(valueOf(operand))))];
    }
    default: {
      const [left, right] = evaluation.premises;
      const [, op, e2] = e.tag === "binary" ? e.args : impossible(evaluation);
      return [
        ...within(e, 0, toValue(language, left)),
        ...within(binary(valueOf(left), op, e2), 2, toValue(language, right)),
        Op(from(binary(valueOf(left), op, valueOf(right)))),
      ];
    }
  }
});

/** The steps from `⟨c, σ⟩` to `⟨skip, σ'⟩`. By induction on the execution. */
export const toSteps = induction((language: Imp, execution: Execution): Step[] => {
  const rules = by(language);
  const [c, σ, σʹ] = execution.conclusion.args;
  const inTurn = (first: Execution, second: Execution): Step[] => {
    const [[c1], [c2, between]] = [first.conclusion.args, second.conclusion.args];
    return [
      ...within(sequence(c1, c2), 0, toSteps(language, first)),
      rules.ii(steps(pair(sequence(skip, c2), between), pair(c2, between))),
      ...toSteps(language, second),
    ];
  };
  const toBranch = (conditional: imp.If, test: Evaluation): Step[] => {
    const [, c1, c2] = conditional.args;
    const choice =
      valueOf(test).tag === "true"
        ? rules.iii(steps(pair(ifThen(TRUE, c1, c2), σ), pair(c1, σ)))
        : rules.iv(steps(pair(ifThen(FALSE, c1, c2), σ), pair(c2, σ)));
    return [...within(conditional, 0, toValue(language, test)), choice];
  };

  switch (execution.rule) {
    case "Eskip":
      return [];
    case "Eaff": {
      const [x] = c.tag === "assign" ? c.args : impossible(execution);
      const [value] = execution.premises;
      return [
        ...within(c, 1, toValue(language, value)),
        rules.i(steps(pair(assign(x, valueOf(value)), σ), pair(skip, σʹ))),
      ];
    }
    case "Eseq":
      return inTurn(execution.premises[0], execution.premises[1]);
    case "Eit":
    case "Eif": {
      const [test, branch] = execution.premises;
      return [
        ...toBranch(c.tag === "if" ? c : impossible(execution), test),
        ...toSteps(language, branch),
      ];
    }
    case "Ewf":
    case "Ewt": {
      const once = c.tag === "while" ? unfolded(...c.args) : impossible(execution);
      return [
        rules.v(steps(pair(c, σ), pair(once, σ))),
        ...toBranch(once, execution.premises[0]),
        ...(execution.rule === "Ewt" ? inTurn(execution.premises[1], execution.premises[2]) : []),
      ];
    }
  }
});
