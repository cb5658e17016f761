import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { root, scratch, vdash } from "./helpers.js";
import { follow } from "./manual.js";

const AWKWARD = join(root, "test/fixtures/handouts/awkward.rules");

it("does what the page on handouts says", () => {
  expect(follow("docs/handouts.md")).toBe(4);
});

describe("text from a .rules file stays text", () => {
  function report(...options) {
    const quick = ["--runs", "5", "--jobs", "1", "--out", "-"];
    const { status, stdout } = vdash(["report", AWKWARD, ...quick, ...options]);
    expect(status).toBe(0);
    return stdout;
  }

  it("in HTML", () => {
    const page = report("--format", "html");
    expect(page).toContain("&lt;b&gt;100%&lt;/b&gt; of R&amp;D");
    expect(page).not.toMatch(/<b>(100%|&|1|§2|all|rule)<|<i>2nd|<u>code|<em>name|<a_b/);
  });

  it("in Markdown", () => {
    const prose = report().replace(/^(```+)text\n[^]*?^\1$|(?<!\\)`[^`\n]*`/gm, "");
    expect(prose).toContain(String.raw`\[link\](page) \*bold\*`);
    expect(prose).not.toMatch(/(?<!\\)[<$*]|^(- )?# no heading|ed\.\./m);
  });

  it("in LaTeX", () => {
    const document = report("--format", "latex");
    expect(document).toContain(String.raw`100\%`);
    expect(document).not.toMatch(/100%|R&D|\\relax \{a\}|[^\n -~]/);
  });

  it("in a terminal, which is sent no control character", () => {
    const path = join(scratch(), "red.rules");
    writeFileSync(path, readFileSync(AWKWARD, "utf8").replace("<b>", "\u001b[31m"));
    const { status, stdout, stderr } = vdash(["rules", path]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(/red.rules:2:19: .*control character/);
    expect(stderr).not.toContain("\u001b");
  });
});
