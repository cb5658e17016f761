const STRETCH = 1 << 16;

/**
 * `text` with `change` applied to one stretch after another, each of whole lines where it can be.
 * `replace` holds all of its matches at once, which for a whole file could fill the heap.
 */
export function inStretches(text: string, change: (stretch: string) => string): string {
  const pieces: string[] = [];
  let isChanged = false;
  for (let start = 0; start < text.length;) {
    const stretch = firstStretch(text.slice(start, start + 2 * STRETCH));
    const changed = change(stretch);
    isChanged ||= changed !== stretch;
    pieces.push(changed);
    start += stretch.length;
  }
  return isChanged ? pieces.join("") : text;
}

function firstStretch(text: string): string {
  if (text.length < 2 * STRETCH) return text;
  const gap = ["\n", " "].map((it) => text.indexOf(it, STRETCH)).find((at) => at >= 0);
  return gap === undefined ? text : text.slice(0, gap + 1);
}
