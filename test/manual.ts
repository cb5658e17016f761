import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";
import { root, scratch } from "./helpers.js";

/**
 * Does what a page of the manual says, in an empty folder that can see `examples`. A block marked
 * with a file's name is added to that file. In a `console` block each `$` line is run, and must
 * print the lines under it, where `…` alone stands for any lines. Gives the number of commands.
 */
export function follow(page) {
  const folder = scratch();
  const bin = scratch();
  const command = `#!/bin/sh\nexec "${process.execPath}" "${join(root, "dist/cli/vdash.js")}" "$@"\n`;
  writeFileSync(join(bin, "vdash"), command, { mode: 0o755 });
  symlinkSync(join(root, "examples"), join(folder, "examples"));
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };

  let commands = 0;
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/^```(\w+) ?(.*)\n([^]*?)^```$/gm);
  for (const [, kind, file, text] of blocks) {
    if (file !== "") {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      appendFileSync(join(folder, file), `${text}\n`);
    }
    if (kind !== "console") continue;
    for (const step of text.split(/^\$ /m).slice(1)) {
      const [line, ...shown] = step.trimEnd().split("\n");
      const { stdout } = spawnSync("sh", ["-c", `(${line}) 2>&1`], {
        cwd: folder,
        env,
        encoding: "utf8",
      });
      const printed = `${stdout.replaceAll("\r", "").trimEnd()}\n`;
      if (shown.includes("…")) expect(printed, line).toMatch(patternFor(shown));
      else expect(printed, line).toBe(`${shown.join("\n")}\n`);
      commands++;
    }
  }
  return commands;
}

function patternFor(lines) {
  const literal = (line) => `${line.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}\n`;
  return new RegExp(`^${lines.map((it) => (it === "…" ? "(.*\n)*" : literal(it))).join("")}$`);
}
