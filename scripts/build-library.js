// Compiles each module into dist/lib. Run it from the project's folder.
import { build } from "esbuild";

await build({
  entryPoints: ["bin", "generators", "src", "theorems"].map((folder) => `${folder}/**/*.ts`),
  outdir: "dist/lib",
  outbase: ".",
  format: "esm",
  target: "node20",
  charset: "utf8",
  logLevel: "warning",
});
