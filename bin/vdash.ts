#!/usr/bin/env node
/** Hands the catalogue of theorems to the command line, so that `src` never imports it. */
import { isMainThread } from "node:worker_threads";
import { main } from "../src/cli/main.js";
import type { Theorem } from "../src/testing/index.js";

/** The version of `package.json`, put in by the build. */
declare const VERSION: string;

const loadTheorems = async (): Promise<readonly Theorem[]> =>
  (await import("../theorems/catalogue.js")).theorems;

if (isMainThread) {
  const setup = { version: VERSION, entry: new URL(import.meta.url), loadTheorems };
  process.exitCode = await main(process.argv.slice(2), setup);
} else {
  const { serve } = await import("../src/cli/workers.js");
  serve(await loadTheorems());
}
