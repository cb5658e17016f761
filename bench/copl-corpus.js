// Compares vdash with the CoPL checker on a corpus of answers: node bench/copl-corpus.js CORPUS.tsv
// The table has the columns file, game, verdict_with_old_names and peer_errors_at.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { check } from "vdash";

const [table] = process.argv.slice(2);
if (table === undefined) {
  console.error("usage: node bench/copl-corpus.js CORPUS.tsv");
  process.exit(2);
}

const [columns, ...rows] = readFileSync(table, "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const entries = rows.map((row) => Object.fromEntries(columns.map((name, i) => [name, row[i]])));

/** The peer points at the name of a node's rule, and vdash at the start of its judgment. */
function lineOfRule(text, { line, column }) {
  const lines = text.split("\n").slice(line - 1);
  lines[0] = lines[0].slice(column - 1);
  const [upToRule] = /^.*?\bby\s+/s.exec(lines.join("\n")) ?? [""];
  return line + upToRule.split("\n").length - 1;
}

/** What keeps the two from agreeing, if anything. */
function difference({ verdict_with_old_names: peer, peer_errors_at: places }, text, ours) {
  const first = ours.errors.map((it) => `${it.line}:${it.column}: ${it.message}`)[0];
  if (peer === "accept") return ours.verdict === "valid" ? undefined : first;
  if (peer === "reject-syntax") return undefined;
  const theirs = places.split(",").map((place) => Number.parseInt(place));
  const wrong = ours.errors.filter((it) => it.rule !== null).map((it) => lineOfRule(text, it));
  // The peer's places are from before the renaming, so they include each use of an old name.
  const hasOldName = (line) => /\b(T-Abs|[TEB]-Mult)\b/.test(text.split("\n")[line - 1]);
  const missed = theirs.filter((line) => !wrong.includes(line) && !hasOldName(line));
  const more = wrong.filter((line) => !theirs.includes(line));
  if (ours.verdict === "wrong" && missed.length + more.length === 0) return undefined;
  return `wrong lines for the peer alone: [${missed}]; for vdash alone: [${more}]`;
}

const tally = new Map();
let disagreements = 0;
for (const entry of entries) {
  const text = readFileSync(join(dirname(table), entry.file), "utf8");
  const result = check(text, { language: `copl/${entry.game}` });
  const ours = E.isRight(result) ? { verdict: "valid", errors: [] } : result.left;
  const pair = `peer ${entry.verdict_with_old_names}, vdash ${ours.verdict}`;
  tally.set(pair, (tally.get(pair) ?? 0) + 1);
  const why = difference(entry, text, ours);
  if (why === undefined) continue;
  disagreements++;
  console.log(`${entry.file}: ${pair}: ${why}`);
}
console.table(Object.fromEntries([...tally].sort()));
console.log(`${entries.length} files, ${disagreements} with a disagreement`);
process.exitCode = disagreements === 0 ? 0 : 1;
