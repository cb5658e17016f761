/** The usual signs of a derivation. To ask for a Unicode property first would slow the start. */
const NARROW = /[\u0391-\u03c9\u2190-\u22ff\u27e6-\u27ff]/;
const WIDE =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;

/** How many cells of a terminal or an editor `text` takes. It has no tab. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character <= "~" || NARROW.test(character)) width++;
    else if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += WIDE.test(character) ? 2 : 1;
  }
  return width;
}
