#!/usr/bin/env node
// Starts the bundled command. Parsing the bundle takes longer than checking a homework, so V8 is
// handed the code that it compiled during the build, if the same Node made it.
import { createRequire } from "node:module";

// To import these would load every part of them.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const filename = require.resolve("./bundle.js");
const cache = `${filename}.${process.version}-${process.platform}-${process.arch}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });

if (process.env.VDASH_KEEP_CODE) {
  process.on("exit", () => writeFileSync(cache, script.createCachedData()));
}
script.runInThisContext()(require, import.meta.url);
