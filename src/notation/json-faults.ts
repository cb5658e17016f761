/** Why a text that looks like JSON is none. */
import * as jsonc from "jsonc-parser";
import { fromLatex } from "./look-alikes.js";

const DOUBLE_IT = "in JSON a backslash is written twice, as in `\\\\vdash`";

/** For the error `code` of the parser, at offset `start` of `text`. */
export function syntaxFault(text: string, code: jsonc.ParseErrorCode, start: number): string {
  const name = jsonc.printParseErrorCode(code);
  const found = text.charAt(start);
  const before = text.slice(Math.max(0, start - 200), start).trimEnd();
  if (found === "") return before === "" ? "the file is empty" : "the file stops too soon";
  if (/['‘’“”„]/.test(found)) return 'a string must stand in straight double quotes, `"`';
  if (/[\]}]/.test(found) && before.endsWith(",")) return "no comma may follow the last item";
  if (name === "InvalidCommentToken") return "JSON has no comments";
  if (name === "InvalidEscapeCharacter" || name === "InvalidUnicode") return DOUBLE_IT;
  return name.replace(/\B[A-Z]/g, " $&").toLowerCase();
}

/** JSON reads `\to` as a tab and an `o`, and likewise `\rightarrow`, `\neg`, `\forall` and `\bot`. */
export function hintForEscape(judgment: string): string | undefined {
  const commands = [...JSON.stringify(judgment.slice(0, 4096)).matchAll(/\\(\\|[A-Za-z]+)/g)];
  return commands.some((it) => fromLatex(it)) ? DOUBLE_IT : undefined;
}
