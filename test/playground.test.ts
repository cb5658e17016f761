import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { builtInNames } from "../src/languages/catalogue.js";
import { Work } from "../src/web/storage.js";
import { serviceFor } from "../src/web/worker/service.js";
import { left, right, scratch, vdash } from "./helpers.js";

/** Runs the command in a folder that has `files`, and gives what it put into the page. */
function page(args, files = {}) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const run = vdash(["playground", ...args], "", folder);
  const path = join(folder, "playground.html");
  if (!existsSync(path)) return run;
  const html = readFileSync(path, "utf8");
  const { settings } = JSON.parse(/id="data">(.*?)<\/script>/s.exec(html)[1]);
  const ask = serviceFor(settings);
  return { ...run, folder, html, settings, ask, check: (text) => right(ask("check", { text })) };
}

const HOMEWORK = `language fun
exercise sum 2
1 + 2 ⇓ ? by ?
exercise run
1 + 2 →* ? by ?
exercise spot
2 + 2 ⇓ 5 by Ep { 2 ⇓ 2 by Ev; 2 ⇓ 3 by Ev {} }
`;

describe("vdash playground", () => {
  test("offers every language, each with a text to start from", () => {
    const { status, settings, check, html } = page([]);
    expect(status).toBe(0);
    const names = settings.offers.map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining([...builtInNames, "copl/Nat"]));
    for (const { name, starter } of settings.offers) {
      expect(check(starter), name).toMatchObject({ language: name, verdict: "incomplete" });
    }
    expect(html).not.toContain(process.cwd());
  });

  test("packs a .rules file with all that it extends, and without its folder", () => {
    const { settings, check, html, folder } = page(["course/mine.rules"], {
      "course/mine.rules": 'language mine\nextends "a/part.rules"\nextends "b/part.rules"\n',
      "course/a/part.rules":
        'extends copl/Nat\njudgment n is nought "Zero"\n\n----------- Nought\nZ is nought\n',
      "course/b/part.rules":
        'extends copl/Nat\njudgment n is one "One"\n\n----------- One\nS(Z) is one\n',
    });
    expect(settings.offers[0].starter).toMatch(/^language mine\.rules\n/);
    const text = "Z is nought by Nought\nS(Z) is one by One\nZ plus Z is Z by P-Zero";
    expect(check(text).verdict).toBe("valid");
    expect(html).not.toContain(folder);
    expect(settings.files.map(({ shippedAs }) => shippedAs)).not.toContain("copl/EvalML1");
  });

  test.each([
    [["none.drv"], /cannot read none\.drv/],
    [["fn"], /no language called `fn`/],
    [["bad.drv"], /^bad\.drv:2:\d+: /],
    [["solved.drv"], /^solved\.drv:2:1: .*valid/],
    [["bad.rules"], /^bad\.rules:2:\d+: /],
    [["fun", "--language", "imp"], /--language goes with an assignment/],
    [["hw.drv", "--out", "hw.drv"], /would take the place of hw\.drv/],
  ])("refuses %j, and writes nothing", (args, message) => {
    const run = page(args, {
      "hw.drv": HOMEWORK,
      "bad.drv": "language fun\n1 + ⇓ ? by ?",
      "solved.drv": "language fun\n1 ⇓ 1 by Ev",
      "bad.rules": "language bad\nextends nothing\n",
    });
    expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(run.html).toBeUndefined();
  });

  test("turns off hints and derivation", () => {
    const [wrong, open] = [
      "language fun\n1 ⇓ 1 by Ep",
      { text: "language fun\n1 ⇓ ? by ?", at: 13 },
    ];
    const ruledOut = ({ ask }) => right(ask("options", open)).rules.filter((it) => it.isRuledOut);
    const [usual, strict] = [page(["fun"]), page(["fun", "--no-hints", "--no-derive"])];
    expect(usual.check(wrong).diagnostics).toMatchObject([{ hints: ["rule Ev fits here"] }]);
    expect(strict.check(wrong).diagnostics).toMatchObject([{ kind: "wrong", hints: [] }]);
    expect(ruledOut(usual).map(({ name }) => name)).toEqual(["Ep", "Ea", "Elet"]);
    expect(ruledOut(strict)).toEqual([]);
    expect(right(usual.ask("derive", open)).text).toContain("1 ⇓ 1 by Ev");
    expect(left(strict.ask("derive", open))).toBe("this page does not derive");
  });
});

