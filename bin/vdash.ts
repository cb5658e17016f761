/** Hands the catalogue of theorems to the command line, so that `src` never imports it. */

import { isMainThread, parentPort, workerData } from "node:worker_threads";
import { main } from "../src/cli/main.js";
import { filesOnDisk } from "../src/cli/shelf.js";
import { Shelf } from "../src/rules/shelf.js";
import type { Theorem } from "../src/testing/index.js";

/** The version of `package.json`, put in by the build. */
declare const VERSION: string;

const loadTheorems = async (): Promise<readonly Theorem[]> =>
  (await import("../theorems/catalogue.js")).theorems;

const shelf = new Shelf(filesOnDisk);
const setup = { version: VERSION, entry: new URL(import.meta.url), shelf, loadTheorems };

async function start(args: readonly string[]): Promise<void> {
  if (isMainThread) {
    process.exitCode = await main(args, setup);
  } else if (workerData === "marking" && parentPort !== null) {
    const { serveMarking } = await import("../src/cli/grading/marker.js");
    serveMarking(shelf, parentPort);
  } else {
    const { serveIn } = await import("../src/cli/workshop.js");
    await serveIn(setup, args);
  }
}

void start(process.argv.slice(2));
