#!/usr/bin/env node
/** Hands the catalogue of theorems to the command line, so that `src` never imports it. */
import { main } from "../src/cli/main.js";

/** The version of `package.json`, put in by the build. */
declare const VERSION: string;

process.exitCode = await main(process.argv.slice(2), {
  version: VERSION,
  loadTheorems: async () => (await import("../theorems/catalogue.js")).theorems,
});
