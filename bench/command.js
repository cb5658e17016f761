// The built command, and a folder to work in.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { performance } from "node:perf_hooks";
import { fileURLToPath } from "node:url";

export const inProject = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const VDASH = inProject("dist/cli/vdash.js");
export const OUTPUT = { encoding: "utf8", maxBuffer: 2 ** 28 };

/** What `vdash` printed and the seconds that passed. It must end with one of `statuses`. */
export function vdash(args, { cwd, statuses = [0] } = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [VDASH, ...args], {
    ...OUTPUT,
    cwd,
  });
  if (!statuses.includes(status))
    throw new Error(`vdash ${args[0]} ended with ${status}: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "vdash-bench-"));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}
