/** The one HTML file. Its policy lets it load nothing, and run no script but its own. */
import { DATA, type PageData } from "./settings.js";

export interface Program {
  readonly script: string;
  /** The SHA-256 digest of the script, in base 64. */
  readonly digest: string;
  readonly style: string;
}

export function pageLines({ script, digest, style }: Program, data: PageData): string[] {
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${digest}'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  // With no `<` in it, no text in the data can end its element.
  const json = JSON.stringify(data).replaceAll("<", "\\u003c");
  const title = data.settings.title.replace(/[&<]/g, (it) => `&#${it.charCodeAt(0)};`);
  return [
    "<!doctype html>",
    '<html lang="en">',
    "<head>",
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<link rel="icon" href="data:,">',
    `<title>${title}</title>`,
    `<style>${style}</style>`,
    "</head>",
    "<body>",
    "<p>This page needs JavaScript. If a course site shows only this line, download the file and open it.</p>",
    `<script type="application/json" id="${DATA}">${json}</script>`,
    `<script>${script}</script>`,
    "</body>",
    "</html>",
  ];
}
