/** Spaces, breaks and measures the formulas that the `latex` style prints. */
import { isSpacedByTex } from "../notation/index.js";

/** A symbol or a command, with its arguments, subscript and superscript. */
interface Atom {
  readonly head: string;
  text: string;
}

const TOKEN = /\\(?:left|right|not|[bB]igg?[lrm]?)\b\s*(?:\\[A-Za-z]+|\\?.)|\\[A-Za-z]+|\\?./gsu;
const SPACE: Atom = { head: "\\;", text: "\\;" };

function atomsOf(math: string): Atom[] {
  const atoms: Atom[] = [];
  let [depth, previous, scripts] = [0, "", ""];
  for (const [token] of math.matchAll(TOKEN)) {
    const last = atoms.at(-1);
    const script = depth === 0 && /^[_^']$/.test(token) ? token.replace("'", "^") : undefined;
    // A template may put a subscript on a name that has one.
    const isSecond = script !== undefined && scripts.includes(script) && previous !== "'";
    const isArgument = token === "{" && /^\\[A-Za-z]/.test(last?.head ?? "") && previous !== " ";
    const continues = depth > 0 || /^[_^]$/.test(previous) || isArgument || token === " ";
    if (last !== undefined && (continues || (script !== undefined && !isSecond))) {
      last.text += token;
    } else {
      atoms.push({ head: token, text: script === undefined ? token : `{}${token}` });
      scripts = "";
    }
    if (script !== undefined) scripts += script;
    depth += Number(token === "{") - Number(token === "}");
    previous = token;
  }
  return atoms;
}

const isPunctuation = ({ head }: Atom): boolean => head === "," || head === ";";

/** A `<` or `>` that touches what it encloses is no relation. */
function asBracket(atom: Atom, i: number, atoms: readonly Atom[]): Atom {
  const isApart = (it: Atom | undefined): boolean => it === undefined || /[~ ]$/.test(it.text);
  const touches =
    (atom.text === "<" && !isApart(atoms[i + 1])) || (atom.text === ">" && !isApart(atoms[i - 1]));
  return touches ? { head: "{", text: `{${atom.text}}` } : atom;
}

/** A space stays only where TeX would put none. */
function spacedAtoms(math: string): Atom[] {
  return atomsOf(math)
    .map(asBracket)
    .flatMap((atom, i, atoms) => {
      if (atom.head !== "~") return [atom];
      const beside = atoms.slice(Math.max(0, i - 1), i + 2);
      const isSpaced = isPunctuation(beside[0]) || beside.some(({ head }) => isSpacedByTex(head));
      return [isSpaced ? { head: " ", text: " " } : SPACE];
    });
}

/** In points, at a size of 10. It is near enough to lay out a page by. */
function widthOfAtom({ head, text }: Atom): number {
  if (head === " ") return 0;
  if (head === SPACE.head) return 2.8;
  const shown = text.replace(/\\(?:math[a-z]{2,4}|boldsymbol|text[a-z]*|mbox)\b|\\!|[{}\s]/g, "");
  const symbols = shown.replace(/\\[a-z]*(?:arrow|mapsto)[a-z]*/gi, "M").replace(/\\[a-z]+/gi, "o");
  return widthOfText(symbols.replace(/[\\_^]/g, "")) + (isSpacedByTex(head) ? 7 : 0);
}

/** The same, for text as it reads. */
export function widthOfText(text: string): number {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return 5.2 * text.length + 2.6 * count(/[A-Zmw]/g) - 1.8 * count(/[ijlft()[\].,:;|' -]/g);
}

export function widthOfMath(math: string): number {
  return spacedAtoms(math).reduce((sum, atom) => sum + widthOfAtom(atom), 0);
}

/** For a formula that stays on one line. */
export function formula(math: string): string {
  return spacedAtoms(math)
    .map(({ text }) => text)
    .join("")
    .replace(/ +/g, " ")
    .trim();
}

/** In points: the widest stretch of a formula in which no line can end. */
const WIDEST_UNBROKEN = 80;

/** For a formula in a paragraph. TeX itself breaks only after relations and operators. */
export function breakableFormula(math: string): string {
  if (widthOfMath(math) <= WIDEST_UNBROKEN) return formula(math);
  let unbroken = 0;
  const pieces = spacedAtoms(math).map((atom, i, atoms) => {
    const isNatural = atom === SPACE || (i > 0 && isPunctuation(atoms[i - 1]));
    const breaks = isNatural || unbroken > WIDEST_UNBROKEN;
    unbroken = (breaks ? 0 : unbroken) + widthOfAtom(atom);
    if (!breaks) return atom.text;
    // The new line keeps the source within what TeX can read.
    return `${isNatural ? "\\allowbreak " : "\\penalty900\\relax\n"}${atom.text}`;
  });
  return pieces
    .join("")
    .replace(/ +/g, " ")
    .replace(/(.{200,}?\\allowbreak) /g, "$1\n")
    .trim();
}
