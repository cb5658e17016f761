import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import * as modules from "node:module";
import { dirname, join, parse, resolve } from "node:path";
import * as E from "fp-ts/lib/Either.js";
import { diagnosticLines, unreadable } from "../../checking/index.js";
import { type Assignment, readAssignment } from "../../course/grading/assignment.js";
import { builtInLanguages } from "../../languages/catalogue.js";
import type { Language } from "../../languages/language.js";
import { Source } from "../../notation/index.js";
import { Packer } from "../../rules/packing.js";
import { Shelf, isPath } from "../../rules/shelf.js";
import { pageLines } from "../../web/document.js";
import type { Offer, Settings } from "../../web/settings.js";
import { orUsageError } from "../arguments.js";
import { readText, save, warn } from "../io.js";
import { filesOnDisk } from "../shelf.js";
import { Status, UsageError } from "../status.js";

export interface PlaygroundOptions {
  readonly language?: string;
  readonly out: string;
  readonly title?: string;
  readonly hints: boolean;
  readonly derive: boolean;
}

type Content = Omit<Settings, "files" | "hints" | "derive">;

const MOST_EXAMPLES = 3;

export async function playground(
  source: string | undefined,
  options: PlaygroundOptions,
): Promise<Status> {
  const { out, hints, derive } = options;
  const packer = new Packer(filesOnDisk);
  if (/\.(drv|rules)$/i.test(out) || (source && out !== "-" && resolve(source) === resolve(out))) {
    throw new UsageError(`the page would take the place of ${out}: give --out an .html file`);
  }
  const content = await contentOf(packer, source, options.language);
  if (content === undefined) return Status.unusable;
  const title = options.title ?? content.title;
  const settings = { ...content, title, files: packer.packed, hints, derive };

  const [script, worker, style] = ["page.js", "worker.js", "style.css"].map(built);
  const digest = createHash("sha256").update(script).digest("base64");
  await save(out, pageLines({ script, digest, style }, { settings, worker }));
  if (out !== "-") warn([`wrote ${out}`]);
  return Status.ok;
}

/** Gives nothing for an assignment with mistakes, which it reports. */
async function contentOf(
  packer: Packer,
  source: string | undefined,
  language: string | undefined,
): Promise<Content | undefined> {
  if (source === undefined || !isAssignment(source)) {
    if (source !== undefined && language !== undefined) {
      throw new UsageError(`--language goes with an assignment, and ${source} is not one`);
    }
    const name = source ?? language;
    return name === undefined ? everyLanguage(packer) : oneLanguage(packer, name);
  }
  const text = await readText(source);
  if (E.isLeft(text)) throw new UsageError(`cannot read ${source}: ${text.left}`);
  const file = new Source(source, text.right);
  const assignment = readAssignment(file, { language, find: new Shelf(packer).find });
  if (E.isRight(assignment)) return homework(packer, assignment.right);
  warn(assignment.left.flatMap((error) => diagnosticLines(file, unreadable(error))));
  return undefined;
}

function isAssignment(source: string): boolean {
  const isFile = statSync(source, { throwIfNoEntry: false })?.isFile() ?? false;
  return !isPath(source) && (isFile || source === "-" || parse(source).ext !== "");
}

function homework(packer: Packer, { source, language: found }: Assignment): Content {
  const language = addressInPage(packer, found);
  const title = source.name === "-" ? "assignment" : parse(source.name).name;
  const digest = createHash("sha256").update(`${found.name}\n${source.text}`).digest("hex");
  return {
    title,
    id: `assignment:${digest.slice(0, 16)}`,
    fileName: `${title}.drv`,
    offers: [{ name: language, title, starter: source.text }],
    language,
    assignment: source.text,
  };
}

function everyLanguage(packer: Packer): Content {
  const shelf = new Shelf(packer);
  const shipped = shelf.shippedNames.map((name) => orUsageError(shelf.find(name)));
  const offers = [...builtInLanguages(), ...shipped].map((it) => offer(it, it.address ?? it.name));
  return { title: "vdash playground", id: "all", fileName: "derivation.drv", offers };
}

function oneLanguage(packer: Packer, name: string): Content {
  const found = orUsageError(new Shelf(packer).find(name));
  const language = addressInPage(packer, found);
  return {
    title: found.title,
    id: `language:${found.name}`,
    fileName: `${parse(found.name).name}.drv`,
    offers: [offer(found, language)],
    language,
  };
}

/** `language` is the only one that `packer` has read. */
function addressInPage(packer: Packer, { name, address = name }: Language): string {
  return isPath(address) ? packer.packed[0].name : address;
}

function offer({ title, examples }: Language, name: string): Offer {
  const goals = examples.slice(0, MOST_EXAMPLES).map((it) => `${it} by ?`);
  const advice = "// Click an open goal in the tree, or type here.";
  return { name, title, starter: `${[`language ${name}`, advice, ...goals].join("\n\n")}\n` };
}

function built(name: string): string {
  const manifest = modules.createRequire(import.meta.url).resolve("vdash/package.json");
  return readFileSync(join(dirname(manifest), "dist", "web", name), "utf8");
}
