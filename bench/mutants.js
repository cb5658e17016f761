// How soon planted mistakes are found, on several seeds.
import { inProject, median, vdash } from "./command.js";

const REDEX = ["stlc", "stlc-sub"].map((name) => inProject(`bench/redex/${name}.rules`));
const ML = inProject("examples/languages/ml-refs.rules");

/** One result for each mutant and seed. Shrinking comes after `cpuMs`. */
function hunts(languages, seeds, limit) {
  return Array.from({ length: seeds }, (_, i) => i + 1).flatMap((seed) => {
    const args = ["mutants", ...languages, "--seed", `${seed}`, "--time", `${limit}`, "--json"];
    const { results } = JSON.parse(vdash(args, { statuses: [0, 1] }).stdout);
    return results.map((it) => ({ ...it, seed }));
  });
}

function rows(name, results, targets) {
  const where = ({ id, seed }) => `${id}, seed ${seed}`;
  const missed = results.filter((it) => !it.caught);
  const slowest = results.reduce((a, b) => (b.cpuMs > a.cpuMs ? b : a));
  const sizes = results.flatMap((it) => it.counterexample?.size ?? []);
  return [
    {
      measure: `${name}: missed, of ${results.length} hunts`,
      value: missed.length,
      most: 0,
      detail: missed.map(where).join("; "),
    },
    {
      measure: `${name}: median CPU seconds`,
      value: median(results.map((it) => it.cpuMs)) / 1000,
      most: targets.median,
    },
    {
      measure: `${name}: most CPU seconds`,
      value: slowest.cpuMs / 1000,
      most: targets.slowest,
      detail: where(slowest),
    },
    {
      measure: `${name}: median size of a counterexample`,
      value: median(sizes),
      detail: `at most ${Math.max(...sizes)}`,
    },
  ];
}

export function benchMutants({ seeds }) {
  const targets = { median: 0.1, slowest: 10 };
  return [
    ...rows("built in", hunts([], seeds, 30), targets),
    ...rows("Redex's", hunts(REDEX, seeds, 30), targets),
  ];
}

export function benchValueRestriction({ seeds }) {
  return rows("no value restriction", hunts([ML], seeds, 120), { slowest: 60 });
}
