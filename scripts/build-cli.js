// Bundles the command into dist/cli, for a quick start. Run it from the project's folder.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";

/**
 * Node 20 has no `import defer`. So in the catalogue `() => fun` becomes a `require` of the module
 * that `fun` was imported from, which esbuild sets up only when it is first called.
 */
const deferLanguages = {
  name: "defer-languages",
  setup(bundler) {
    bundler.onLoad({ filter: /languages[\\/]catalogue\.ts$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      const imports = contents.matchAll(/^import \{ (\w+) \} from ("\.\/[\w-]+\/index\.js");$/gm);
      for (const [line, name, from] of imports) {
        contents = contents
          .replace(line, "")
          .replace(`() => ${name}]`, `() => require(${from}).${name}]`);
      }
      return { contents, loader: "ts", resolveDir: dirname(path) };
    });
  },
};

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const { outputFiles } = await build({
  entryPoints: ["bin/vdash.ts"],
  write: false,
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  // Of these modules, the parts that nothing uses can be left out.
  alias: { "fp-ts/lib": "fp-ts/es6" },
  minifyWhitespace: true,
  // A tagged template would see the escapes that are made below.
  supported: { "dynamic-import": false, "template-literal": false },
  // The bundle is a function, which the launcher calls.
  banner: { js: '(function (require, launcherUrl) { "use strict";' },
  footer: { js: "})" },
  define: { VERSION: JSON.stringify(version), "import.meta.url": "launcherUrl" },
  plugins: [deferLanguages],
  logLevel: "warning",
});

// ASCII is the quickest text to load. esbuild escapes all else but for regular expressions.
const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
rmSync("dist/cli", { recursive: true, force: true });
mkdirSync("dist/cli", { recursive: true });
writeFileSync("dist/cli/bundle.js", outputFiles[0].text.replace(/[\x80-\uffff]/g, escape));
copyFileSync("bin/launcher.js", "dist/cli/vdash.js");

// The launcher keeps the code that these checks compile.
const examples = ["fun/typing.drv", "fun/wrong-capture.drv", "copl/factorial.drv"];
const warmUp = ["check", ...examples.map((it) => `examples/${it}`)];
spawnSync(process.execPath, ["dist/cli/vdash.js", ...warmUp], {
  env: { ...process.env, VDASH_KEEP_CODE: "1" },
});
