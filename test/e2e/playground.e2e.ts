import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root, scratch, vdash } from "../helpers.js";
import { newTab, written } from "./browser.js";

const HOMEWORK = `language fun

exercise typing 2
⊢ fun g → g 7 + 1 : ? by ?

exercise sum 1
1 + 2 ⇓ ? by ?
`;

/** A student at the page. */
async function visit(url, page) {
  page ??= await newTab();
  await page.goto(url);
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  const verdict = () => page.locator(".verdict:not(.waiting)").textContent();
  const editor = page.getByRole("textbox", { name: "Derivation as text" });
  await page.locator(".judgment").first().waitFor();
  return {
    page,
    button,
    verdict,
    text: async () => (await page.locator(".cm-line").allTextContents()).join("\n"),
    async type(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
    async choose(...rules) {
      for (const rule of rules) {
        await button(/^open goal/)
          .first()
          .click();
        await button(rule).click();
        await page.getByRole("dialog").waitFor({ state: "detached" });
        await verdict();
      }
    },
    async open(name, buffer) {
      const [chooser] = await Promise.all([
        page.waitForEvent("filechooser"),
        button("Open").click(),
      ]);
      await chooser.setFiles({ name, buffer, mimeType: "text/plain" });
    },
    async save() {
      const [file] = await Promise.all([page.waitForEvent("download"), button("Save").click()]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), "utf8") };
    },
  };
}

const homework = (...flags) => written(["hw.drv", ...flags], { "hw.drv": HOMEWORK });

test("an assignment is solved by clicking, survives a reload, and is saved as a valid file", async () => {
  const url = homework();
  const student = await visit(url);
  await student.choose("Tf", "Tp", "Ta", "Tv", "Tk", "Tk");
  await student.button("Exercise typing: done").waitFor();

  const again = await visit(url, student.page);
  await again.button("Exercise sum: unfinished").click();
  await again.button(/^open goal/).click();
  await again.button("Derive it for me").click();
  await again.page.getByText("2 of 2 done").waitFor();
  const { name, text } = await again.save();
  expect(name).toBe("hw.drv");
  expect(text).toContain("⊢ fun g → g 7 + 1 : (int → int) → int by Tf");
  expect(vdash(["check", "-"], text.replace(/^exercise.*/gm, "")).status).toBe(0);

  const other = written(["hw.drv"], { "hw.drv": "language fun\n5 ⇓ ? by ?\n" });
  expect(await (await visit(other, student.page)).text()).toBe("language fun\n5 ⇓ ? by ?\n");
});

test("mistakes show in the text, the tree and the messages as one types", async () => {
  const { page, type, verdict, button } = await visit(written(["fun"]));
  await type("language fun\n1 + 2 ⇓ 4 by Ep { 1 ⇓ 1 by Ev; 2 ⇓ 2 by Ev }");
  await expect.poll(verdict).toBe("1 wrong step");
  expect(await page.locator(".cm-lintRange-error").allTextContents()).toContain("1 + 2 ⇓ 4 by Ep");
  expect(await page.locator(".messages").textContent()).toContain("expected 3, found 4");
  await button("wrong step: 1 + 2 ⇓ 4 by Ep").waitFor();
  await page.keyboard.type("}");
  await expect.poll(verdict).toBe("1 syntax error, 1 wrong step");
});

test("it works by keyboard alone", async () => {
  const { page, verdict, text } = await visit(homework());
  const focused = () => page.evaluate(() => document.activeElement.getAttribute("aria-label"));
  const press = async (key, label) => {
    await page.keyboard.press(key);
    await expect.poll(focused).toBe(label);
  };
  for (let i = 0; i < 20 && (await focused()) !== "Exercise sum: unfinished"; i++) {
    await page.keyboard.press("Tab");
  }
  await press("Enter", "open goal: 1 + 2 ⇓ ?");
  await press("Enter", "Ep");
  await press("Enter", "open goal: 1 ⇓ ?");
  await press("ArrowRight", "open goal: 2 ⇓ ?");
  await press("Enter", "Ev");
  await press("Escape", "open goal: 2 ⇓ ?");
  await press("Enter", "Ev");
  await press("Enter", "open goal: 1 ⇓ ?");
  await press("Tab", "Derivation as text");
  await press("ControlOrMeta+Enter", "Ev");
  await press("Enter", "Derivation as text");
  await expect.poll(verdict).toBe("1 open goal");
  expect(await text()).toContain("1 + 2 ⇓ 3 by Ep");
  await page.keyboard.press("ControlOrMeta+z");
  expect(await text()).toContain("1 + 2 ⇓ ? by Ep");
  await press("Tab", null);
});

test("a menu that is opened just as another closes gets its rules", async () => {
  const { page, type, verdict, button } = await visit(written(["fun"]));
  await type("language fun\n1 ⇓ ? by ?");
  await expect.poll(verdict).toBe("1 open goal");
  await button(/^open goal/).click();
  await button(/^Ev$/).waitFor();
  // Both in one task, so that the first dialog hears of its closing after the second has asked.
  await page.evaluate(() => {
    const first = document.querySelector("dialog[open]");
    first.close();
    document.querySelector(".judgment.open").click();
    first.dispatchEvent(new Event("close"));
  });
  await button(/^Ev$/).click();
  await expect.poll(verdict).toBe("Valid: 1 derivation, 1 step");
});

test("a part that the rules leave open is typed in", async () => {
  const { page, type, verdict, choose, button } = await visit(written(["fun"]));
  await type("language fun\n⊢ fun x → x : ? by ?");
  await expect.poll(verdict).toBe("1 open goal");
  await choose("Tf", "Tv");
  await button(/by Tv$/).click();
  await page.getByPlaceholder("a type").first().fill("int -> int");
  await page.keyboard.press("Enter");
  await expect.poll(verdict).toBe("Valid: 1 derivation, 2 steps");
});

