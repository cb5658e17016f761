// npm run bench -- [NAME…] [--seeds N] [--redex MODEL.rkt] [--script BIG.py]
// docs/figures.md has the method. A row is `{ measure, value, detail }`, with `most` or `least` for
// its target.
import { parseArgs } from "node:util";
import { benchChecking } from "./checking.js";
import { benchGrading } from "./grading.js";
import { benchMutants, benchValueRestriction } from "./mutants.js";
import { benchJobs, benchPreservation } from "./testing.js";

const BENCHMARKS = {
  checking: benchChecking,
  grading: benchGrading,
  preservation: benchPreservation,
  jobs: benchJobs,
  mutants: benchMutants,
  "value-restriction": benchValueRestriction,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seeds: { type: "string", default: "10" },
    redex: { type: "string" },
    script: { type: "string" },
  },
});
const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
if (!names.every((name) => name in BENCHMARKS)) {
  console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

function verdict({ value, least, most }) {
  if (least !== undefined) return `${value >= least ? "meets" : "MISSES"} ≥ ${least}`;
  if (most !== undefined) return `${value <= most ? "meets" : "MISSES"} ≤ ${most}`;
  return "";
}

for (const name of names) {
  console.log(name);
  for (const row of BENCHMARKS[name]({ ...values, seeds: Number(values.seeds) })) {
    const value = `${Number(row.value.toPrecision(3))}`.padStart(7);
    const cells = [row.measure.padEnd(60), value, verdict(row).padEnd(13), row.detail ?? ""];
    console.log(`  ${cells.join("  ").trimEnd()}`);
  }
}
