/** Where the text comes from and goes to: storage, files and earlier work. */
import { decode } from "../../notation/decode.js";
import { Source } from "../../notation/source.js";
import type { Settings } from "../settings.js";
import { type Draft, Work } from "../storage.js";
import { type Child, button, dialog, fill, h } from "./dom.js";
import type { Editor } from "./editor.js";

const LARGEST_FILE_MB = 8;

export class Desk {
  /** It speaks up when work is at risk. */
  readonly notice = h("p", { class: "notice", role: "alert" });
  readonly opening: string;
  private readonly work: Work;
  private isKept = true;
  private lastSaved: string | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly editor: () => Editor,
  ) {
    this.work = new Work(() => localStorage, settings.id, location.pathname);
    const stored = this.work.load();
    this.opening = stored ?? settings.offers[0].starter;
    if (stored === undefined && this.drafts().length > 0) {
      fill(this.notice, "This page starts afresh. What was stored here is under “Earlier work”.");
    }
    addEventListener("beforeunload", (event) => {
      if (!this.isKept && editor().text !== this.lastSaved) event.preventDefault();
    });
  }

  keep(): void {
    this.isKept = this.work.keep(this.editor().text);
    const warning = "This browser is not keeping your work. Use “Save” before you leave the page.";
    fill(this.notice, !this.isKept && warning);
  }

  /** Shows `text`, and puts aside what it replaces. */
  switchTo(text: string, note: string): void {
    const old = this.editor().text;
    const isWork = old.trim() !== "" && !this.settings.offers.some((it) => it.starter === old);
    if (isWork && old !== text) this.work.putAside(old, note);
    this.editor().replace(new Source("", text).text, 0);
    this.keep();
  }

  /** Goes on with the latest work in that language, if there is any. */
  switchLanguage(name: string): void {
    const { offers } = this.settings;
    const resumed = this.work.earlier.find(({ text }) => text.startsWith(`language ${name}\n`));
    const text = resumed?.text ?? offers.find((it) => it.name === name)?.starter ?? "";
    this.switchTo(text, `Before changing to ${name}`);
  }

  save(): void {
    this.lastSaved = this.editor().text;
    // As text/plain, some browsers would add `.txt` to the name.
    const href = URL.createObjectURL(new Blob([this.lastSaved], { type: "application/x-drv" }));
    h("a", { href, download: this.settings.fileName }).click();
  }

  open(): void {
    const picker = h("input", { type: "file" });
    picker.addEventListener("change", () => {
      const file = picker.files?.item(0);
      if (file) void this.read(file);
    });
    picker.click();
  }

  private async read(file: File): Promise<void> {
    const refuse = (why: string): void => fill(this.notice, `${file.name} was not opened: ${why}.`);
    if (file.size > LARGEST_FILE_MB * 2 ** 20) {
      return refuse(`it is larger than ${LARGEST_FILE_MB} MB`);
    }
    try {
      const text = decode(new Uint8Array(await file.arrayBuffer()));
      if (text.includes("\0")) refuse("it is not plain text");
      else this.switchTo(text, `Before opening ${file.name}`);
    } catch (error) {
      refuse(error instanceof Error ? error.message : String(error));
    }
  }

  showEarlier(): void {
    const list = h("div", { class: "drafts" });
    const entry = ({ text, note, time }: Draft): Child => {
      const restore = (): void => {
        element.close();
        this.switchTo(text, "Before restoring earlier work");
      };
      const discard = (): void => {
        if (!confirm("Delete this text for good?")) return;
        this.work.discard(text);
        this.keep();
        refresh();
      };
      const isOwn = this.work.earlier.some((it) => it.text === text);
      const heading = h("h3", {}, `${note}, ${new Date(time).toLocaleString()}`);
      const actions = [button("Restore", restore), isOwn && button("Delete", discard)];
      return h("article", {}, h("header", {}, heading, ...actions), h("pre", {}, text));
    };
    const refresh = (): void => {
      const entries = this.drafts().map(entry);
      const none = "Nothing yet. When you open a file or start over, your text is kept here.";
      fill(list, ...entries, entries.length === 0 && h("p", { class: "quiet" }, none));
    };
    refresh();
    const element = dialog("Earlier work", list);
  }

  private drafts(): Draft[] {
    return [...this.work.earlier, ...this.work.predecessors()];
  }
}
