// Bundles the parts of the playground's page into dist/web. Run it from the project's folder.
import { appendFileSync, readFileSync, readdirSync } from "node:fs";
import { build } from "esbuild";

const { metafile } = await build({
  entryPoints: {
    page: "src/web/page/main.ts",
    worker: "src/web/worker/main.ts",
    style: "src/web/page/style.css",
  },
  outdir: "dist/web",
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2023",
  metafile: true,
  logLevel: "warning",
});

// Instructors pass the page on, so it carries the licences of the packages in it.
const folders = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
);
const notices = [...new Set(folders)].sort().flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map(
      (file) => `${folder.split("node_modules/").at(-1)}\n\n${readFileSync(`${folder}/${file}`)}`,
    ),
);
// A browser reads CR LF as LF, after which the script would no longer have its digest.
appendFileSync("dist/web/page.js", `/*\n${notices.join("\n").replace(/\r|\*\//g, "")}*/\n`);

if (/<!--|<\/script/i.test(readFileSync("dist/web/page.js", "utf8"))) {
  throw new Error("dist/web/page.js cannot stand inside a <script> element");
}