describe("an assignment", () => {
  test("has each exercise marked as the grader would", () => {
    const { check, settings } = page(["hw.drv"], { "hw.drv": HOMEWORK });
    const statuses = (text) => check(text).exercises.map(({ status }) => status);
    expect(statuses(settings.offers[0].starter)).toEqual([
      "incomplete",
      "incomplete",
      "incomplete",
    ]);
    expect(statuses("language imp\n1 + 2 ⇓ 3 by Ep { 1 ⇓ 1 by Ev; 2 ⇓ 2 by Ev }")).toEqual([
      "valid",
      "missing",
      "missing",
    ]);
    expect(statuses("1 + 2 ⇓ ? by Ep { 1 ⇓ ? by ?; 2 ⇓ ? by ? }")[0]).toBe("incomplete");
    expect(statuses("1 + 2 ⇓ 3 by Ev")[0]).toBe("wrong");
    expect(statuses("3 ⇓ 3 by Ev")[0]).toBe("missing");
    expect(statuses("1 + 2 →* 1 + 2 by Refl")[1]).toBe("incomplete");
    expect(check("").exercises.map(({ statement }) => statement)).toEqual(
      HOMEWORK.split("\n").filter((line) => line.includes(" by ")),
    );
  });

  test("does not give away the wrong step that is to be found", () => {
    const { check, ask } = page(["hw.drv"], { "hw.drv": HOMEWORK });
    const pointAt = (text, step) => right(ask("point", { text, at: text.indexOf(step) })).text;
    const guess = pointAt(HOMEWORK, "2 ⇓ 2");
    const found = pointAt(guess, "2 ⇓ 3");
    expect(found).toContain("2 + 2 ⇓ 5 by Ep { 2 ⇓ 2 by Ev; 2 ⇓ 3 by ? {} }");
    for (const text of [HOMEWORK, guess, found]) {
      const { verdict, diagnostics, exercises, trees } = check(text);
      expect(verdict).toBe("incomplete");
      expect(diagnostics.map(({ kind }) => kind)).toEqual(["open", "open"]);
      expect(exercises[2].status).toBe(text === HOMEWORK ? "incomplete" : "answered");
      expect(JSON.stringify(trees[2])).not.toMatch(/"wrong"|"right"|"isFinished":true/);
    }
  });
});

describe("stored work", () => {
  function browser(entries = new Map()) {
    const store = {
      get length() {
        return entries.size;
      },
      key: (i) => [...entries.keys()][i],
      getItem: (key) => entries.get(key) ?? null,
      setItem: (key, value) => void entries.set(key, value),
    };
    return { store, open: (id = "a", address = "/hw.html") => new Work(() => store, id, address) };
  }
  const texts = (drafts) => drafts.map(({ text }) => text);

  test("is read in the format of the manual", () => {
    const manual = readFileSync(new URL("../docs/playground.md", import.meta.url), "utf8");
    const stored = /```json\n(.*?)```/s.exec(manual)[1];
    const work = browser(new Map([["vdash-playground:a", stored]])).open();
    expect(work.load()).toBe(JSON.parse(stored).text);
    expect(work.earlier).toEqual(JSON.parse(stored).earlier);
  });

  test("is kept apart for each assignment, and offered by a new page at the same address", () => {
    const { open } = browser();
    open("a").keep("first");
    expect(open("a").load()).toBe("first");
    expect(open("b").load()).toBeUndefined();
    expect(texts(open("b").predecessors())).toEqual(["first"]);
    expect(open("b", "/other.html").predecessors()).toEqual([]);
  });

  test.each([
    '{"format":"vdash-playground","text":"cut o',
    '{"format":"vdash-playground","version":2}',
    "null",
  ])("is put aside whole where it is %s", (raw) => {
    const { open } = browser(new Map([["vdash-playground:a", raw]]));
    const [first, second] = [open(), open()];
    expect(first.load()).toBeUndefined();
    first.keep("new");
    expect(second.load()).toBe("new");
    expect(texts(second.earlier)).toEqual([raw]);
  });

  test("is not lost to another tab", () => {
    const { open } = browser();
    const [one, two, later] = [open(), open(), open()];
    one.putAside("old", "Before starting over");
    one.keep("from one");
    two.keep("from two");
    expect(later.load()).toBe("from two");
    expect(texts(later.earlier)).toEqual(["from one", "old"]);
  });

  test("stays in memory while the browser refuses it", () => {
    const { store, open } = browser();
    const [work, later, { setItem }] = [open(), open(), store];
    store.setItem = () => JSON.parse("full");
    work.putAside("old", "Before starting over");
    expect(work.keep("new")).toBe(false);
    store.setItem = setItem;
    expect(work.keep("newer")).toBe(true);
    expect([later.load(), ...texts(later.earlier)]).toEqual(["newer", "old"]);
  });
});
