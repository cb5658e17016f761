/** Joins the parts of the page. The text is the only state: all else is drawn from its analysis. */
import * as E from "fp-ts/lib/Either.js";
import type { Diagnostic } from "../../checking/diagnostic.js";
import type { Revision } from "../../checking/edits.js";
import type { Analysis, TreeNode } from "../protocol.js";
import type { PageData } from "../settings.js";
import { Checker } from "./checker.js";
import { Desk } from "./desk.js";
import { type Child, button, fill, h } from "./dom.js";
import { Editor } from "./editor.js";
import { explained, isFault, summary } from "./messages.js";
import { SheetView } from "./sheet.js";
import { StepMenu } from "./step-menu.js";
import { caption, tabs } from "./tabs.js";
import { Toolbar } from "./toolbar.js";
import { TreeView } from "./tree.js";

const TYPING_PAUSE_MS = 150;
const MOST_MESSAGES = 50;

export class Playground {
  private readonly checker: Checker;
  /** For the menus, so that they need not wait for a check. */
  private readonly assistant: Checker;
  private readonly desk: Desk;
  private readonly editor: Editor;
  private readonly toolbar: Toolbar;
  private readonly tree: TreeView;
  private readonly sheet = new SheetView();
  private readonly tabs = h("nav", { "aria-label": "Derivations" });
  private readonly caption = h("p", { class: "caption" });
  private readonly verdict = h("p", { class: "verdict", role: "status" }, "Checking…");
  private readonly messages = h("div", { class: "messages" });
  /** It is missing from when the text changes until that has been checked. */
  private analysis: Analysis | undefined;
  private timer: number | undefined;

  constructor(private readonly data: PageData) {
    const { settings } = data;
    this.checker = new Checker(data);
    this.assistant = new Checker(data);
    this.desk = new Desk(settings, () => this.editor);
    const text = h("div", { class: "editor" });
    this.editor = new Editor(text, this.desk.opening, {
      changed: () => this.changed(),
      moved: () => this.follow(),
      chosen: () => void this.openMenu(),
    });
    this.toolbar = new Toolbar(settings, this.desk, this.editor);
    this.tree = new TreeView({
      moved: ({ start }) => this.editor.moveTo(start),
      chosen: (node) => this.choose(node),
    });

    const folding = h("input", { type: "checkbox" });
    folding.addEventListener("change", () => this.tree.fold(folding.checked));
    const heading = h("header", {}, this.tabs, h("label", {}, folding, "Fold finished parts"));
    const pane = (name: string, ...content: Child[]): Child =>
      h("section", { class: `${name.toLowerCase()}-pane`, "aria-label": name }, ...content);
    const main = h(
      "main",
      {},
      pane("Tree", heading, this.caption, this.tree.element),
      pane("Text", text, this.verdict, this.messages),
      pane("Rules", this.sheet.element),
    );
    fill(document.body, this.toolbar.element, this.desk.notice, main);
    void this.check();
  }

  private changed(): void {
    this.analysis = undefined;
    this.checker.cancel();
    this.desk.keep();
    this.verdict.className = "verdict waiting";
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.check(), TYPING_PAUSE_MS);
  }

  /** Gives nothing if the check fails, or if the text changes meanwhile. */
  private async check(): Promise<Analysis | undefined> {
    clearTimeout(this.timer);
    const question = { text: this.editor.text, sheetShown: this.sheet.language };
    const reply = await this.checker.ask("check", question);
    if (reply === undefined) return undefined;
    if (E.isLeft(reply)) {
      this.report("unreadable", `Not checked: ${reply.left}`, []);
      this.tree.show(undefined, 0);
      fill(this.tabs);
      fill(this.caption);
      return undefined;
    }
    const analysis = (this.analysis = reply.right);
    const { language, sheet, verdict, diagnostics } = analysis;
    if (language !== undefined) this.toolbar.showLanguage(language);
    if (sheet !== undefined) this.sheet.show(language, sheet);
    this.report(verdict, summary(analysis), diagnostics.filter(isFault));
    this.follow();
    return analysis;
  }

  private report(verdict: string, line: string, faults: readonly Diagnostic[]): void {
    this.verdict.className = `verdict ${verdict}`;
    fill(this.verdict, line);
    this.editor.mark(faults);
    const entries = faults.slice(0, MOST_MESSAGES).map((fault) => {
      const place = button(`Line ${this.editor.lineOf(fault.start)}`, () => this.edit(fault.start));
      return h("article", {}, place, explained(fault));
    });
    fill(this.messages, ...entries);
  }

  /** The last tree and node to start before the cursor, or after it with only spaces between. */
  private atCursor({ trees }: Analysis): readonly [tree: number, node: number] {
    const { cursor, text } = this.editor;
    const at = cursor + text.slice(cursor).search(/[^ \t]|$/);
    const hasStarted = ({ start }: TreeNode): boolean => start <= at;
    const tree = Math.max(
      0,
      trees.findLastIndex(({ nodes }) => hasStarted(nodes[0])),
    );
    return [tree, Math.max(0, trees.at(tree)?.nodes.findLastIndex(hasStarted) ?? 0)];
  }

  private follow(): void {
    const { analysis, editor } = this;
    if (analysis === undefined) return;
    const [shown, node] = this.atCursor(analysis);
    this.tree.show(analysis.trees.at(shown), node);
    this.sheet.turnTo(analysis.trees.at(shown)?.nodes[node].relation);
    fill(this.caption, caption(analysis, shown));
    const buttons = tabs(analysis, shown, {
      chosen: (tree) => this.goOn(analysis.trees[tree].nodes[0].start),
      missed: ({ statement }) => {
        const before = `${editor.text.trimEnd()}\n\n`;
        void this.revise({ text: `${before}${statement}\n`, at: before.length }, true);
      },
    });
    fill(this.tabs, ...buttons);
  }

  private choose(node: TreeNode): void {
    // A tree that is out of date has the offsets of another text.
    if (this.analysis === undefined) return;
    this.editor.moveTo(node.start);
    void this.openMenu(true);
  }

  private async openMenu(isFromTree = false): Promise<void> {
    const analysis = this.analysis ?? (await this.check());
    if (analysis === undefined || analysis.trees.length === 0) return;
    const [tree, index] = this.atCursor(analysis);
    const node = analysis.trees[tree].nodes[index];
    const isHere = ({ start }: Diagnostic): boolean => node.start <= start && start < node.end;
    new StepMenu(this.assistant, {
      place: { text: this.editor.text, at: node.start },
      node,
      faults: analysis.diagnostics.filter(isFault).filter(isHere),
      mayDerive: this.data.settings.derive,
      revise: (revision) => void this.revise(revision, isFromTree),
      edit: () => this.edit(node.start),
    });
  }

  private async revise({ text, at }: Revision, focusesTree: boolean): Promise<void> {
    this.editor.replace(text, at);
    if (await this.check()) this.goOn(at, focusesTree);
  }

  /** Moves to what there is to do next in the tree at `offset`. */
  private goOn(offset: number, focusesTree = true): void {
    const tree = this.analysis?.trees.findLast(({ nodes }) => nodes[0].start <= offset);
    const open = tree?.nodes.filter(({ state }) => state === "open") ?? [];
    const next =
      open.find(({ start }) => start >= offset) ??
      open.at(0) ??
      tree?.nodes.find(({ state }) => state === "unfilled" || state === "wrong");
    this.editor.moveTo(next?.start ?? offset);
    if (focusesTree) this.tree.focus();
  }

  private edit(offset: number): void {
    this.editor.moveTo(offset);
    this.editor.focus();
  }
}