test("each language has its rule sheet, and keeps its work", async () => {
  const { page, choose, text, button } = await visit(written([]));
  const select = async (name, rule) => {
    await page.getByLabel("Language").selectOption(name);
    await page.frameLocator("iframe").getByText(rule).first().waitFor();
  };
  await select("copl/Nat", "P-Zero");
  await choose("T-Succ");
  const work = await text();
  await select("fun", "Rbeta");
  await button(/^open goal: ⊢ fun/).waitFor();
  await select("copl/Nat", "P-Zero");
  expect(await text()).toBe(work);
});

test("a file in UTF-16 is opened, and the work under it can be had back", async () => {
  const url = homework();
  const { page, type, open, text } = await visit(url);
  await type("1 ⇓ 1 by Ev // mine");
  await open("old.drv", Buffer.from("\uFEFFlanguage fun\r\n2 ⇓ 2 by Ev\r\n", "utf16le"));
  await expect.poll(text).toBe("language fun\n2 ⇓ 2 by Ev\n");
  await open("photo.png", readFileSync(join(root, "docs/playground.png")));
  await page.getByText("photo.png was not opened").waitFor();

  const { button } = await visit(url, page);
  await button("Earlier work").click();
  await button("Restore").click();
  expect(await text()).toBe("1 ⇓ 1 by Ev // mine");
});

test("corrupt storage is put aside", async () => {
  const url = homework();
  const { page, type } = await visit(url);
  await type("1 ⇓ 1 by Ev // mine");
  await page.evaluate(() => {
    const key = localStorage.key(0);
    localStorage.setItem(key, localStorage.getItem(key).slice(0, -5));
  });
  const { button, text } = await visit(url, page);
  expect(await text()).toBe(HOMEWORK);
  await button("Earlier work").click();
  expect(await page.getByRole("dialog").textContent()).toContain("1 ⇓ 1 by Ev // mine");
});

test("without storage the page works, and says to save", async () => {
  const page = await newTab();
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  const { choose, save } = await visit(homework(), page);
  await choose("Tf");
  await page.getByText("This browser is not keeping your work").waitFor();
  expect((await save()).text).toContain("by Tf");
});

test("a check that would take an hour is cut off, and the page lives on", async () => {
  const rules = `language slow
integers n
function twice(n) = n
  twice(0) = 1
  twice(n) = n1 where n2 = n - 1 and n1 = twice(n2) + twice(n2)
judgment n is big "Size"

-------- Big if n > twice(17)
n is big

example 200000 is big
`;
  const { open, type, verdict } = await visit(written(["slow.rules"], { "slow.rules": rules }));
  const steps = Array.from({ length: 20_000 }, (_, i) => `${i + 200_000} is big by Big`).join("\n");
  await open("slow.drv", Buffer.from(steps));
  await expect.poll(verdict).toBe("Not checked: this was cut off after 10 seconds");
  await type("200000 is big by Big");
  await expect.poll(verdict).toBe("Valid: 1 derivation, 1 step");
});

test("a very deep tree is drawn in part, around the cursor", async () => {
  const { page, open, verdict, button } = await visit(written(["copl/ReduceNatExp"]));
  const step = "Z -*-> Z by MR-Multi { Z -*-> Z by MR-Zero;\n";
  await open("deep.drv", Buffer.from(`${step.repeat(1500)}Z -*-> Z by ?${"}".repeat(1500)}`));
  await button("Show the steps above").waitFor();
  expect(await verdict()).toBe("1 open goal");
  expect(await page.locator(".judgment").count()).toBeLessThan(100);
  await button("Tree 1: unfinished").click();
  await button(/^open goal/).waitFor();
  await button("Show the steps below").waitFor();
});

test("text from instructors and students stays text", async () => {
  const markup = "</script></title><!--<script><img src=x onerror=document.body.remove()>";
  const rules = `language mine "${markup}"\nextends fun\nnote "${markup}"\n`;
  const assignment = `language mine.rules\n// ${markup}\nexercise <img/src=x>\n1 ⇓ ? by ?\n`;
  const files = { "hw.drv": assignment, "mine.rules": rules };
  const { page, text, type, verdict } = await visit(written(["hw.drv", "--title", markup], files));
  expect(await page.title()).toBe(markup);
  expect(await text()).toBe(assignment);
  await page.frameLocator("iframe").getByText(markup).first().waitFor();
  await type(`${markup} by Ev`);
  await expect.poll(verdict).toBe("1 syntax error");
  for (const frame of page.frames()) expect(await frame.locator("img").count()).toBe(0);
});

test("without hints and derivation, the menu has all the rules and nothing more", async () => {
  const { page, button } = await visit(homework("--no-hints", "--no-derive"));
  await button(/^open goal/).click();
  await button("Tk").click();
  await page.getByText("Tk does not apply to this goal").waitFor();
  expect(await button("Derive it for me").count()).toBe(0);
});

test("it fits a phone", async () => {
  const phone = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
  const { page, choose } = await visit(homework(), await newTab(phone));
  await choose("Tf", "Tp", "Ta");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("the packed package writes the page", () => {
  const folder = scratch();
  const run = (command, args, cwd) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: "utf8" });
    expect(status, stderr).toBe(0);
    return stdout;
  };
  const packing = ["pack", "--ignore-scripts", "--json", "--pack-destination", folder];
  const [{ filename }] = JSON.parse(run("npm", packing, root));
  run("tar", ["-xzf", filename], folder);
  run(process.execPath, ["package/dist/cli/vdash.js", "playground"], folder);
  expect(existsSync(join(folder, "playground.html"))).toBe(true);
});
