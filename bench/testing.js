// How fast theorems are tested: beside PLT Redex, and on two threads beside one.
import { execFileSync } from "node:child_process";
import { OUTPUT, median, vdash } from "./command.js";

const ROUNDS = 3;
const SECONDS = "10";

function preservation(...options) {
  const { stdout, seconds } = vdash(["test", "fun.preservation", "--json", ...options]);
  return { ...JSON.parse(stdout).results[0], seconds };
}

const rate = ({ steps, cpuMs }) => (1000 * steps) / cpuMs;

/** `redex` is a Racket program that tests FUN for so many seconds and prints `{ steps, cpuMs }`. */
export function benchPreservation({ redex }) {
  // They take turns, so that both meet the same load.
  const rounds = Array.from({ length: ROUNDS }, (_, i) => ({
    ours: preservation("--time", SECONDS, "--jobs", "1", "--seed", `${i + 1}`),
    theirs: redex && JSON.parse(execFileSync("racket", [redex, SECONDS], OUTPUT)),
  }));
  const typical = (measure) => median(rounds.map(measure));
  const ours = Math.round(typical((it) => rate(it.ours)));
  const speed = redex
    ? {
        measure: "steps per CPU second, over Redex",
        value: typical((it) => rate(it.ours) / rate(it.theirs)),
        least: 50,
        detail: `${ours} against ${Math.round(typical((it) => rate(it.theirs)))}`,
      }
    : { measure: "steps per CPU second", value: ours, detail: "no baseline: give --redex" };
  const substituting = ({ ours: { ruleHits, steps } }) => (ruleHits.Rbeta + ruleHits.Rlv) / steps;
  return [
    speed,
    { measure: "share of the steps that substitute", value: typical(substituting), least: 0.34 },
    { measure: "mean term size", value: typical((it) => it.ours.meanSize), least: 35 },
  ];
}

export function benchJobs() {
  const options = ["--runs", "80000", "--seed", "1", "--jobs"];
  const rounds = Array.from({ length: ROUNDS }, () => {
    const [one, two] = ["1", "2"].map((jobs) => preservation(...options, jobs));
    if (one.steps !== two.steps) throw new Error("the threads changed the result");
    return [one.seconds, two.seconds];
  });
  const [one, two] = [0, 1].map((i) => median(rounds.map((it) => it[i])));
  const detail = `${one.toPrecision(3)} against ${two.toPrecision(3)} seconds`;
  return [{ measure: "one thread over two: time", value: one / two, least: 1.7, detail }];
}
