/** From a `.rules` file as it was saved to the text that is read. */
import {
  LATEX_COMMAND,
  Source,
  blankComments,
  foreignFormat,
  fromLatex,
  inLumps,
  moreThan,
  textAboveHeader,
  tidied,
  withStraightQuotes,
} from "../../notation/index.js";
import { rulesLimits } from "./limits.js";
import { Text } from "./text.js";

/** The lines of `source`, tidied and without comments. */
export function linesOf(source: Source): Text[] {
  const foreign = foreignFormat(source.text);
  if (foreign !== undefined) new Text(new Source(source.name, ""), "").failWith(foreign);
  const { code, unclosed } = blankComments(source.text, tidy);
  const text = new Text(source, code);
  const startsWell = /^\s*(?:extends|source|note)\s/.test(code);
  const fault = unclosed ?? (startsWell ? undefined : textAboveHeader(code));
  if (fault !== undefined) text.failWith(fault);
  const lines = text.lines().map((line) => line.slice(0, line.value.trimEnd().length));
  const filled = lines.filter((line) => !line.isBlank);
  filled.at(rulesLimits.lines)?.fail(`this file has ${moreThan(rulesLimits.lines, "lines")}`);
  for (const line of filled) {
    if (line.value.length > rulesLimits.lineLength) {
      line.fail(`this line has ${moreThan(rulesLimits.lineLength, "characters")}`);
    }
    // In a title or a note, a terminal would obey it.
    const control = line.value.search(/[^\P{Cc}\s]/u);
    if (control >= 0) {
      line.slice(control, control + 1).fail("this is a control character: remove it");
    }
    const ligature = line.value.search(/[\ufb00-\ufb06](?=(?:[^"]*"[^"]*")*[^"]*$)/);
    if (ligature >= 0) {
      line.slice(ligature, ligature + 1).fail("this is a ligature, as a PDF has: type its letters");
    }
  }
  return lines;
}

/** Titles, notes and paths stay as they are, and so does LaTeX in quotes. */
function tidy(written: string): string {
  const parts = withStraightQuotes(written).split(/("[^"\n]*")/);
  const tidyPart = (part: string, i: number): string => {
    if (i % 2 === 0) return withSymbols(tidied(part));
    return /\s|\.rules"$/.test(part) ? part : tidied(part);
  };
  return parts.map(tidyPart).join("");
}

/** Symbols for LaTeX names. The backslash of `/\` starts none. */
function withSymbols(text: string): string {
  if (!text.includes("\\")) return text;
  const command = new RegExp(`(?<!/)${LATEX_COMMAND.source}`, "g");
  return inLumps(text, (lump) =>
    lump.replace(command, (...found: string[]) => fromLatex(found)?.join("") ?? found[0]),
  );
}
