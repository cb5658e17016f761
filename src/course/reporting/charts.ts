/** What a claim was tested on, as counts to draw. */
import type { Chart } from "../../render/index.js";
import type { Tested } from "./findings.js";

const MOST_BINS = 10;

export function chartsOf({ result }: Tested): Chart[] {
  const { ruleHits, sizes, proofCases } = result;
  const charts: Chart[] = [
    { title: "Runs by size of input", isHistogram: true, bars: binned(sizes) },
    { title: "Uses of each rule", isHistogram: false, bars: Object.entries(ruleHits) },
    { title: "Cases of the proof", isHistogram: false, bars: Object.entries(proofCases) },
  ];
  return charts.filter(({ bars }) => bars.length > 0);
}

/** Bins of one round width, from the least size to the greatest. */
function binned(sizes: Readonly<Record<string, number>>): Chart["bars"] {
  const counts = Object.entries(sizes).map(([size, runs]) => ({ size: Number(size), runs }));
  if (counts.length === 0) return [];
  const all = counts.map(({ size }) => size);
  const [least, greatest] = [Math.min(...all), Math.max(...all)];
  const binsOf = (width: number): number =>
    Math.floor(greatest / width) - Math.floor(least / width) + 1;
  let width = 1;
  for (let i = 0; binsOf(width) > MOST_BINS; i++) width *= [2, 2.5, 2][i % 3];
  return Array.from({ length: binsOf(width) }, (_, i) => {
    const from = width * (Math.floor(least / width) + i);
    const inBin = counts.filter(({ size }) => from <= size && size < from + width);
    const label = width === 1 ? String(from) : `${from}–${from + width - 1}`;
    return [label, inBin.reduce((sum, { runs }) => sum + runs, 0)];
  });
}
