import { SingleBar } from "cli-progress";

const STEPS = 1000;

/**
 * Does `work` on each item under a bar on standard error, which shows only in a terminal.
 * The bar is taken down between items, so that results can be printed as they come.
 */
export function* withProgress<T extends { readonly id: string }, R>(
  items: readonly T[],
  work: (item: T, onProgress: (done: number) => void) => R,
): Iterable<R> {
  for (const [i, item] of items.entries()) {
    const bar = new SingleBar({
      format: "{bar} {percentage}%  {id}",
      barsize: 30,
      clearOnComplete: true,
      linewrap: true,
      barCompleteChar: "█",
      barIncompleteChar: "░",
    });
    const overall = (done: number): number => Math.floor((STEPS * (i + done)) / items.length);
    bar.start(STEPS, overall(0), { id: item.id });
    let result: R;
    try {
      result = work(item, (done) => bar.update(overall(done)));
    } finally {
      bar.stop();
    }
    yield result;
  }
}
