import { existsSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { scratch, vdash } from "../helpers.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

function executable() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (found === undefined) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return found;
}

let browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: executable(), args: QUIET });
});
afterAll(() => browser?.close());

/** The address of a page that `vdash playground` writes in a folder that has `files`. */
export function written(args, files = {}) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  expect(vdash(["playground", ...args], "", folder)).toMatchObject({ status: 0 });
  return pathToFileURL(join(folder, "playground.html")).href;
}

/** A tab in a new, offline profile. The test fails if its pages raise an error or ask for anything. */
export async function newTab(options = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    if (!/^blob:|^file:.*\/playground\.html$/.test(request.url())) faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return page;
}
