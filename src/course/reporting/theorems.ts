/** Each claim: its statement, its verdict, and the evidence. */
import { type Block, heading, paragraph } from "../../render/index.js";
import {
  coverage,
  featureShares,
  finerCoverage,
  inputFigures,
  verdictOf,
} from "../result-wording.js";
import { chartsOf } from "./charts.js";
import { testCommand } from "./commands.js";
import { type Tested, titleOfTheorem } from "./findings.js";

/** Of the pairs of rules that no run reached, this many are named. */
const PAIRS = 5;

export function theoremsSection(tested: readonly Tested[]): Block[] {
  if (tested.length === 0) return [];
  return [heading(3, "Theorems"), ...tested.flatMap(claim)];
}

function claim(tested: Tested): Block[] {
  const { theorem, effort, result } = tested;
  // The few runs before a counterexample are no sample of anything.
  const isRefuted = result.verdict === "refuted";
  const shares = result.runs > 0 ? featureShares(result) : "";
  const items = [
    `Verdict: ${verdictOf(result)}.`,
    theorem.falseBecause && `Why it is false: ${theorem.falseBecause}`,
    theorem.executableProof && "It has an executable proof, whose every step the kernel checks.",
    `Inputs: ${inputFigures(result)}.`,
    shares && `Share of the runs: ${shares}.`,
    result.reason && `The first try was discarded because ${result.reason}.`,
    `Coverage: ${[coverage(result), ...(isRefuted ? [] : finerCoverage(result, PAIRS))].join("; ")}.`,
    `Reproduce: \`${testCommand(theorem, effort)}\``,
  ].flatMap((item) => (typeof item === "string" && item !== "" ? [item] : []));
  const charts = isRefuted ? [] : chartsOf(tested);
  return [
    heading(4, titleOfTheorem(theorem)),
    paragraph(theorem.statement),
    { kind: "list", items },
    ...(charts.length > 0 ? [{ kind: "charts", charts } as const] : []),
    ...counterexamples(tested),
  ];
}

function counterexamples({ theorem, result }: Tested): Block[] {
  const { counterexample, counterexamples = counterexample ? [counterexample] : [] } = result;
  return counterexamples.flatMap(({ kind, size, text }): Block[] => [
    paragraph(
      kind === undefined
        ? `Counterexample, of size ${size}:`
        : `Counterexample by ${kind}, of size ${size}. Repair: ${theorem.repairs?.[kind] ?? "none is known."}`,
    ),
    { kind: "code", lines: text.split("\n") },
  ]);
}
